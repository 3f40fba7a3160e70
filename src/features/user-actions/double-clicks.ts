import type { ReactiveController } from 'lit';
import type { Outcome } from '../../engine/outcome.js';
import type { Services } from '../services.js';

interface Click {
  control: Element;
  /** The control's name when it was clicked. A list may give a removed entry's button to the next entry. */
  label: string | null;
  /** Whether the control is part of one of our elements, and not of a widget's content. */
  isOwn: boolean;
  /** The change that followed the click. */
  outcome?: Pick<Outcome, 'action' | 'source'>;
}

/**
 * Makes a double click act once. A click that changes the layout often brings another control under the pointer,
 * such as the next widget's close button, which the second click was not meant for.
 */
export class DoubleClicks implements ReactiveController {
  readonly #dashboard: HTMLElement;
  #listeners?: AbortController;
  #last?: Click;
  #isIgnoring = false;

  constructor({ dashboard, engine }: Services<'dashboard' | 'engine'>) {
    this.#dashboard = dashboard;
    dashboard.addController(this);
    engine.changed.listen(({ action, source }) => {
      if (this.#last && source !== 'store') this.#last.outcome ??= { action, source };
    });
  }

  hostConnected(): void {
    const { signal } = (this.#listeners = new AbortController());
    // Not on the dashboard, since a toolbar or a gallery may be outside it.
    const root = this.#dashboard.getRootNode();
    for (const type of ['click', 'dblclick'])
      root.addEventListener(type, (event) => this.#clicked(event as MouseEvent), { capture: true, signal });
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#last = undefined;
  }

  #clicked(event: MouseEvent): void {
    if (!event.isTrusted) return;
    if (event.type === 'click') {
      const path = event.composedPath() as Element[];
      const control = path.find(({ localName }) => localName === 'button') ?? path[0];
      const click = { control, label: control.ariaLabel, isOwn: isOwnControl(control) };
      this.#isIgnoring = event.detail > 1 && !!this.#last && isUnintended(click, this.#last);
      if (!this.#isIgnoring) this.#last = click.isOwn || path.includes(this.#dashboard) ? click : undefined;
    }
    if (!this.#isIgnoring) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

const isOwnControl = (control: Element): boolean =>
  !!(control.getRootNode() as Partial<ShadowRoot>).host?.localName.startsWith('wi-');

/** A second click on the same control is meant, as on Undo, unless that control adds or removes an item. */
function isUnintended({ control, label }: Click, first: Click): boolean {
  if (!first.outcome) return false;
  const { action, source } = first.outcome;
  if (source === 'history') return control !== first.control;
  if (first.isOwn) return action === 'add' || action === 'remove' || control !== first.control;
  // Content may render its buttons again after it has saved, so only their names tell them apart.
  return label !== first.label;
}
