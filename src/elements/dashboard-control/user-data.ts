/** What the controls need to know about user data, which the public API does not tell apart from other settings. */

import type { Settings } from '../../format/layout.js';
import { bindingOf } from '../../markup/binding.js';
import * as model from '../../model/user-data.js';

export function hasUserData(dashboard: Element): boolean {
  const tree = bindingOf(dashboard)?.owner?.tree;
  return !!tree && model.hasUserData(tree);
}

/** What the user has written in a widget. It is empty if there is nothing. */
export function userDataOf(widget: Element): Settings {
  const { owner, item } = bindingOf(widget) ?? {};
  return owner && item ? model.userDataOf(owner.tree, item) : {};
}
