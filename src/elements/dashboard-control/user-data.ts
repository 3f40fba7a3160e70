/** What the controls need to know about user data, which the public API does not tell apart from other settings. */

import type { Settings } from '../../format/layout.js';
import { bindingOf } from '../../markup/binding.js';

export const hasUserData = (dashboard: Element): boolean =>
  !!bindingOf(dashboard)?.owner?.tree.userData.exists;

/** What the user has written in a widget. It is empty if there is nothing. */
export function userDataOf(widget: Element): Settings {
  const { owner, item } = bindingOf(widget) ?? {};
  return owner && item ? owner.tree.userData.of(item) : {};
}
