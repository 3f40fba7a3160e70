import { connectWhenAsked } from '../../features/connect/lazy.js';
import type { Peer } from '../../features/connect/peer.js';
import { Links, type LinksHost } from '../../features/reveal/links.js';
import { DoubleClicks } from '../../features/user-actions/double-clicks.js';

/** Starts the features that the first paint does not need. They load after it. */
export function startLaterFeatures(host: Peer & LinksHost): void {
  new Links(host);
  new DoubleClicks(host);
  connectWhenAsked(host);
}
