/** Turns the change log's entries into JSON and back. In JSON, a step names its items by kind and id. */

import type { Values } from '../../format/layout.js';
import { parseLayout } from '../../format/parse.js';
import type { Replacement } from '../../model/change.js';
import { Item, type FormerPlace, type NodeKind } from '../../model/item.js';
import { isMove, type Step, type TreePosition } from '../../model/step.js';
import type { Tree } from '../../model/tree.js';
import type { LogEntry } from '../change-log.js';

/** The root and the off-layout lists have no id, and are given by their number. */
type Reference = [kind: NodeKind, id: string, type?: string] | number | null;

interface PositionJson {
  parent: Reference;
  after: Reference;
  before: Reference;
  formerPlace?: FormerPlace;
}

type StepJson =
  | { type: 'move'; item: Reference; from: PositionJson; to: PositionJson; values?: Values }
  | { type: 'values'; item: Reference; from: Values; to: Values };

export type EntryJson = { position: number } & (Replacement | { steps: StepJson[] });

const fixedNodesOf = (tree: Tree): Item[] => [tree.root, ...tree.offLayoutLists];

export function entriesToJson(tree: Tree, entries: LogEntry[]): EntryJson[] {
  const refer = (item: Item | null): Reference => {
    if (!item) return null;
    if (!item.id) return fixedNodesOf(tree).indexOf(item);
    return item.type ? [item.kind, item.id, item.type] : [item.kind, item.id];
  };
  const positionOf = ({ parent, after, before, formerPlace }: TreePosition): PositionJson => ({
    parent: refer(parent),
    after: refer(after),
    before: refer(before),
    formerPlace,
  });
  const stepOf = (step: Step): StepJson => {
    const item = refer(step.item);
    if (!isMove(step)) return { ...step, item };
    // Only an addition or a deletion needs the item's values, which may hold a long text.
    const values = tree.isGone(step.from.parent) || tree.isGone(step.to.parent) ? step.values : undefined;
    return { type: 'move', item, from: positionOf(step.from), to: positionOf(step.to), values };
  };
  return entries.map(({ writer: _, ...entry }) =>
    'steps' in entry ? { ...entry, steps: entry.steps.map(stepOf) } : entry,
  );
}

/** The steps get new items. A replay finds the tree's own by their ids, and adds the others. */
export function entriesFromJson(tree: Tree, writer: string, entries: EntryJson[]): LogEntry[] {
  const items = new Map<string, Item>();
  const itemOf = (reference: Reference): Item | null => {
    if (!Array.isArray(reference)) return reference === null ? null : fixedNodesOf(tree)[reference];
    const [kind, id, type] = reference;
    const item = items.get(`${kind} ${id}`) ?? new Item(kind, id, type ? { type } : {});
    items.set(`${kind} ${id}`, item);
    return item;
  };
  const positionOf = ({ parent, after, before, formerPlace }: PositionJson): TreePosition => ({
    parent: itemOf(parent),
    after: itemOf(after),
    before: itemOf(before),
    formerPlace,
  });
  const stepOf = (json: StepJson): Step => {
    const item = itemOf(json.item) as Item;
    if (json.type === 'values') return { ...json, item };
    const { values = {} } = json;
    if (json.from.parent === null && !item.view) {
      item.values = values;
      if (item.isWidget) item.view = tree.host.resolve(item, false);
    }
    return { type: 'move', item, from: positionOf(json.from), to: positionOf(json.to), values };
  };
  return entries.map((entry) =>
    'steps' in entry
      ? { position: entry.position, writer, steps: entry.steps.map(stepOf) }
      : { ...entry, writer, layout: parseLayout(entry.layout) },
  );
}
