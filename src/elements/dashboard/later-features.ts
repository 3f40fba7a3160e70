import { connectWhenAsked } from '../../features/connect/lazy.js';
import type { Peer } from '../../features/connect/peer.js';
import { FillHeights, type FillHost } from '../../features/fill/fill-heights.js';
import type { CornerHost } from '../../features/grid/corner.js';
import { listenForResizeShortcuts } from '../../features/grid/resize-shortcuts.js';
import { UndisplayedItems } from '../../features/grid/undisplayed.js';
import { Printout } from '../../features/print/printout.js';
import { Links, type LinksHost } from '../../features/reveal/links.js';
import { UndoShortcuts, type UndoHost } from '../../features/shortcuts/undo-shortcuts.js';
import { DoubleClicks } from '../../features/user-actions/double-clicks.js';

export { loadAll } from '../../features/print/load-all.js';

/** Starts the features that the first paint does not need. They load after it. */
export function startLaterFeatures(host: Peer & LinksHost & CornerHost & FillHost & UndoHost): void {
  new Links(host);
  new DoubleClicks(host);
  new UndoShortcuts(host);
  listenForResizeShortcuts(host);
  new UndisplayedItems(host);
  new FillHeights(host);
  new Printout(host);
  connectWhenAsked(host);
}
