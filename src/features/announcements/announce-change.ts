import type { Outcome } from '../../engine/outcome.js';
import type { Services } from '../services.js';
import { describeChange, nameOfNewFocus } from './describe.js';
import { describeKeptUserData } from './kept-user-data.js';

/** What the announcements of one dashboard share until the next frame. */
export interface ChangesInFrame {
  /** The element that had the focus before the first change. */
  focused?: Element | null;
  /** The names of the widgets that the user has reopened. */
  reopened: string[];
  /** The id from `requestAnimationFrame`. */
  request: number;
}

/** Announces the result of a change, and then where the focus has gone. */
export function announceChange(
  host: Services<'engine' | 'messages' | 'nameOf' | 'announce'>,
  outcome: Outcome,
  name: string,
  inFrame: ChangesInFrame,
): void {
  const isReopening = outcome.source === 'user' && outcome.transaction.change.type === 'restore';
  const reopened = (inFrame.reopened = isReopening ? [...inFrame.reopened, name] : []);
  const change = reopened[1] ? host.messages.reopenedSeveral(reopened) : describeChange(host, outcome, name);
  const kept = describeKeptUserData(host, outcome);
  const result = kept ? `${change}. ${kept}` : change;
  host.announce(result);
  // By the next frame the focus has settled, and the browser has yet to tell a screen reader anything.
  cancelAnimationFrame(inFrame.request);
  inFrame.request = requestAnimationFrame(() => {
    const control = inFrame.focused && nameOfNewFocus(inFrame.focused, outcome.item);
    inFrame.focused = undefined;
    inFrame.reopened = [];
    if (control) host.announce(host.messages.withFocus(result, control));
  });
}
