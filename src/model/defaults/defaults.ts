import { defined, own } from '../../format/json.js';
import { isEmptyLayout, type Layout, type Values } from '../../format/layout.js';
import { isMadeFrom, withoutNote, type MadeFrom } from '../../format/made-from.js';
import { AUTO, formatWidth, parseWidth } from '../../format/widths.js';
import type { Item } from '../item.js';
import type { Patch } from '../patch.js';
import { Arrangement } from './arrangement.js';
import { moveBesideNeighbors } from './flat-defaults.js';
import { Note } from './note.js';
import type { Order, Parent } from './order.js';
import { rebase } from './rebase.js';
import { findWithdrawn, reopenReturned, type IsDeclared } from './withdrawn.js';

/** A published layout, or none. It is `unknown` while it loads, and if it cannot be read. */
export type Base = Layout | 'unknown' | undefined;

interface DefaultsHost {
  readonly host: { readonly isFlat?: boolean };
  readonly root: Item;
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

/** The note of a layout that came without one. It keeps that layout the user's own if a base arrives later. */
const NO_DEFAULTS: MadeFrom = { children: {} };

/**
 * The layers below the user's changes: the markup, and an optional base layout on top of that.
 *
 * The tree holds a base's values as overrides, so that a stored layout is complete without its base. The note in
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
  /** The base layout, as last merged with the markup, and the markup's widgets that it does not list. */
  #mergedBase?: { base: Layout; arrangement: Arrangement; unlisted: string[] };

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

  /** Call when the user or a method has moved an item. */
  noteMove({ id }: Item): void {
    this.#likelyMoved.add(id);
  }

  /** Where the base layout has an item, if it has it at all. */
  parentInBase({ id }: Item): Parent | undefined {
    return this.#baseOrder?.parentOf(id);
  }

