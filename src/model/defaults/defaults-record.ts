import { defined, isEmpty, type Fields } from '../../format/json.js';
import type { Values } from '../../format/layout.js';
import { abbreviate, isMadeFrom, type MadeFrom } from '../../format/made-from.js';
import { joinSettings, splitSettings } from '../patch.js';
import type { Arrangement } from './arrangement.js';
import { CLOSED, Order, REMOVED } from './order.js';

/** Each top-level key of `settings` is a value by itself, and is recorded with this prefix. */
const SETTING = 'settings.';

/** The defaults that a layout was made from: `madeFrom`, in a form that is easy to compare. */
export class DefaultsRecord extends Order {
  hasLateBase = false;
  /** The widgets that left the markup with user data in them, and whether each was open then. */
  kept = new Map<string, 'open' | 'closed'>();

  readonly #values = new Map<string, Fields>();

  /** With no record, no item has a default, and so the whole layout is the user's. */
  static parse(madeFrom: unknown): DefaultsRecord {
    const record = new DefaultsRecord();
    if (!isMadeFrom(madeFrom)) return record;
    const { children, closed = [], removed = [], absent = [], values = {} } = madeFrom;
    for (const [parent, ids] of [...Object.entries(children), [CLOSED, closed], [REMOVED, removed]] as const)
      for (const id of ids) record.place(id, parent);
    for (const id of absent) record.absent.add(id);
    for (const [id, recorded] of Object.entries(values)) record.#values.set(id, recorded);
    record.kept = new Map(Object.entries(madeFrom.kept ?? {}));
    record.hasLateBase = !!madeFrom.lateBase;
    return record;
  }

  /** `markupValuesOf` gives the markup's defaults that a layout spells out. */
  static of(defaults: Arrangement, markupValuesOf: (id: string) => Values): DefaultsRecord {
    const record = new DefaultsRecord();
    for (const [parent, ids] of defaults.lists) for (const id of ids) record.place(id, parent);
    for (const id of defaults.absent) record.absent.add(id);
    for (const [id, entry] of defaults.entries) {
      const all = { ...markupValuesOf(id), ...entry.values };
      if (isEmpty(all)) continue;
      const [settings, values] = splitSettings(all);
      const recorded = [
        ...Object.entries(values),
        ...Object.entries(settings).map(([key, value]) => [SETTING + key, value] as const),
      ];
      if (recorded.length)
        record.#values.set(id, Object.fromEntries(recorded.map(([key, value]) => [key, abbreviate(value)])));
    }
    return record;
  }

  /**
   * Keeps what `earlier` says of the items that are no longer defaults, while the layout still mentions them. The
   * host page may have them again later, and they must not look like the user's own then.
   */
  carryOver(earlier: DefaultsRecord, isMentioned: (id: string) => boolean): this {
    const carried = new Set<string>();
    for (const [, ids] of earlier.lists) {
      for (const mentioned of ids.filter(isMentioned)) {
        let id: unknown = mentioned;
        for (
          ;
          typeof id === 'string' && earlier.has(id) && !this.has(id) && !carried.has(id);
          id = earlier.parentOf(id)
        )
          carried.add(id);
      }
    }
    for (const [parent, ids] of earlier.lists)
      this.placeBesideNeighbors(parent, ids, new Set(ids.filter((id) => carried.has(id))));
    for (const id of carried) {
      const values = earlier.#values.get(id);
      if (values) this.#values.set(id, values);
      this.absent.add(id);
    }
    this.kept = new Map([...earlier.kept].filter(([id]) => isMentioned(id)));
    return this;
  }

  hasType(id: string): boolean {
    return !!this.#values.get(id)?.type;
  }

  /** The values of an entry that are not its recorded defaults. */
  choicesIn(id: string, values: Values): Values {
    const [settings, rest] = splitSettings(values);
    const recorded = this.#values.get(id) ?? {};
    const chosen = (fields: object, prefix = ''): Fields =>
      Object.fromEntries(
        Object.entries(fields).filter(([key, value]) => recorded[prefix + key] !== abbreviate(value)),
      );
    return joinSettings(chosen(settings, SETTING), chosen(rest));
  }

  toJSON(moved: string[] = []): MadeFrom {
    const unlessEmpty = (ids: Iterable<string>): string[] | undefined =>
      [...ids].length ? [...ids] : undefined;
    const containers = [...this.lists].filter(([parent, ids]) => typeof parent === 'string' && ids.length);
    return defined({
      children: Object.fromEntries(containers) as MadeFrom['children'],
      closed: unlessEmpty(this.childrenOf(CLOSED)),
      removed: unlessEmpty(this.childrenOf(REMOVED)),
      absent: unlessEmpty(this.absent),
      values: this.#values.size ? Object.fromEntries(this.#values) : undefined,
      moved: unlessEmpty(moved),
      kept: this.kept.size ? Object.fromEntries(this.kept) : undefined,
      lateBase: this.hasLateBase || undefined,
    });
  }
}
