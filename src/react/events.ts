import type { WiEventMap } from '../index.js';

/** Each event's prop. Only where its words begin is new here, and the compiler asks for any event that is missing. */
const PROPS = {
  add: 'onAdd',
  beforechange: 'onBeforeChange',
  collapse: 'onCollapse',
  contenterror: 'onContentError',
  contentload: 'onContentLoad',
  draftchange: 'onDraftChange',
  edit: 'onEdit',
  layoutchange: 'onLayoutChange',
  layouterror: 'onLayoutError',
  maximize: 'onMaximize',
  move: 'onMove',
  moveend: 'onMoveEnd',
  moveover: 'onMoveOver',
  movestart: 'onMoveStart',
  pagechange: 'onPageChange',
  remove: 'onRemove',
  savestatechange: 'onSaveStateChange',
  select: 'onSelect',
  settingstoggle: 'onSettingsToggle',
} as const satisfies Record<keyof WiEventMap, string>;

export type EventProps = {
  [Name in keyof WiEventMap as (typeof PROPS)[Name]]?: ((event: WiEventMap[Name]) => void) | undefined;
};

export const eventsByProp = Object.fromEntries(Object.entries(PROPS).map(([event, prop]) => [prop, event]));
