import { randomUUID } from 'node:crypto';
import Database from 'better-sqlite3';

/** A layout's text and tag, for each visitor and dashboard name. Every statement is bound to one visitor. */
export class LayoutDatabase {
  #select;
  #upsert;
  #database;

  constructor(file) {
    const database = (this.#database = new Database(file));
    database.pragma('journal_mode = WAL');
    // A page forgets a change once it is acknowledged, so by then it has to be on the disk.
    database.pragma('synchronous = FULL');
    database.exec(`
      CREATE TABLE IF NOT EXISTS layouts (
        visitor TEXT NOT NULL,
        name TEXT NOT NULL,
        etag TEXT NOT NULL,
        json TEXT NOT NULL,
        PRIMARY KEY (visitor, name)
      ) STRICT`);
    this.#select = database.prepare('SELECT etag, json FROM layouts WHERE visitor = ? AND name = ?');
    this.#upsert = database.prepare('REPLACE INTO layouts (visitor, name, etag, json) VALUES (?, ?, ?, ?)');
  }

  /** Returns `{ etag, json }`, or undefined if there is no layout yet. */
  read(visitor, name) {
    return this.#select.get(visitor, name);
  }

  /** Writes only if `allows` accepts the current tag (undefined for none). Returns the new tag, or null. */
  writeIf(visitor, name, json, allows) {
    const write = this.#database.transaction(() => {
      if (!allows(this.read(visitor, name)?.etag)) return null;
      const etag = `"${randomUUID()}"`;
      this.#upsert.run(visitor, name, etag, json);
      return etag;
    });
    // Locking before the check makes it one step with the write, also for processes that share the file.
    return write.immediate();
  }
}
