import { Component, CUSTOM_ELEMENTS_SCHEMA, output, signal } from '@angular/core';
import 'widget-interface';
import type { WiEventMap } from 'widget-interface';
import type { Column } from '../columns';
import { Counter } from './counter';

@Component({
  selector: 'app-board',
  imports: [Counter],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <wi-dashboard storage-key="home" (move)="report($any($event))">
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
export class Board {
  readonly columns = signal<Column[]>([]);
  readonly moved = output<[widget: string, column: string]>();

  report({ detail }: WiEventMap['move']) {
    this.moved.emit([detail.item.id, detail.to.parent.id]);
  }
}
