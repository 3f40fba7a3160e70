import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'widget-interface';
import type { WiEventMap } from 'widget-interface';
import { arrange, type Column } from '../columns';
import { Counter } from './counter';

@Component({
  selector: 'app-owned-board',
  imports: [Counter],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <wi-dashboard (beforechange)="takeOver($any($event))">
      <wi-row id="main">
        @for (column of columns(); track column.id) {
          <wi-column [id]="column.id">
            @for (widget of column.widgets; track widget.id) {
              <wi-widget [id]="widget.id" [heading]="widget.heading"><app-counter /></wi-widget>
            }
          </wi-column>
        }
      </wi-row>
    </wi-dashboard>
  `,
})
export class OwnedBoard {
  readonly columns = signal<Column[]>([]);

  takeOver(event: WiEventMap['beforechange']) {
    if (!['move', 'remove'].includes(event.detail.action)) return;
    event.preventDefault();
    this.columns.update((columns) => arrange(columns, event.detail.layout));
  }
}