  /** Whether a container is no longer a default, and holds nothing. It only keeps its place, since it may be late. */
  isLeftOver(item: Item): boolean {
    const absent = (this.#tree.root.values.madeFrom as MadeFrom | undefined)?.absent;
    if (item.isWidget || item.declaredParent || !Array.isArray(absent)) return false;
    return absent.includes(item.id) && item.children.every((child) => this.isLeftOver(child));
  }

  /** The container that a declared item belongs in. Flat markup leaves that to the base layout, if there is one. */
  parentOf(item: Item): Item | undefined {
    const parentId = item.isWidget && this.#baseOfFlatMarkup?.parentOf(item.id);
    const parent = typeof parentId === 'string' ? this.#tree.get(parentId) : undefined;
    return parent?.kind === 'column' ? parent : item.declaredParent;
  }

  /** The items that belong in a container, in order. */
  childrenOf(parent: Item): Item[] {
    const ids = parent.kind === 'column' && this.#baseOfFlatMarkup?.childrenOf(parent.id);
    return ids && ids.length ? ids.flatMap((id) => this.#tree.get(id) ?? []) : parent.declaredChildren;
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

  /** The layout with all that has changed in the defaults since it was made, and a note of them as they are now. */
  rebase(layout: Layout): Rebased {
    const { madeFrom } = layout;
    const hasNote = isMadeFrom(madeFrom);
    if (hasNote) for (const id of madeFrom.moved ?? []) this.#likelyMoved.add(id);
    if (typeof this.base === 'object' && isEmptyLayout(layout)) {
      const defaults = this.#arrange();
      const madeFrom = this.#noteOf(defaults).toJSON();
      return { layout: { ...defaults.toLayout(), madeFrom }, dropped: defaults.absent };
    }
    if (!this.isMarkupKnown || (!hasNote && typeof this.base !== 'object'))
      return { layout: isEmptyLayout(layout) ? layout : { madeFrom: NO_DEFAULTS, ...layout } };

    const arrangement = Arrangement.fromLayout(withoutNote(layout));
    const defaults = this.#isBasePending(madeFrom) ? undefined : this.#arrange();
    const note = Note.parse(madeFrom);
    reopenReturned(arrangement, note, this.#isDeclared);
    const unplaced = defaults ? this.#newFlatWidgets(arrangement) : [];
    const dropped = defaults ? rebase(arrangement, note, defaults, this.#likelyMoved) : new Set<string>();
    if (unplaced.length)
      moveBesideNeighbors(arrangement, Arrangement.fromMarkup(this.#tree.root, true), unplaced);
    const withdrawn = findWithdrawn(arrangement, note, this.#isDeclared, defaults);
    // An earlier merge has built these, and their elements must not bring them back into the layout.
    const built = (this.#tree.root.values.madeFrom as MadeFrom | undefined)?.kept ?? {};
    for (const id of withdrawn) if (Object.hasOwn(built, id)) dropped.add(id);

    const current = defaults
      ? this.#noteOf(defaults)
          .carryOver(note, (id) => arrangement.has(id))
          .toJSON()
      : note.toJSON((madeFrom as MadeFrom).moved);
    return { layout: { madeFrom: current, ...arrangement.toLayout() }, dropped, withdrawn };
  }

  /** The note to store with `layout`, which is what the tree holds now. */
  noteFor(layout: Layout): MadeFrom {
    const earlier = this.#noteInTree;
    const keepsNote = !this.#areKnown && this.#tree.root.values.madeFrom !== undefined;
    const note = keepsNote
      ? earlier
      : this.#noteOf(this.#arrange()).carryOver(earlier, (id) => !!this.#tree.get(id));
    // The host page may remove a closed widget before any note has listed it. It must not become the user's own.
    for (const { id, column } of layout.closed ?? []) {
      if (!column || note.has(id) || !this.#tree.get(id)?.hasLostElement) continue;
      note.place(id, column);
      note.absent.add(id);
    }
    if (!this.#likelyMoved.size) return note.toJSON();

    const arrangement = Arrangement.fromLayout(layout);
    const moved = arrangement.movedSince(note, this.#likelyMoved);
    for (const id of this.#likelyMoved) if (!moved.has(id)) this.#likelyMoved.delete(id);
    return note.toJSON([...this.#likelyMoved].filter((id) => arrangement.parentOf(id) === note.parentOf(id)));
  }

  /** The widgets of flat markup that neither the base layout nor `layout` lists. */
  #newFlatWidgets(layout: Arrangement): string[] {
    const merged = this.#mergedBase;
    if (!this.#tree.host.isFlat || !merged || merged.base !== this.base) return [];
    return merged.unlisted.filter((id) => !layout.has(id));
  }

  get #areKnown(): boolean {
    return this.isMarkupKnown && !this.#isBasePending();
  }

  /** Merging a layout with the bare markup, and then with its base, would lose some of the user's choices. */
  #isBasePending(madeFrom = this.#tree.root.values.madeFrom): boolean {
    if (this.base) return this.base === 'unknown';
    return !this.baseArrival && !!(madeFrom as MadeFrom | undefined)?.lateBase;
  }

  get #noteInTree(): Note {
    return Note.parse(this.#tree.root.values.madeFrom);
  }

  get #baseOfFlatMarkup(): Order | undefined {
    return this.#tree.host.isFlat ? this.#baseOrder : undefined;
  }

  get #baseOrder(): Order | undefined {
    return this.#isBasePending() ? this.#noteInTree : this.#baseArrangement;
  }

  get #baseArrangement(): Arrangement | undefined {
    if (typeof this.base !== 'object') return undefined;
    return this.#mergedBase?.base === this.base ? this.#mergedBase.arrangement : this.#arrange();
  }

  #baseValuesOf({ id }: Item): Values {
    return this.#baseArrangement?.entries.get(id)?.values ?? {};
  }

  /** The defaults as they are now. A base layout follows the markup, as a user's layout follows the two of them. */
  #arrange(): Arrangement {
    const { base } = this;
    const markup = Arrangement.fromMarkup(this.#tree.root, this.#tree.host.isFlat);
    if (typeof base !== 'object') return markup;
    const identified = this.#tree.unnamed.identify(base);
    const arrangement = Arrangement.fromLayout(identified);
    const { madeFrom } = identified;
    const unlisted = [...markup.entries.keys()].filter(
      (id) => markup.kindOf(id) === 'widget' && !arrangement.has(id),
    );
    const note = Note.parse(madeFrom);
    reopenReturned(arrangement, note, this.#isDeclared);
    rebase(arrangement, note, markup, new Set(isMadeFrom(madeFrom) ? madeFrom.moved : []));
    // A base spells out the types of the administrator's markup, but only the user's own markup may supply those.
    const withdrawn = findWithdrawn(arrangement, note, this.#isDeclared);
    for (const [id, entry] of arrangement.entries) {
      const hasTypeInMarkup = this.#isDeclared(id) && this.#tree.get(id)?.view?.defaults.type;
      if (hasTypeInMarkup || withdrawn.has(id)) entry.values = defined({ ...entry.values, type: undefined });
    }
    this.#mergedBase = { base, arrangement, unlisted };
    return arrangement;
  }

  #noteOf(defaults: Arrangement): Note {
    const note = Note.of(defaults, (id) => {
      const { kind, view } = this.#tree.get(id) ?? {};
      if (defaults.kindOf(id) === 'column')
        return { width: formatWidth(parseWidth(view?.defaults.width) ?? AUTO) };
      return kind === 'widget' && view?.defaults.collapsed ? { collapsed: true } : {};
    });
    note.hasLateBase = !!this.base && this.baseArrival === 'late';
    return note;
  }
}
