import type { DraftState, SaveState } from '../../stores/store.js';
import type { Notices } from '../notices/notices.js';
import type { StorageProperties } from '../persistence/storage-properties.js';
import type { DashboardServices } from '../services.js';
import type { WidgetTypes } from '../widget-types/widget-types.js';

/** A dashboard that widgets can move to and from. */
export type Peer = Omit<DashboardServices, 'isHydrating' | 'isEditing' | 'remove' | 'refreshAll'> & {
  readonly dashboard: StorageProperties & {
    readonly connect?: string | null;
    readonly saveState: SaveState;
    readonly draftState: DraftState;
  };
  readonly types: Pick<WidgetTypes, 'all'>;
  readonly notices: Pick<Notices, 'show'>;
};

/** The dashboards in the page that have had a `connect`. */
export const peers = new Set<Peer>();

const haveSameName = ({ dashboard: a }: Peer, { dashboard: b }: Peer): boolean =>
  !!a.connect && a.connect === b.connect;

export const areConnected = (a: Peer, b: Peer): boolean =>
  a !== b && haveSameName(a, b) && [a, b].every((peer) => peers.has(peer) && peer.isEditable);

/** The dashboards with the same `connect`, this one included, in the order of the page. */
export function groupOf(peer: Peer): Peer[] {
  const isBefore = (a: Peer, b: Peer): number =>
    a.dashboard.compareDocumentPosition(b.dashboard) & Node.DOCUMENT_POSITION_FOLLOWING;
  return [...peers].filter((other) => haveSameName(peer, other)).sort((a, b) => (isBefore(a, b) ? -1 : 1));
}

/** A dashboard's accessible name, or else its number. */
export function nameOfPeer(peer: Peer): string {
  const { dashboard, messages } = peer;
  const root = dashboard.getRootNode() as Document | ShadowRoot;
  const ids = dashboard.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const label = ids.map((id) => root.getElementById(id)?.textContent ?? '').join(' ');
  return label.trim() || dashboard.ariaLabel || messages.dashboardName(groupOf(peer).indexOf(peer) + 1);
}
