/** Exports a layout to a file, and reads one from a file. */

import { LayoutError } from '../../format/layout-error.js';
import type { Layout } from '../../format/layout.js';
import { MAX_BYTES } from '../../format/limits.js';
import { parseLayout } from '../../format/parse.js';
import { readText } from '../../platform/read-text.js';

/** The size of the largest layout if an editor saves it as UTF-16, with a byte-order mark and a final line break. */
const MAX_FILE_BYTES = 2 * MAX_BYTES + 6;

/** Indenting can make deeply nested settings 40 times larger, and the file must stay small enough to import. */
const INDENT_BELOW = MAX_BYTES / 64;

const REPLACEMENT_CHARACTER = '\uFFFD';

export function downloadLayout(layout: Layout): void {
  const compact = JSON.stringify(layout);
  const text = compact.length < INDENT_BELOW ? `${JSON.stringify(layout, null, 2)}\n` : compact;
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'layout.json' }).click();
  // Safari asks the user before it downloads, and reads the URL only after that.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Returns nothing if the file is no layout at all, such as a picture or another program's JSON.
 *
 * @throws {LayoutError} if the file is too large, is empty or is in another encoding, or is a layout that cannot be read.
 */
export async function readLayoutFile(file: Blob): Promise<Layout | undefined> {
  if (file.size > MAX_FILE_BYTES) throw new LayoutError('', 'the file is larger than the limit of 5 MB');
  const text = await readText(file);
  if (!text.trim()) throw new LayoutError('', 'the file is empty');
  if (!looksLikeLayout(text)) return undefined;
  if (text.includes(REPLACEMENT_CHARACTER)) await checkEncoding(file);
  return parseLayout(text);
}

/** A file that was saved as Latin-1 or the like would be imported with its accented letters lost. */
async function checkEncoding(file: Blob): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Only UTF-16 has zero bytes in JSON.
  if (bytes.includes(0)) return;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new LayoutError('', 'the file is not UTF-8. Save it with that encoding');
  }
}

/** A damaged layout passes too, so that the user is told what is wrong with it. */
const looksLikeLayout = (text: string): boolean =>
  /"version"\s*:\s*"?\d/.test(text) && /"(rows|pages)"\s*:/.test(text);
