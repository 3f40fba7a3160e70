import { isEmpty, sameJson } from '../format/json.js';
import type { Layout, Values } from '../format/layout.js';
import type { Writes } from '../format/sync-record.js';
import { replaceLayout, type Replacement, type Transaction } from '../model/change.js';
import { merge } from '../model/merge.js';
import { difference, patched, splitSettings } from '../model/patch.js';
import { reconcile } from '../model/reconcile.js';
import { replay } from '../model/replay.js';
import { isMove, type Step, type ValuesStep } from '../model/step.js';
import type { Tree } from '../model/tree.js';
import { closeToKeep, userDataOf } from '../model/user-data.js';
import { randomId } from '../primitives/ids.js';

/** How long to remember a saved change, in ms, in case another writer overwrote it. A read shows that in seconds. */
const REMEMBER_SAVED_MS = 30_000;

export type LoggedChange = (Replacement & { isReset?: boolean }) | { steps: Step[] };

export type LogEntry = LoggedChange & {
  /** The visit that made the change, and the change's number in that visit. A layout's `writes` name both. */
  writer: string;
  position: number;
  savedAt?: number;
};

/**
 * The changes that a store may not have. The unsaved ones are replayed on whatever it turns out to hold.
 * Repeated edits of a value, or moves of an item, are joined, so that they do not make the log longer.
 */
export class ChangeLog {
  readonly writer = randomId();
  /** For this visit, and each whose waiting changes it has taken over, the position of the last change. */
  readonly positions: Writes = {};
  /** When this visit made its last change. */
  changedAt = 0;

  /** Oldest first. */
  #entries = new Set<LogEntry>();
  /** The entries that the next change of the same thing may join. */
  readonly #joinable = new Map<string, LogEntry>();
  #sealedAt = 0;

