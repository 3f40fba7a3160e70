import { ApplicationRef, createComponent, EnvironmentInjector, inject, Injector } from '@angular/core';
import type { ComponentRef, Type } from '@angular/core';
import type { RenderContext } from 'widget-interface';

/** Call where `inject` works, so that the widgets get the same providers. */
export function renderComponent(component: Type<unknown>) {
  const application = inject(ApplicationRef);
  const injectors = { environmentInjector: inject(EnvironmentInjector), elementInjector: inject(Injector) };
  const refs = new WeakMap<HTMLElement, ComponentRef<unknown>>();
  return {
    render(body: HTMLElement, given: RenderContext) {
      const ref = createComponent(component, injectors);
      refs.set(body, ref);
      ref.setInput('given', given);
      body.append(ref.location.nativeElement);
      application.attachView(ref.hostView);
      given.signal.addEventListener('abort', () => ref.destroy());
    },
    update: (body: HTMLElement, given: RenderContext) => refs.get(body)?.setInput('given', given),
  };
}
