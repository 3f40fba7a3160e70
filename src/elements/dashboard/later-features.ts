import { Links, type LinksHost } from '../../features/reveal/links.js';
import { DoubleClicks } from '../../features/user-actions/double-clicks.js';

/** Starts the features that only listen, and that nothing else calls. They load after the first paint. */
export function startLaterFeatures(host: LinksHost): void {
  new Links(host);
  new DoubleClicks(host);
}
