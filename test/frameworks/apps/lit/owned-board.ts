import { html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import 'widget-interface';
import type { WiEventMap } from 'widget-interface';
import { arrange, type Column } from '../columns';
import './counter';

const byId = ({ id }: { id: string }) => id;

const renderColumn = ({ id, widgets }: Column) =>
  html`<wi-column id=${id}>${repeat(widgets, byId, renderWidget)}</wi-column>`;

const renderWidget = ({ id, heading }: Column['widgets'][number]) =>
  html`<wi-widget id=${id} heading=${heading}><app-counter></app-counter></wi-widget>`;

@customElement('app-board')
export class OwnedBoard extends LitElement {
  @property({ attribute: false }) columns: Column[] = [];

  takeOver(event: WiEventMap['beforechange']) {
    if (!['move', 'remove'].includes(event.detail.action)) return;
    event.preventDefault();
    this.columns = arrange(this.columns, event.detail.layout);
  }

  override render() {
    return html`<wi-dashboard @beforechange=${this.takeOver}>
      <wi-row id="main">${repeat(this.columns, byId, renderColumn)}</wi-row>
    </wi-dashboard>`;
  }
}
