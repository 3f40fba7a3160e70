/**
 * Unsaved changes wait in the browser until a visit by their owner can save them. Each visit has its own record, so
 * two tabs never overwrite each other's. A layout's `writes` say which changes it has, so none is applied twice.
 */

import type { Fields } from '../../format/json.js';
import { emptyLayout, type Layout } from '../../format/layout.js';
import { parseLayout } from '../../format/parse.js';
import { withFewestMoves } from '../../model/fewest-moves.js';
import { merge } from '../../model/merge.js';
import { toJSON } from '../../model/serialize.js';
import type { Tree } from '../../model/tree.js';
import { randomId } from '../../primitives/ids.js';
import type { ChangeLog, LogEntry } from '../change-log.js';
import type { ReadResult } from '../stored-layout.js';
import { entriesFromJson, entriesToJson, type EntryJson } from './entry-json.js';
import { readRecords, removeRecord, writeRecord } from './records.js';

interface WaitingRecord extends Fields {
  /** The owner of the layout that the changes were made to, if it had one. */
  owner?: string;
  /** The owners who have said that the changes are not theirs. */
  declinedBy?: string[];
  entries: EntryJson[];
  /** When the last change was made. */
  time: number;
}

/** Asks whether the changes from a time are the user's own. It resolves to nothing if they do not answer. */
export type AskOwner = (time: number) => Promise<boolean | undefined>;

export class WaitingChanges {
  readonly #tree: Tree;
  readonly #address: string;
  /** The writers whose changes the present user was asked about. */
  #asked = new Set<string>();
  /** For each writer whose changes the user has claimed, the owner of the layout that they were looking at. */
  readonly #claims = new Map<string, string | undefined>();

  constructor(tree: Tree, address: string) {
    this.#tree = tree;
    this.#address = address;
  }

  /** Keeps a visit's own unsaved changes. */
  keep(log: ChangeLog, owner: string | undefined): void {
    const entries = log.unsaved.filter(({ writer }) => writer === log.writer);
    if (!entries.length) return;
    log.seal();
    writeRecord(this.#prefix + log.writer, {
      owner,
      time: log.changedAt,
      entries: entriesToJson(this.#tree, entries),
    });
  }

  /** Removes the records whose changes a log has seen saved. */
  dropSaved(log: ChangeLog): void {
    const unsaved = new Set(log.unsaved.map(({ writer }) => writer));
    for (const [writer, { entries }] of this.#records) {
      const isSaved =
        !unsaved.has(writer) && entries.every(({ position }) => position <= log.positions[writer]);
      if (isSaved) removeRecord(this.#prefix + writer);
    }
  }

  /** The changes that belong to a layout, and that neither it nor the log has. */
  changesFor(read: ReadResult, log: ChangeLog): LogEntry[] {
    this.#convertUnsentLayout(read);
    return this.#records.flatMap(([writer, record]) => {
      if (writer === log.writer || !this.#belongsTo(read, log, writer, record)) return [];
      const saved = read.sync?.writes?.[writer] ?? 0;
      if (record.entries.every(({ position }) => position <= saved)) removeRecord(this.#prefix + writer);
      const known = Math.max(saved, log.positions[writer] ?? 0);
      const entries = record.entries.filter(({ position }) => position > known);
      return entries.length ? this.#checked(writer, entries, read, log) : [];
    });
  }

  /** Asks once about each record whose owner cannot be told. Resolves to whether the user has claimed any. */
  async askAboutUnknown(read: ReadResult, log: ChangeLog, ask: AskOwner): Promise<boolean> {
    const owner = read.sync?.owner;
    const asked = this.#asked;
    const unknown = this.#records.filter(
      ([writer, record]) =>
        (!record.owner || (read.layout && !owner)) &&
        writer !== log.writer &&
        !log.positions[writer] &&
        !asked.has(writer) &&
        !this.#belongsTo(read, log, writer, record) &&
        !record.declinedBy?.includes(owner ?? ''),
    );
    for (const [writer] of unknown) asked.add(writer);

    let hasClaimed = false;
    for (const [writer, record] of unknown) {
      const answer = await ask(record.time);
      if (asked !== this.#asked) return false;
      hasClaimed ||= !!answer;
      if (answer) this.#claims.set(writer, owner);
      // Its own tab may have saved the record, or added to it, while the user was asked.
      const latest = this.#records.find(([other]) => other === writer)?.[1];
      if (answer === false && owner && latest)
        writeRecord(this.#prefix + writer, { ...latest, declinedBy: [...(latest.declinedBy ?? []), owner] });
    }
    return hasClaimed;
  }

  /** Call when the layout may be another user's. What the last user answered does not hold for the next. */
  forgetAnswers(): void {
    this.#asked = new Set();
    this.#claims.clear();
  }

  /** Call when the user leaves the page. Changes that no read has taken over yet are asked about again. */
  forgetClaims(): void {
    for (const writer of this.#claims.keys()) this.#asked.delete(writer);
    this.#claims.clear();
  }

  get #prefix(): string {
    return `widget-interface unsaved ${this.#address} `;
  }

  get #records(): [writer: string, record: WaitingRecord][] {
    return readRecords().flatMap(([key, record]): [string, WaitingRecord][] => {
      const writer = key.slice(this.#prefix.length);
      const isOurs = key.startsWith(this.#prefix) && /^\w+$/.test(writer) && Array.isArray(record.entries);
      return isOurs ? [[writer, record as WaitingRecord]] : [];
    });
  }

  #belongsTo({ sync }: ReadResult, log: ChangeLog, writer: string, { owner }: WaitingRecord): boolean {
    if (sync?.writes?.[writer] || (owner && owner === sync?.owner)) return true;
    // This visit's own write may have given the layout an owner since the claim.
    return (
      this.#claims.has(writer) && (this.#claims.get(writer) === sync?.owner || !!sync?.writes?.[log.writer])
    );
  }

  /** Stored changes are untrusted input. If they do not give a valid layout, they stay in storage, unused. */
  #checked(
    writer: string,
    json: EntryJson[],
    { layout = emptyLayout() }: ReadResult,
    log: ChangeLog,
  ): LogEntry[] {
    const tree = this.#tree;
    try {
      const entries = entriesFromJson(tree, writer, json);
      tree.dryRun(() => {
        log.replayOnto(tree, layout, entries);
        parseLayout(toJSON(tree));
      });
      return entries;
    } catch (error) {
      console.error('widget-interface: unsaved changes from an earlier visit cannot be read.', error);
      return [];
    }
  }

  /** An earlier release kept the whole layout, and in `after` the marks of the writes that it may follow. */
  #convertUnsentLayout({ layout: stored, sync }: ReadResult): void {
    const key = `widget-interface unsent ${this.#address}`;
    const { after, layout, time }: Fields = readRecords().find(([other]) => other === key)?.[1] ?? {};
    // A layout that has `writes` has been changed since, so the difference from it is not the user's changes.
    if (!stored || !sync || sync.writes || !Array.isArray(after) || !after.includes(sync.owner)) return;
    const tree = this.#tree;
    let unsent: Layout;
    try {
      unsent = parseLayout(layout);
    } catch {
      return removeRecord(key);
    }
    const writer = randomId();
    const entries = tree.dryRun(() => {
      merge(tree, stored);
      const steps = tree.plan(() => withFewestMoves(tree, () => merge(tree, unsent)));
      return entriesToJson(tree, [{ steps, writer, position: 1 }]);
    });
    writeRecord(this.#prefix + writer, { owner: sync.owner, entries, time });
    removeRecord(key);
  }
}
