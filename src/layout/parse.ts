import { CHILD_KIND, type Kind, type Layout } from './format.js';
import { isObject, type Fields } from './json.js';
import { LayoutError, quote } from './layout-error.js';
import { checkCount, checkSize } from './limits.js';
import {
  readFields,
  readId,
  readIndex,
  readList,
  readObject,
  refuse,
  VALUE_READERS,
  type Reader,
} from './values.js';

/**
 * Checks a layout, or its JSON text, and returns a copy with its widths in their saved spelling.
 *
 * @throws {LayoutError} naming the path and the cause of the first fault.
 */
export function parseLayout(input: unknown): Layout {
  const data = typeof input === 'string' ? parseText(input) : input;
  if (!isObject(data)) refuse(data, '', 'a layout');
  checkVersion(data.version);
  if (data.rows === undefined && data.pages === undefined) refuse(undefined, 'rows', 'a list, or pages');
  if (data.rows !== undefined && data.pages !== undefined) {
    throw new LayoutError('pages', 'a layout has either rows or pages, not both');
  }

  const layout = readFields(data, layoutReaders(), '') as unknown as Layout;
  checkSize(JSON.stringify(layout));
  return layout;
}

function parseText(text: string): unknown {
  checkSize(text);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new LayoutError('', `the layout is not JSON (${(cause as Error).message})`, { cause });
  }
}

function checkVersion(version: unknown): void {
  if (version === 1) return;
  if (typeof version !== 'number' || !(version > 1)) refuse(version, 'version', 'the number 1');
  throw new LayoutError('version', `${version} is newer than this release can read, which is version 1`);
}

/** Readers for the top-level keys. They share the ids met so far, so they serve one layout. */
function layoutReaders(): Record<string, Reader> {
  const ids = new Set<string>();

  const claimId: Reader = (value, path) => {
    const id = readId(value, path);
    if (ids.has(id)) throw new LayoutError(path, `${quote(id)} appears twice`);
    checkCount(ids.add(id).size);
    return id;
  };

  const listOf =
    (read: Reader): Reader =>
    (value, path) =>
      Array.from(readList(value, path), (member, index) => read(member, `${path}[${index}]`));

  const entries = (kind: Kind, more?: Record<string, Reader>): Reader => {
    const required: Record<string, Reader> = { id: claimId };
    if (kind !== 'widget') required[`${CHILD_KIND[kind]}s`] = entries(CHILD_KIND[kind]);
    const readers = { ...VALUE_READERS[kind], ...more, ...required };

    return listOf((value, path): Fields => {
      const entry = readObject(value, path);
      for (const key in required) if (entry[key] === undefined) required[key](undefined, `${path}.${key}`);
      return readFields(entry, readers, path);
    });
  };

  const shelved = entries('widget', { column: readId, index: readIndex });
  return {
    rows: entries('row'),
    pages: entries('page'),
    activePage: readId,
    closed: shelved,
    absent: shelved,
    removed: listOf(claimId),
  };
}
