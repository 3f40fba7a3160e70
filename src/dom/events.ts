import type { Layout, WidgetValues } from '../layout/format.js';
import { ownerOf } from './binding.js';

/** Who asked for a change: a person, a method, undo or redo, or a store. */
export type Source = 'user' | 'api' | 'history' | 'store';

export type Action = 'move' | 'collapse' | 'remove' | 'add' | 'edit' | 'load' | 'reset';

export type SaveState = 'saved' | 'saving' | 'failed';

export interface Position<Container = HTMLElement> {
  parent: Container;
  index: number;
}

/** What each event's `detail` holds, besides `dashboard` and `source`. */
export interface EventDetails<Item = HTMLElement, Container = HTMLElement, Widget = Item, Page = Item> {
  /** `item` is the dashboard for a load or a reset. */
  beforechange: { action: Action; item: Item | Container; readonly layout: Layout };
  layoutchange: { readonly layout: Layout };
  move: { item: Item; from: Position<Container>; to: Position<Container> };
  /** `to` is null when undo returns a widget to the closed ones. */
  add: { item: Item; to: Position<Container> | null };
  /** `from` is null when a closed widget is dropped for good. */
  remove: { item: Item; from: Position<Container> | null };
  /** Has the values that changed, as they now show. */
  edit: { item: Item; label?: string | null; widths?: string[] } & Omit<WidgetValues, 'collapsed'>;
  collapse: { item: Widget; collapsed: boolean };
  maximize: { item: Widget; maximized: boolean };
  select: { item: Item | null; previous: Item | null };
  pagechange: { item: Page; previous: Page | null };
  movestart: { item: Item };
  moveend: { item: Item; canceled: boolean };
  contentload: { item: Widget };
  contenterror: { item: Widget; error: unknown };
  savestatechange: { saveState: SaveState };
  layouterror: { error: unknown; data?: unknown };
}

type Detail<Name extends keyof EventDetails> = EventDetails[Name] & {
  dashboard: HTMLElement;
  source: Source;
};

/** Fires one of our events. Returns false if a listener canceled it. */
export function emit<Name extends keyof EventDetails>(
  target: Element,
  name: Name,
  detail: Detail<Name>,
): boolean {
  const event = new CustomEvent(name, { detail, bubbles: true, cancelable: name === 'beforechange' });

  // An outer dashboard's listeners would take a nested one's events for their own.
  const holder = holdingWidget(detail.dashboard);
  const stop = (heard: Event): void => void (heard === event && event.stopPropagation());
  holder?.addEventListener(name, stop);
  const allowed = target.dispatchEvent(event);
  holder?.removeEventListener(name, stop);
  return allowed;
}

function holdingWidget(element: Element): Element | undefined {
  const owner = ownerOf(element);
  return owner && (owner.kind === 'widget' ? owner.element : holdingWidget(owner.element));
}

/** Adds a `layout` that is computed when first read, since most listeners never read it. */
export function withLayout<Rest extends object>(
  rest: Rest,
  compute: () => Layout,
): Rest & { layout: Layout } {
  let layout: Layout | undefined;
  return {
    ...rest,
    get layout() {
      return (layout ??= compute());
    },
  };
}
