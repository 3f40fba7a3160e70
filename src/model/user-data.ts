/** User data is the settings in which a user writes. Its edits are merged, and only deleting destroys it. */

import { fingerprint } from '../format/fingerprint.js';
import { isEmpty, isObject, own, sameJson, type Fields } from '../format/json.js';
import type { Settings, Values } from '../format/layout.js';
import { Item, type FormerPlace } from './item.js';
import { patched, splitSettings, type Patch } from './patch.js';
import { isMove, type Step } from './step.js';
import type { Merged, Tree } from './tree.js';

/** Whose version stays where an edit changes what has since been changed elsewhere: the edit's, or the newer one. */
export type Winner = 'ours' | 'theirs';

/** Why the toolkit closed a widget: it would have vanished, or it is the other version of a conflicting edit. */
export type KeepReason = 'vanishing' | 'conflict';

/** A step keeps its `formerPlace` object through dry runs and replays, so the reason is found from the step. */
const keepReasons = new WeakMap<FormerPlace, KeepReason>();

export const keepReasonOf = (step: Step): KeepReason | undefined =>
  isMove(step) && step.to.formerPlace ? keepReasons.get(step.to.formerPlace) : undefined;

const placeOf = (widget: Item): FormerPlace =>
  widget.isInLayout ? { parentId: widget.container.id, index: widget.index } : { ...widget.formerPlace };

/** Closes a widget so that its user data is not lost. The user gets a notice. */
export function closeToKeep(
  tree: Tree,
  widget: Item,
  formerPlace = placeOf(widget),
  reason: KeepReason = 'vanishing',
): void {
  // A layout may list the id as removed.
  const listed = tree.get(widget.id);
  if (listed?.kind === 'unknown') tree.detach(listed);
  if (!widget.view) widget.view = tree.host.resolve(widget, false);
  keepReasons.set(formerPlace, reason);
  tree.append(widget, tree.closed, formerPlace);
}

/** The copy's id comes from its settings, so that replaying a change makes no second copy. */
export function closeCopy(
  tree: Tree,
  widget: Item,
  values: Values,
  place: FormerPlace,
  reason: KeepReason,
): void {
  const id = `${widget.id}-${fingerprint(values.settings).replace(':', '-')}`;
  const copy = new Item('widget', id, { ...values, type: widget.type });
  if (!tree.get(id)) closeToKeep(tree, copy, place, reason);
}

const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (typeof value === 'object' && isEmpty(value));

/** Whether any widget holds user data, open or not. */
export function hasUserData(tree: Tree): boolean {
  return widgetsOf(tree).some((widget) => !isEmpty(userDataOf(tree, widget)));
}

/** Whether a key of a widget's settings is user data. While its type is not defined, every key is. */
export function isUserData(tree: Tree, { type }: Item, key: string): boolean {
  if (!type) return false;
  const { settings = {}, userData } = tree.host.settingsOf(type) ?? {};
  if (userData) return userData.includes(key);
  return !Object.hasOwn(settings, key) || settings[key].kind === 'longtext';
}

/** What the user has written in a widget: its user data, without blank values and defaults. */
export function userDataOf(tree: Tree, widget: Item, values = widget.values): Settings {
  if (!values.settings || !widget.type) return {};
  const [chosen] = splitSettings(tree.defaults.choicesIn(widget, values));
  return Object.fromEntries(
    Object.entries(chosen).filter(
      ([key, value]) =>
        isUserData(tree, widget, key) && !isBlank(value) && !sameJson(value, defaultOf(tree, widget, key)),
    ),
  );
}

/**
 * Merges the user data that a patch sets with what has changed since `basedOn`, and returns the merged settings.
 * When `ours` wins a conflict, the other version is kept as a closed copy of the widget.
 */
export function mergeUserData(
  tree: Tree,
  widget: Item,
  patch: Patch,
  basedOn: unknown,
  winner: Winner,
): Fields {
  const [edits] = splitSettings(patch as Values);
  const merged: [string, unknown][] = [];
  let losesData = false;
  for (const key of Object.keys(edits).filter((key) => isUserData(tree, widget, key))) {
    const [base, theirs, ours] = [basedOn, widget.values.settings, edits].map((settings) => {
      const value = isObject(settings) ? own(settings, key) : undefined;
      return value === undefined ? defaultOf(tree, widget, key) : value;
    });
    if (sameJson(base, theirs) || sameJson(theirs, ours)) {
      merged.push([key, edits[key]]);
      continue;
    }
    const { value, hasConflict } =
      winner === 'ours' ? mergeValues(tree, base, theirs, ours) : mergeValues(tree, base, ours, theirs);
    merged.push([key, value]);
    losesData ||= hasConflict && winner === 'ours' && Object.hasOwn(userDataOf(tree, widget), key);
  }
  if (losesData) closeCopy(tree, widget, widget.values, placeOf(widget), 'conflict');
  return Object.fromEntries(merged);
}

/** Lets `act` replace the layout. A widget that stays keeps its user data, and one that would vanish is closed. */
export function keepUserData(tree: Tree, act: () => void): void {
  const withData = widgetsOf(tree).flatMap((widget) => {
    const data = userDataOf(tree, widget);
    const { type, values, parent } = widget;
    return isEmpty(data) ? [] : { widget, type, data, values, parent, place: placeOf(widget) };
  });
  act();

  // Those that have vanished come first. One may be an earlier copy, whose id a new copy would otherwise take.
  const hasVanished = ({ widget }: { widget: Item }): number => Number(!tree.get(widget.id)?.isWidget);
  withData.sort((a, b) => hasVanished(b) - hasVanished(a));
  for (const { widget, type, data, values, parent, place } of withData) {
    const current = tree.get(widget.id);
    if (current && !tree.isGone(current.parent) && current.type === type) {
      const replaced = Object.entries(userDataOf(tree, current)).filter(([key]) => Object.hasOwn(data, key));
      if (replaced.some(([key, value]) => !sameJson(value, data[key])))
        closeCopy(tree, current, current.values, placeOf(current), 'conflict');
      tree.assign(current, patched(current.values, { settings: data }));
    } else if (current && current !== widget && current.kind !== 'unknown') {
      closeCopy(tree, widget, values, place, 'vanishing');
    } else {
      if (current && current !== widget) tree.detach(current);
      tree.assign(widget, values);
      // The user does not see a closed or an absent widget vanish, and so gets no notice.
      if (parent === tree.closed) tree.append(widget, parent, place);
      else if (widget.isUnresolved) tree.append(widget, tree.absent, place);
      else closeToKeep(tree, widget, place);
    }
  }
}

function widgetsOf(tree: Tree): Item[] {
  return tree.items.filter(({ isWidget, parent }) => isWidget && !tree.isGone(parent));
}

function defaultOf(tree: Tree, { type = '', view }: Item, key: string): unknown {
  return own(view?.defaults.settings ?? {}, key) ?? tree.host.settingsOf(type)?.settings?.[key]?.default;
}

/** The code that merges loads lazily. Without it, any two edits of one value conflict. */
function mergeValues(tree: Tree, base: unknown, loser: unknown, winner: unknown): Merged {
  if (sameJson(base, winner)) return { value: loser, hasConflict: false };
  if (sameJson(base, loser)) return { value: winner, hasConflict: false };
  return tree.host.mergeValues(base, loser, winner) ?? { value: winner, hasConflict: true };
}
