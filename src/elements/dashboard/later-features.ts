import { connectWhenAsked } from '../../features/connect/lazy.js';
import type { Peer } from '../../features/connect/peer.js';
import { FillHeights, type FillHost } from '../../features/fill/fill-heights.js';
import { listenForResize, type CornerHost } from '../../features/grid/resize-input.js';
import { UndisplayedItems } from '../../features/grid/undisplayed.js';
import { Printout } from '../../features/print/printout.js';
import { Links, type LinksHost } from '../../features/reveal/links.js';
import { SelectionInput, type SelectionHost } from '../../features/selection/selection-input.js';
import { UndoShortcuts, type UndoHost } from '../../features/shortcuts/undo-shortcuts.js';
import { DoubleClicks } from '../../features/user-actions/double-clicks.js';

export { loadAll } from '../../features/print/load-all.js';

/** Starts the features that the first paint does not need. They load after it. */
export function startLaterFeatures(
  host: Peer & LinksHost & CornerHost & FillHost & UndoHost & SelectionHost,
): void {
  new Links(host);
  new DoubleClicks(host);
  new SelectionInput(host);
  new UndoShortcuts(host);
  listenForResize(host);
  new UndisplayedItems(host);
  new FillHeights(host);
  new Printout(host);
  connectWhenAsked(host);
}
