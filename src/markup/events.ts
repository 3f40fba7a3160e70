import type { Action, Position, Source } from '../engine/outcome.js';
import type { Layout, WidgetValues } from '../format/layout.js';
import type { DraftState, SaveState } from '../stores/store.js';
import { bindingOf, parentBindingOf } from './binding.js';

/** What each event's `detail` holds, besides `dashboard` and `source`. */
export interface EventDetails<
  Item = HTMLElement,
  Container = HTMLElement,
  Widget = Item,
  Page = Item,
  Row = Item,
> {
  /** `item` is the dashboard for a load or a reset. */
  beforechange: { action: Action; item: Item | Container; readonly layout: Layout };
  layoutchange: { readonly layout: Layout };
  move: { item: Item; from: Position<Container>; to: Position<Container> };
  /** `to` is null when undo returns a widget to the closed ones. */
  add: { item: Item; to: Position<Container> | null };
  /** `from` is null when a closed widget is deleted permanently. */
  remove: { item: Item; from: Position<Container> | null };
  /** Has the new values of the keys that changed. */
  edit: { item: Item; label?: string | null; grid?: number | null; widths?: string[] } & Omit<
    WidgetValues,
    'collapsed'
  >;
  collapse: { item: Widget | Row; collapsed: boolean };
  maximize: { item: Widget; maximized: boolean };
  settingstoggle: { item: Widget; open: boolean };
  select: { item: Item | null; previous: Item | null };
  pagechange: { item: Page; previous: Page | null };
  movestart: { item: Item };
  /** `to` is null where a drop would not put the item in the layout. */
  moveover: { item: Item; to: Position<Container> | null };
  moveend: { item: Item; canceled: boolean };
  contentload: { item: Widget };
  contenterror: { item: Widget; error: unknown };
  savestatechange: { saveState: SaveState };
  draftchange: { draftState: DraftState };
  layouterror: { error: unknown; data?: unknown };
}

type Detail<Name extends keyof EventDetails> = EventDetails[Name] & {
  dashboard: HTMLElement;
  source: Source;
};

/** Fires one of the public events. Returns false if a listener canceled it. */
export function emit<Name extends keyof EventDetails>(
  target: Element,
  name: Name,
  detail: Detail<Name>,
  { cancelable = false, bubbles = true } = {},
): boolean {
  const { dashboard } = detail;
  const event = new CustomEvent(name, { detail, bubbles, cancelable });
  // Until a flat dashboard first renders, its containers have no parent for an event to bubble to.
  if (target !== dashboard && !target.parentNode && bindingOf(target)?.item?.isInLayout)
    return target.dispatchEvent(event) && emit(dashboard, name, detail, { cancelable });
  // The containers of flat markup are in the dashboard's shadow tree, so their events are fired again on the dashboard.
  // A nested dashboard's events stop at the widget around it. The outer dashboard's listeners do not expect them.
  const isInShadowTree = target.getRootNode() === dashboard.shadowRoot;
  const boundary = isInShadowTree ? dashboard.shadowRoot : widgetAround(dashboard);
  const atBoundary = (received: Event): void => {
    if (received !== event) return;
    event.stopPropagation();
    if (isInShadowTree && !emit(dashboard, name, detail, { cancelable })) event.preventDefault();
  };

  boundary?.addEventListener(name, atBoundary);
  const isAllowed = target.dispatchEvent(event);
  boundary?.removeEventListener(name, atBoundary);
  return isAllowed;
}

function widgetAround(element: Element): Element | undefined {
  const parent = parentBindingOf(element);
  return parent && (parent.kind === 'widget' ? parent.element : widgetAround(parent.element));
}
