import { html, LitElement } from 'lit';
import { customElement, state } from 'lit/decorators.js';

@customElement('app-counter')
export class Counter extends LitElement {
  @state() count = 0;

  override render() {
    return html`<button @click=${() => this.count++}>${this.count}</button>`;
  }
}
