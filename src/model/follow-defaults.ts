import { defined } from '../format/json.js';
import { isEmptyLayout, type Layout } from '../format/layout.js';
import { Arrangement } from './defaults/arrangement.js';
import type { Base } from './defaults/defaults.js';
import { withFewestMoves } from './fewest-moves.js';
import { merge } from './merge.js';
import { serialize } from './serialize.js';
import type { Tree } from './tree.js';

/** Brings the tree up to date with its defaults. `madeFrom` records the defaults that the tree was arranged with. */
export function followDefaults(tree: Tree, madeFrom: unknown): void {
  const arrangement = Arrangement.fromLayout(serialize(tree));
  // A layout spells some of the markup's defaults out, and the host page may have changed those since the record.
  for (const [id, entry] of arrangement.entries) {
    const item = tree.get(id);
    entry.values = defined({ ...item?.values, type: item?.type });
  }
  const layout: Layout = defined({
    madeFrom,
    ...arrangement.toLayout(),
    activePage: tree.root.values.activePage,
  });
  withFewestMoves(tree, () => merge(tree, layout));
}

/**
 * Arranges the tree for another base layout. `defaults.base` is left as it was, since a listener may still cancel.
 *
 * `unchangedLayout` is the one that the tree was arranged from, if nothing has changed since. It is merged in place
 * of the tree: if it was read before its base arrived, the tree lacks that base's containers, and the order in them.
 */
export function followBase(tree: Tree, base: Base, unchangedLayout?: Layout): void {
  const { defaults } = tree;
  const layout = defaults.isMarkupKnown ? unchangedLayout : undefined;
  const madeFrom = layout ? undefined : defaults.recordFor(serialize(tree));
  const previous = defaults.base;
  const isAsDeclared = layout && isEmptyLayout(layout) && typeof previous !== 'object';
  defaults.base = base;
  try {
    if (!layout) followDefaults(tree, madeFrom);
    // Every widget is about to leave the fallback column, so a search for the fewest moves would save none.
    else if (isAsDeclared && tree.root.first?.isFallback) merge(tree, layout);
    else withFewestMoves(tree, () => merge(tree, layout));
  } finally {
    defaults.base = previous;
  }
}
