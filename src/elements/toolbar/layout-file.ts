/** Exports a layout to a file, and reads one from a file. */

import { LayoutError } from '../../format/layout-error.js';
import type { Layout } from '../../format/layout.js';
import { MAX_BYTES } from '../../format/limits.js';
import { parseLayout } from '../../format/parse.js';

/** The size of the largest layout if an editor saves it as UTF-16, with a byte-order mark and a final line break. */
const MAX_FILE_BYTES = 2 * MAX_BYTES + 6;

/** Indenting can make deeply nested settings 40 times larger, and the file must stay small enough to import. */
const INDENT_BELOW = MAX_BYTES / 64;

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
 * @throws {LayoutError} if the file is too large or is empty, or is a layout that cannot be read.
 */
export async function readLayoutFile(file: Blob): Promise<Layout | undefined> {
  if (file.size > MAX_FILE_BYTES) throw new LayoutError('', 'the file is larger than the limit of 5 MB');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const lenient = new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll('\0', '');
  if (!lenient.trim()) throw new LayoutError('', 'the file is empty');
  return looksLikeLayout(lenient) ? parseLayout(decode(bytes)) : undefined;
}

/** A damaged layout passes too, so that the user is told what is wrong with it. */
const looksLikeLayout = (text: string): boolean =>
  /"version"\s*:\s*"?\d/.test(text) && /"(rows|pages)"\s*:/.test(text);

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-32 and many binary files decode without an error, but contain null characters.
    if (!text.includes('\0')) return text;
  } catch {
    // Report the error below instead of guessing a code page: a wrong guess would silently garble headings.
  }
  const [readable] = new TextDecoder(encoding).decode(bytes).split(/[\0\uFFFD]/, 1);
  const line = readable.split(/\r\n?|\n/).length;
  throw new LayoutError('', `line ${line} is not UTF-8 or UTF-16 text. Save the file as UTF-8 and try again`);
}

/** JSON starts with an ASCII character, which has a zero byte in UTF-16. That works without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : 'utf-8';
}
