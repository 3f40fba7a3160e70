import { sameJson, type Fields } from '../format/json.js';
import type { Layout } from '../format/layout.js';
import { Arrangement } from './defaults/arrangement.js';
import { DefaultsRecord } from './defaults/defaults-record.js';
import type { Tree } from './tree.js';

/**
 * A server may print the user's layout as markup, and give the defaults as a base layout. What the user added or chose
 * is then in the markup too. This keeps it from counting as a default, which would survive a reset.
 */
export function forgetPrintedChoices(tree: Tree, stored: Layout, base: Layout): void {
  const record = DefaultsRecord.parse(stored.madeFrom);
  const defaults = Arrangement.fromLayout(base);
  for (const [id, { values }] of Arrangement.fromLayout(stored).entries) {
    const item = tree.get(id);
    if (!item?.view) continue;
    if (!record.has(id) && !defaults.has(id) && !item.isFallback) tree.declare(item, undefined);
    const printed = item.view.defaults as Fields;
    for (const [key, value] of Object.entries(record.choicesIn(id, values)))
      if (key !== 'type' && sameJson(printed[key], value)) printed[key] = undefined;
  }
}
