import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  inject,
  InjectionToken,
  Input,
  signal,
} from '@angular/core';
import type { RenderContext, WidgetDefinition } from 'widget-interface';
import 'widget-interface';
import { countMounted } from '../mounted';
import { renderComponent } from './render-component';

const CURRENCY = new InjectionToken<string>('currency');

@Component({
  selector: 'app-kpi',
  template: `<button (click)="clicks.set(clicks() + 1)">
    {{ given.settings['metric'] }} {{ given.params['year'] }} {{ currency }} #{{ clicks() }}
  </button>`,
})
class Kpi {
  @Input() given!: RenderContext;
  readonly currency = inject(CURRENCY);
  readonly clicks = signal(0);

  constructor() {
    inject(DestroyRef).onDestroy(countMounted());
  }
}

@Component({
  selector: 'app-catalogue',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  providers: [{ provide: CURRENCY, useValue: 'EUR' }],
  template: `
    <button id="next-year" (click)="year.set(year() + 1)">Next year</button>
    <wi-dashboard flat cloak grid="12" storage-key="home" [types]="[kpi]" [params]="{ year: year() }">
      <wi-toolbar />
      <wi-widget id="a" type="kpi" />
      <wi-widget id="b" type="kpi" [settings]="{ metric: 'visits' }" />
    </wi-dashboard>
  `,
})
export class Catalogue {
  readonly year = signal(2025);
  readonly kpi: WidgetDefinition = {
    type: 'kpi',
    label: 'Key figure',
    colspan: 4,
    settings: { metric: { kind: 'choice', label: 'Metric', options: ['sales', 'visits'], default: 'sales' } },
    ...renderComponent(Kpi),
  };
}
