import { defined, type Fields } from '../../format/json.js';
import { childKindOf, listKeyOf, type Kind } from '../../format/kinds.js';
import type { Layout, ShelvedEntry, Values } from '../../format/layout.js';
import type { Item } from '../item.js';
import { CLOSED, Order, REMOVED, ROOT, type Parent } from './order.js';

/** The parent of an absent widget that names no column. */
const NO_COLUMN = Symbol('no column');

export interface Entry {
  kind: Kind;
  values: Values;
  /** For a closed widget, or an absent one whose column is missing. */
  formerPlace?: Pick<ShelvedEntry, 'column' | 'index'>;
}

/** A layout in a form that is easy to compare and edit. Absent widgets are listed in their columns. */
export class Arrangement extends Order {
  /** An id that is only listed as removed has no entry. */
  readonly entries = new Map<string, Entry>();
  /** The layout's own top-level keys. */
  values: Values = {};
  /** The id of the column that holds the widgets which the markup declares without one. A layout has none. */
  fallbackColumn?: string;

  static fromLayout({ rows, pages, closed = [], absent = [], removed = [], ...values }: Layout): Arrangement {
    const arrangement = new Arrangement();
    const addAll = (parent: string, kind: Kind, entries: unknown): void => {
      const childKind = childKindOf(kind);
      for (const { id, ...values } of entries as (Fields & { id: string })[]) {
        const listKey = childKind && listKeyOf(childKind);
        arrangement.add(
          id,
          { kind, values: listKey ? defined({ ...values, [listKey]: undefined }) : values },
          parent,
        );
        if (childKind) addAll(id, childKind, (values as Fields)[listKeyOf(childKind)]);
      }
    };

    arrangement.values = values;
    addAll(ROOT, pages ? 'page' : 'row', pages ?? rows);
    for (const { id, column, index, ...values } of [...closed, ...absent])
      arrangement.entries.set(id, { kind: 'widget', values, formerPlace: { column, index } });
    for (const { id } of closed) arrangement.place(id, CLOSED);
    arrangement.makeAbsent(absent.map(({ id }) => id));
    for (const id of removed) arrangement.place(id, REMOVED);
    return arrangement;
  }

  /** What the markup declares. Its entries have no values, since the elements hold those. */
  static fromMarkup(root: Item): Arrangement {
    const arrangement = new Arrangement();
    const addChildren = (parent: Item): void => {
      for (const item of parent.declaredChildren) {
        arrangement.add(item.id, { kind: item.kind as Kind, values: {} }, parent.id);
        if (item.isFallback && item.kind === 'column') arrangement.fallbackColumn = item.id;
        if (!item.isWidget) addChildren(item);
      }
    };
    addChildren(root);
    arrangement.moveRowsIntoPages();
    return arrangement;
  }

  /** The widgets that the markup declares without a column, in order. */
  get widgetsWithoutColumn(): readonly string[] {
    return this.fallbackColumn ? this.childrenOf(this.fallbackColumn) : [];
  }

  get firstPage(): string | undefined {
    return this.childrenOf(ROOT).find((id) => this.kindOf(id) === 'page');
  }

  get firstColumn(): string | undefined {
    return [...this.entries.keys()].find((id) => this.kindOf(id) === 'column');
  }

  kindOf(id: Parent | undefined): Kind | undefined {
    return typeof id === 'string' ? this.entries.get(id)?.kind : undefined;
  }

  add(id: string, entry: Entry, parent: Parent, index?: number): void {
    this.entries.set(id, entry);
    this.place(id, parent, index);
  }

  /** Marks widgets as absent, and lists each in the column where it was. */
  makeAbsent(ids: string[]): void {
    const placeOf = (id: string): Entry['formerPlace'] => this.entries.get(id)?.formerPlace;
    const indexOf = (id: string): number => placeOf(id)?.index ?? Number.MAX_SAFE_INTEGER;
    for (const id of ids) this.absent.add(id);
    for (const id of ids.toSorted((a, b) => indexOf(a) - indexOf(b))) {
      const column = placeOf(id)?.column;
      const isColumn = column && (this.kindOf(column) ?? 'column') === 'column';
      this.place(id, isColumn ? column : NO_COLUMN, indexOf(id));
    }
  }

  /** Forgets an item. The absent widgets in it keep their places, in case it comes back. */
  delete(id: string): void {
    this.childrenOf(id).forEach((child, index) => {
      const entry = this.entries.get(child);
      if (entry) entry.formerPlace = { column: id, index };
    });
    this.detach(id);
    this.entries.delete(id);
    this.absent.delete(id);
  }

  renamePage(id: string, newId: string): void {
    const entry: Entry = { kind: 'page', values: {}, ...this.entries.get(id) };
    this.add(newId, entry, ROOT, this.childrenOf(ROOT).indexOf(id));
    for (const row of [...this.childrenOf(id)]) this.place(row, newId);
    this.delete(id);
    if (this.values.activePage === id) this.values = { ...this.values, activePage: newId };
  }

  /** A layout has either rows or pages. A row beside pages goes to the page that `preferred` has it on, or the first. */
  moveRowsIntoPages(preferred?: Order): void {
    const { firstPage } = this;
    if (!firstPage) return;
    for (const row of this.childrenOf(ROOT).filter((id) => this.kindOf(id) === 'row')) {
      const page = preferred?.parentOf(row);
      this.place(row, page && this.kindOf(page) === 'page' ? page : firstPage);
    }
  }

  toLayout(): Layout {
    const entryOf = (id: string): Fields => {
      const childKind = childKindOf(this.kindOf(id) ?? '');
      const children = this.childrenOf(id).filter((child) => !this.absent.has(child));
      const list = childKind && { [listKeyOf(childKind)]: children.map(entryOf) };
      return { id, ...this.entries.get(id)?.values, ...list };
    };
    const places = new Map<string, Entry['formerPlace']>();
    for (const [column, ids] of this.absent.size ? this.lists : []) {
      if (this.kindOf(column))
        ids.forEach((id, index) => places.set(id, { column: column as string, index }));
    }
    const offLayoutEntryOf = (id: string): Fields =>
      defined({ ...entryOf(id), ...(places.get(id) ?? this.entries.get(id)?.formerPlace) });

    return {
      version: 1,
      ...this.values,
      [this.firstPage ? 'pages' : 'rows']: this.childrenOf(ROOT).map(entryOf),
      closed: this.childrenOf(CLOSED).map(offLayoutEntryOf),
      absent: [...this.absent].map(offLayoutEntryOf),
      removed: [...this.childrenOf(REMOVED)],
    } as unknown as Layout;
  }
}
