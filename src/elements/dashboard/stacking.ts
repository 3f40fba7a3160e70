import type { ReactiveController } from 'lit';
import type { WiDashboard } from './dashboard.js';

/** Tells when the dashboard is narrower than its `stack-below`. */
export class Stacking implements ReactiveController {
  isStacked = false;

  readonly #dashboard: WiDashboard;
  readonly #onChange: () => void;
  readonly #observer = new ResizeObserver((entries) => {
    // A dashboard that is not displayed has no width to go by.
    this.#width = entries.at(-1)!.contentRect.width || this.#width;
    const { isStacked } = this;
    this.#compare();
    if (isStacked !== this.isStacked) this.#restForFrame();
  });
  #isResting = false;
  /** The window's is a first guess that costs no layout, and on a phone saves laying the columns out twice. */
  #width = globalThis.innerWidth || Infinity;

  constructor(dashboard: WiDashboard, onChange: () => void) {
    this.#dashboard = dashboard;
    this.#onChange = onChange;
    dashboard.addController(this);
  }

  hostConnected(): void {
    if (this.#dashboard.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    // A ruler with no height: the dashboard itself resizes when it stacks, which the browser reports as a loop.
    if (this.#dashboard.isConnected && !this.#isResting)
      this.#observer.observe(this.#dashboard.shadowRoot!.querySelector('.ruler')!);
    this.#compare();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** Stacking can give the page a scrollbar, and so resize the ruler: the browser would report that loop too. */
  #restForFrame(): void {
    this.#observer.disconnect();
    this.#isResting = true;
    requestAnimationFrame(() => {
      this.#isResting = false;
      this.hostUpdated();
    });
  }

  #compare(): void {
    const isStacked = this.#width < (this.#dashboard.stackBelow ?? 640);
    if (isStacked === this.isStacked) return;
    this.isStacked = isStacked;
    this.#onChange();
  }
}
