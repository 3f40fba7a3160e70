import { defined, own } from '../../format/json.js';
import { isEmptyLayout, type Layout, type Values } from '../../format/layout.js';
import { isMadeFrom, withoutMadeFrom, type MadeFrom } from '../../format/made-from.js';
import { AUTO, formatWidth, parseWidth } from '../../format/widths.js';
import type { Item } from '../item.js';
import type { Patch } from '../patch.js';
import { Arrangement } from './arrangement.js';
import { moveBesideNeighbors } from './fallback-column.js';
import { DefaultsRecord } from './defaults-record.js';
import type { Order, Parent } from './order.js';
import { rebase } from './rebase.js';
import { findWithdrawn, reopenReturned, type IsDeclared } from './withdrawn.js';

/** A published layout, or none. It is `unknown` while it loads, and if it cannot be read. */
export type Base = Layout | 'unknown' | undefined;

interface DefaultsHost {
  readonly root: Item;
  readonly size: number;
  readonly unnamed: { identify(layout: Layout): Layout };
  get(id: string): Item | undefined;
}

interface Rebased {
  layout: Layout;
  /** The absent widgets that the defaults no longer have. They must not be rebuilt. */
  dropped?: ReadonlySet<string>;
  /** The typed widgets that the markup no longer has. Only `resolveWidget` may rebuild them. */
  withdrawn?: ReadonlySet<string>;
}

/** Given to a layout that has no record, so that all of it still counts as the user's if a base arrives later. */
const NO_DEFAULTS: MadeFrom = { children: {} };

/**
 * The layers below the user's changes: the markup, and an optional base layout on top of that.
 *
 * The tree holds a base's values as overrides, so that a stored layout is complete without its base. The record in
 * the root's `madeFrom` tells them from the user's choices.
 */
export class Defaults {
  base: Base;
  /** When the host page first named a base layout, if it has: as the dashboard started, or later. */
  baseArrival?: 'start' | 'late';
  /** False while the markup is a snapshot of the user's arrangement, and so says nothing of the author's. */
  isMarkupKnown = true;

