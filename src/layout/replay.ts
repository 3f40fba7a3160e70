import type { Values } from './format.js';
import type { Item } from './item.js';
import { own, sameJson, type Fields } from './json.js';
import { hasStrayed } from './locks.js';
import { mendShape, sendHome, shelter } from './places.js';
import { isMove, type Move, type Step, type Tree } from './tree.js';
import { patched, type Patch } from './values.js';
import { AUTO, formatWidth, parseWidth } from './widths.js';

type Winner = 'ours' | 'theirs';

/**
 * Applies steps, by id, to a tree that may have changed since they were recorded, and skips those that no
 * longer make sense. Where a value has since been changed elsewhere, `winner` says whose stands.
 */
export function replay(tree: Tree, steps: Step[], winner: Winner): void {
  const mentioned = new Set(steps.map(({ item }) => item));
  // A load can give one item's id to another. Only a rehearsal tells whether the first will really give it up.
  const holders = [...mentioned].flatMap((item) => {
    const holder = tree.get(item.id);
    return holder && holder !== item && mentioned.has(holder) ? holder : [];
  });
  const rehearse = (): Item[] => {
    play(tree, steps, winner, mentioned, new Set());
    return holders.filter(({ parent, home }) => !parent && !home);
  };
  play(tree, steps, winner, mentioned, new Set(holders.length ? tree.trial(rehearse) : []));
}

/** `leaving` are the items whose ids may be taken before they have gone. */
function play(tree: Tree, steps: Step[], winner: Winner, mentioned: Set<Item>, leaving: Set<Item>): void {
  const current = (item: Item): Item => {
    const namesake = tree.get(item.id);
    return namesake?.kind === item.kind && !mentioned.has(namesake) ? namesake : item;
  };
  const shelfOf = (parent: Item | null): Item | null =>
    !parent || tree.shelves.includes(parent) ? parent : tree.root;

  const move = (item: Item, { from, to }: Move): void => {
    if (shelfOf(item.parent) !== shelfOf(from.parent)) return;
    // An id appears once, and some other item may have taken this one since.
    const holder = tree.get(item.id) ?? item;
    if (to.parent && holder !== item && !leaving.has(holder)) return;
    const parent = to.parent && current(to.parent);
    // The widget has since turned up in the markup, so it can no longer be dropped or absent.
    if (item.kind === 'widget' && item.home && (!parent || parent === tree.absent)) return;

    if (shelfOf(parent) !== tree.root) {
      // Something was put in the container meanwhile, and would be lost with it.
      if (item.size) return;
      for (const ghost of item.members) tree.append(ghost, tree.absent, { ...ghost.origin, parent: item.id });
    } else if (item.isWithdrawn && item.kind !== 'widget') {
      // Only an empty likeness of it could come back.
      return;
    } else if (!tree.isLive(parent)) {
      if (!tree.isLive(item) && item.kind === 'widget') shelter(tree, item);
      return;
    }

    const [after, before] = [to.after, to.before].map((sibling) => sibling && current(sibling));
    const anchor =
      !after || after.parent === parent ? after : before?.parent === parent ? before.previous : parent!.last;
    tree.place(item, parent, anchor, to.origin);
  };

  for (const step of steps) {
    const item = current(step.item);
    if (isMove(step)) {
      move(item, step);
    } else {
      const theirs = winner === 'theirs' && valuesSince(step.from, item);
      tree.assign(item, patched(item.values, difference(step.from, step.to, theirs)));
    }
  }
  for (const item of mentioned) {
    // A home that was to go may have stayed. What was to go with it would come back at the next load,
    if (!item.parent && tree.isLive(item.home)) tree.append(item, tree.removed);
    // and what is pinned to it has no reason to leave.
    if (hasStrayed(tree, item)) sendHome(tree, item);
  }
  mendShape(tree);
}

/**
 * An item's values, less what only looks like a change since `earlier`. A layout spells out a default width or
 * `collapsed`, so one that changes nothing still turns them into overrides.
 */
function valuesSince(earlier: Values, item: Item): Values {
  const { width, collapsed } = { ...item.view?.defaults, ...earlier };
  const values = { ...item.values };
  if (formatWidth(parseWidth(width) ?? AUTO) === formatWidth(item.width)) values.width = earlier.width;
  if (!collapsed === !item.shown('collapsed')) values.collapsed = earlier.collapsed;
  return values;
}

/** The patch that turns `from` into `to`; given `current`, only for the keys that are still as in `from`. */
export function difference(from: Values, to: Values, current?: Values | false): Patch {
  const changed = (from: object = {}, to: object = {}, current?: object | false): Fields =>
    Object.fromEntries(
      Object.keys({ ...from, ...to })
        .filter((key) => !sameJson(own(from, key), own(to, key)))
        .filter((key) => !current || sameJson(own(current, key), own(from, key)))
        .map((key) => [key, own(to, key)]),
    );

  const patch = changed(from, to, current);
  delete patch.settings;
  const settings = changed(from.settings, to.settings, current && (current.settings ?? {}));
  return Object.keys(settings).length ? { ...patch, settings } : patch;
}
