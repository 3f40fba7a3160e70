import { getAllContexts, mount, unmount, type Component } from 'svelte';
import type { RenderContext } from 'widget-interface';

/** Call while a component starts, so that the widgets get its context. */
export function renderComponent(component: Component<{ given: RenderContext }>) {
  const context = getAllContexts();
  const updaters = new WeakMap<HTMLElement, (next: RenderContext) => void>();
  return {
    render(target: HTMLElement, first: RenderContext) {
      let given = $state.raw(first);
      updaters.set(target, (next) => (given = next));
      const props = {
        get given() {
          return given;
        },
      };
      const instance = mount(component, { target, props, context });
      first.signal.addEventListener('abort', () => unmount(instance));
    },
    update: (target: HTMLElement, next: RenderContext) => updaters.get(target)?.(next),
  };
}