  readonly #tree: DefaultsHost;
  readonly #likelyMoved = new Set<string>();
  readonly #isDeclared: IsDeclared = (id) => {
    const item = this.#tree.get(id);
    return !!item?.declaredParent && item.isWidget;
  };
  /** The base layout, as last merged with the markup, and the widgets that neither of them gives a column. */
  #mergedBase?: { base: Layout; arrangement: Arrangement; unlisted: string[] };
  #parsed?: { madeFrom: unknown; record: DefaultsRecord };

  constructor(tree: DefaultsHost) {
    this.#tree = tree;
  }

  /** Whether the markup now has an item that it lacked when the layout was merged with the defaults. */
  get hasLateMarkup(): boolean {
    const { madeFrom } = this.#tree.root.values;
    if (!this.isMarkupKnown || !isMadeFrom(madeFrom)) return false;
    const { absent = [], kept = {} } = madeFrom;
    return (
      Object.keys(kept).some(this.#isDeclared) ||
      (this.#areKnown && absent.some((id) => this.#tree.get(id)?.declaredParent))
    );
  }

  /** Whether a page, a row or a column is among those items. */
  get hasLateContainer(): boolean {
    return [...this.#recordInTree.absent].some((id) => {
      const item = this.#tree.get(id);
      return item?.declaredParent && !item.isWidget;
    });
  }

  /** Call when the user or a method has moved an item. */
  markMoved({ id }: Item): void {
    const moved = this.#likelyMoved.add(id);
    // With no store, nothing else drops the ids of deleted items.
    if (moved.size > 2 * this.#tree.size) for (const id of moved) if (!this.#tree.get(id)) moved.delete(id);
  }

  /** Where the base layout has an item, if it has it at all. */
  parentInBase({ id }: Item): Parent | undefined {
    return this.#baseOrder?.parentOf(id);
  }

  /** Whether a container is empty and no longer a default. It keeps its place, in case its markup is only late. */
  isLeftOver(item: Item): boolean {
    const absent = (this.#tree.root.values.madeFrom as MadeFrom | undefined)?.absent;
    if (item.isWidget || item.declaredParent || !Array.isArray(absent)) return false;
    return absent.includes(item.id) && item.children.every((child) => this.isLeftOver(child));
  }

  /** The container that a declared item belongs in. Where the markup names no column, the base layout may. */
  parentOf(item: Item): Item | undefined {
    const parentId = item.isDeclaredWithoutColumn && this.parentInBase(item);
    const parent = typeof parentId === 'string' ? this.#tree.get(parentId) : undefined;
    return parent?.kind === 'column' ? parent : item.declaredParent;
  }

  /** All the items that belong in the same container as a declared item, in order. */
  siblingsOf(item: Item): Item[] {
    const parent = this.parentOf(item);
    if (!parent) return [];
    const ids = item.isDeclaredWithoutColumn ? this.#baseOrder?.childrenOf(parent.id) : undefined;
    return ids?.length ? ids.flatMap((id) => this.#tree.get(id) ?? []) : parent.declaredChildren;
  }

  /** The values that the user chose, without those that the tree holds only because a base layout gave them. */
  choicesIn({ id }: Item, values: Values): Values {
    return this.#recordInTree.choicesIn(id, values);
  }

  /** What an item's value is when the user has not chosen one. */
  valueOf<Key extends keyof Values>(item: Item, key: Key): Values[Key] {
    const value = this.#baseValuesOf(item)[key];
    return value === undefined ? item.view?.defaults[key] : value;
  }

  /** Makes a patch that drops overrides return to the base layout's values, where it has any. */
  withBaseValues(item: Item, patch: Patch): Patch {
    const base = this.#baseValuesOf(item);
    const filled = (fields: object, from: object = {}): object =>
      Object.fromEntries(
        Object.entries(fields).map(([key, value]) => [key, value === undefined ? own(from, key) : value]),
      );
    const dropsSettings = 'settings' in patch && !patch.settings && base.settings;
    const settings = dropsSettings
      ? Object.fromEntries(
          Object.keys({ ...item.values.settings, ...base.settings }).map((key) => [key, undefined]),
        )
      : patch.settings;
    return { ...filled(patch, base), ...(settings && { settings: { ...filled(settings, base.settings) } }) };
  }

  /** The layout with all that has changed in the defaults since it was made, and a record of them as they are now. */
  rebase(layout: Layout): Rebased {
    const { madeFrom } = layout;
    const hasRecord = isMadeFrom(madeFrom);
    if (hasRecord) for (const id of madeFrom.moved ?? []) this.#likelyMoved.add(id);
    if (typeof this.base === 'object' && isEmptyLayout(layout)) {
      const defaults = this.#arrange();
      const madeFrom = this.#recordOf(defaults).toJSON();
      return { layout: { ...defaults.toLayout(), madeFrom }, dropped: defaults.absent };
    }
    if (!this.isMarkupKnown || (!hasRecord && typeof this.base !== 'object'))
      return { layout: isEmptyLayout(layout) ? layout : { madeFrom: NO_DEFAULTS, ...layout } };

    const arrangement = Arrangement.fromLayout(withoutMadeFrom(layout));
    const defaults = this.#isBasePending(madeFrom) ? undefined : this.#arrange();
    const record = DefaultsRecord.parse(madeFrom);
    reopenReturned(arrangement, record, this.#isDeclared);
    const unplaced = defaults ? this.#unplacedWidgets(arrangement) : [];
    const dropped = defaults ? rebase(arrangement, record, defaults, this.#likelyMoved) : new Set<string>();
    if (unplaced.length) moveBesideNeighbors(arrangement, Arrangement.fromMarkup(this.#tree.root), unplaced);
    const withdrawn = findWithdrawn(arrangement, record, this.#isDeclared, defaults);
    // An earlier merge built the `kept` widgets to show their user data. Having an element must not reopen them.
    const built = (this.#tree.root.values.madeFrom as MadeFrom | undefined)?.kept ?? {};
    for (const id of withdrawn) if (Object.hasOwn(built, id)) dropped.add(id);

    const current = defaults
      ? this.#recordOf(defaults)
          .carryOver(record, (id) => arrangement.has(id))
          .toJSON()
      : record.toJSON((madeFrom as MadeFrom).moved);
    return { layout: { madeFrom: current, ...arrangement.toLayout() }, dropped, withdrawn };
  }

  /** The record to store with `layout`, which is what the tree holds now. */
  recordFor(layout: Layout): MadeFrom {
    const earlier = DefaultsRecord.parse(this.#tree.root.values.madeFrom);
    const keepsRecord = !this.#areKnown && this.#tree.root.values.madeFrom !== undefined;
    const record = keepsRecord
      ? earlier
      : this.#recordOf(this.#arrange()).carryOver(earlier, (id) => !!this.#tree.get(id));
    // The host page may remove a closed widget before any record lists it. Unlisted, it would count as user-added.
    for (const { id, column } of layout.closed ?? []) {
      if (!column || record.has(id) || !this.#tree.get(id)?.hasLostElement) continue;
      record.place(id, column);
      record.absent.add(id);
    }
    if (!this.#likelyMoved.size) return record.toJSON();

    const arrangement = Arrangement.fromLayout(layout);
    const moved = arrangement.movedSince(record, this.#likelyMoved);
    for (const id of this.#likelyMoved) if (!moved.has(id)) this.#likelyMoved.delete(id);
    return record.toJSON(
      [...this.#likelyMoved].filter((id) => arrangement.parentOf(id) === record.parentOf(id)),
    );
  }

  /** The widgets that have no column yet: not in the markup, not in the base layout, and not in `layout`. */
  #unplacedWidgets(layout: Arrangement): string[] {
    const merged = this.#mergedBase;
    if (!merged || merged.base !== this.base) return [];
    return merged.unlisted.filter((id) => !layout.has(id));
  }

  get #areKnown(): boolean {
    return this.isMarkupKnown && !this.#isBasePending();
  }

  /** Whether a base layout is still to come. A merge with the markup alone would then lose some of the user's choices. */
  #isBasePending(madeFrom = this.#tree.root.values.madeFrom): boolean {
    if (this.base) return this.base === 'unknown';
    return !this.baseArrival && !!(madeFrom as MadeFrom | undefined)?.lateBase;
  }

  /** Parsed once for each `madeFrom`, and so not to be edited. */
  get #recordInTree(): DefaultsRecord {
    const { madeFrom } = this.#tree.root.values;
    if (!this.#parsed || this.#parsed.madeFrom !== madeFrom)
      this.#parsed = { madeFrom, record: DefaultsRecord.parse(madeFrom) };
    return this.#parsed.record;
  }

  get #baseOrder(): Order | undefined {
    return this.#isBasePending() ? this.#recordInTree : this.#baseArrangement;
  }

  get #baseArrangement(): Arrangement | undefined {
    if (typeof this.base !== 'object') return undefined;
    return this.#mergedBase?.base === this.base ? this.#mergedBase.arrangement : this.#arrange();
  }

  #baseValuesOf({ id }: Item): Values {
    return this.#baseArrangement?.entries.get(id)?.values ?? {};
  }

  /** The defaults as they are now. The base layout is merged with the markup, in the same way as a user's layout. */
  #arrange(): Arrangement {
    const { base } = this;
    const markup = Arrangement.fromMarkup(this.#tree.root);
    if (typeof base !== 'object') return markup;
    const identified = this.#tree.unnamed.identify(base);
    const arrangement = Arrangement.fromLayout(identified);
    const { madeFrom } = identified;
    const unlisted = markup.widgetsWithoutColumn.filter((id) => !arrangement.has(id));
    const record = DefaultsRecord.parse(madeFrom);
    reopenReturned(arrangement, record, this.#isDeclared);
    rebase(arrangement, record, markup, new Set(isMadeFrom(madeFrom) ? madeFrom.moved : []));
    // A base spells out the types of the administrator's markup, but only the user's own markup may supply those.
    const withdrawn = findWithdrawn(arrangement, record, this.#isDeclared);
    for (const [id, entry] of arrangement.entries) {
      const hasTypeInMarkup = this.#isDeclared(id) && this.#tree.get(id)?.view?.defaults.type;
      if (hasTypeInMarkup || withdrawn.has(id)) entry.values = defined({ ...entry.values, type: undefined });
    }
    this.#mergedBase = { base, arrangement, unlisted };
    return arrangement;
  }

  #recordOf(defaults: Arrangement): DefaultsRecord {
    const record = DefaultsRecord.of(defaults, (id) => {
      const { kind, view } = this.#tree.get(id) ?? {};
      if (defaults.kindOf(id) === 'column')
        return { width: formatWidth(parseWidth(view?.defaults.width) ?? AUTO) };
      return kind === 'widget' && view?.defaults.collapsed ? { collapsed: true } : {};
    });
    record.hasLateBase = !!this.base && this.baseArrival === 'late';
    return record;
  }
}
