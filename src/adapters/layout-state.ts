import type { Layout, LayoutStore } from '../index.js';

/** How many of its latest writes the store recognises when the app passes them back. */
const MAX_UNCONFIRMED = 20;

/** A store that keeps the layout in the app's own state. Unlike `load`, a store adds no steps to the history. */
export class LayoutState implements LayoutStore {
  readonly #onChange: (layout: Layout) => void;
  #changed?: () => void;
  /** As JSON: the latest layout from either side, the latest from the app, and writes that it has not passed back. */
  #current: string;
  #given: string;
  #unconfirmed: string[] = [];

  constructor(layout: Layout | null | undefined, onChange: (layout: Layout) => void) {
    this.#current = this.#given = JSON.stringify(layout ?? null);
    this.#onChange = onChange;
  }

  /** Call with the app's layout. An app may pass a write back late, which must not take back the changes made since. */
  set(layout: Layout | null | undefined): void {
    const text = JSON.stringify(layout ?? null);
    const confirmed = this.#unconfirmed.splice(0, this.#unconfirmed.lastIndexOf(text) + 1);
    const isNew = !confirmed.length && text !== this.#given;
    this.#given = text;
    if (!isNew) return;
    this.#current = text;
    this.#unconfirmed = [];
    this.#changed?.();
  }

  read(): unknown {
    return JSON.parse(this.#current);
  }

  /** With `sync`, an earlier layout that the app returns to would count as an outdated read. */
  write({ sync, ...layout }: Layout): void {
    this.#current = JSON.stringify(layout);
    this.#unconfirmed = [...this.#unconfirmed, this.#current].slice(-MAX_UNCONFIRMED);
    this.#onChange(layout);
  }

  watch(changed: () => void): () => void {
    this.#changed = changed;
    return () => (this.#changed = undefined);
  }
}

/** The dashboard would silently use only one of two places for its layout. */
export function checkNoOtherStore(props: Record<string, unknown>): void {
  const other = Object.keys(props).find((name) => /^(store|storage-?(key|url))$/i.test(name) && props[name]);
  if (other) throw new TypeError(`Dashboard: layout keeps the layout in your state, so leave out ${other}`);
}