  /** Oldest first. */
  get unsaved(): LogEntry[] {
    return [...this.#entries].filter(({ savedAt }) => !savedAt);
  }

  get hasUnsaved(): boolean {
    for (const { savedAt } of this.#entries) if (!savedAt) return true;
    return false;
  }

  append({ change, steps, isInverse }: Transaction): void {
    const { writer } = this;
    this.changedAt = Date.now();
    const position = (this.positions[writer] = (this.positions[writer] ?? 0) + 1);
    if ('layout' in change && !isInverse) {
      const { type, layout, keepsUserData } = change;
      if (!keepsUserData) this.#entries.clear();
      this.#add({ layout, keepsUserData, isReset: type === 'reset', writer, position });
    } else if (steps.some(isMove)) {
      this.#add({ steps, writer, position });
    } else {
      for (const step of (steps as ValuesStep[]).flatMap(splitByKey))
        this.#add({ steps: [step], writer, position });
    }
  }

  /** Takes over changes that another visit could not save. They go before this visit's own. */
  adopt(entries: LogEntry[]): void {
    for (const { writer, position } of entries) this.positions[writer] = position;
    const isOwn = ({ writer }: LogEntry): boolean => writer === this.writer;
    const all = [...this.#entries];
    this.#entries = new Set([...all.filter((entry) => !isOwn(entry)), ...entries, ...all.filter(isOwn)]);
  }

  /** Adds a draft's changes, after all others. */
  include(entries: LogEntry[]): void {
    for (const entry of entries) {
      this.positions[entry.writer] = entry.position;
      this.#entries.add(entry);
    }
    this.#joinable.clear();
  }

  /**
   * Call when the changes so far are written or set aside. Later changes are not joined to them, so that no change is
   * replayed on a layout that already has it. Returns the function to call if the write certainly failed.
   */
  seal(): () => void {
    const previous = this.#sealedAt;
    const sealedAt = (this.#sealedAt = this.positions[this.writer] ?? 0);
    this.#joinable.clear();
    return () => {
      if (this.#sealedAt !== sealedAt) return;
      this.#sealedAt = previous;
      this.#joinable.clear();
      const reopened = this.unsaved.filter(
        ({ writer, position }) => writer === this.writer && position > previous,
      );
      for (const entry of reopened) this.#entries.delete(entry);
      for (const entry of reopened) this.#add(entry);
    };
  }

  /** Marks the changes that the store has. A change that the store has lost counts as unsaved again. */
  markSaved(writes: Writes): void {
    const now = Date.now();
    for (const entry of this.#entries) {
      if (entry.savedAt && now - entry.savedAt > REMEMBER_SAVED_MS) this.#entries.delete(entry);
      else entry.savedAt = entry.position <= writes[entry.writer] ? (entry.savedAt ?? now) : undefined;
    }
  }

  /** Call when the unsaved changes turn out to change nothing in the store. */
  dropUnsaved(): void {
    this.drop(this.unsaved);
  }

  drop(entries: LogEntry[]): void {
    for (const entry of entries) this.#entries.delete(entry);
    this.#joinable.clear();
  }

  /** Arranges the tree as `stored`, with the unsaved changes on top. */
  replayOnto(tree: Tree, stored: Layout, entries = this.unsaved): void {
    merge(tree, stored);
    replayEntries(tree, entries);
  }

  #add(entry: LogEntry): void {
    const step = 'steps' in entry && entry.steps.length === 1 ? entry.steps[0] : undefined;
    const key = step && joinKeyOf(step);
    if (!key) {
      // A joined entry moves to the end of the log, and must not pass an addition, a deletion or a load.
      this.#joinable.clear();
    } else {
      const earlier = this.#joinable.get(key);
      const joined = earlier && 'steps' in earlier && join(earlier.steps[0], step);
      if (joined) {
        this.#entries.delete(earlier);
        entry = { ...entry, steps: [joined] };
      }
      this.#joinable.set(key, entry);
    }
    this.#entries.add(entry);
  }
}

export function replayEntries(tree: Tree, entries: LogEntry[]): void {
  for (const entry of entries) {
    if ('layout' in entry) {
      replaceLayout(tree, entry);
    } else {
      const [step, ...others] = entry.steps;
      if (step && !isMove(step) && !others.length) recoverDeleted(tree, step);
      replay(tree, entry.steps, 'ours');
    }
  }
  if (entries.length) reconcile(tree);
}

/** One step for each value or setting that a step changes, with that value alone. */
function splitByKey({ item, from, to }: ValuesStep): ValuesStep[] {
  const [[oldSettings, oldValues], [settings, values]] = [difference(to, from), difference(from, to)].map(
    (patch) => splitSettings(patch as Values),
  );
  const step = (from: object, to: object): ValuesStep => ({ type: 'values', item, from, to });
  return [
    ...Object.entries(values).map(([key, value]) =>
      step({ [key]: Reflect.get(oldValues, key) }, { [key]: value }),
    ),
    ...Object.entries(settings).map(([key, value]) =>
      step({ settings: { [key]: oldSettings[key] } }, { settings: { [key]: value } }),
    ),
  ];
}

/** Names the value that a step changes. All moves within the layout have one name, since their order matters. */
function joinKeyOf(step: Step): string | undefined {
  if (!isMove(step))
    return JSON.stringify([step.item.id, Object.keys(step.to), Object.keys(step.to.settings ?? {})]);
  return [step.from, step.to].every(({ parent }) => parent && parent.kind !== 'list') ? 'move' : undefined;
}

function join(earlier: Step, later: Step): Step | undefined {
  if (earlier.item !== later.item) return undefined;
  // A change from elsewhere may have come between two edits.
  if (!isMove(later) && !sameJson(earlier.to, later.from)) return undefined;
  return { ...later, from: earlier.from } as Step;
}

/** What the user wrote in a widget that has since been deleted elsewhere comes back with it, closed. */
function recoverDeleted(tree: Tree, { item: edited, from, to }: ValuesStep): void {
  const existing = tree.get(edited.id);
  const widget = existing?.isWidget ? existing : edited;
  if (!tree.isGone(widget.parent) || isEmpty(userDataOf(tree, widget, to))) return;
  tree.assign(widget, patched(edited.values, from));
  closeToKeep(tree, widget);
}
