/** Makes text fit to show on one line. */

const MAX_SHOWN_LENGTH = 240;

/** Collapses text to one line, and cuts a long one at a word boundary. */
export function shortened(text: string): string {
  const collapsed = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  // Only the start of a long text is split into characters.
  const characters = [...collapsed.slice(0, MAX_SHOWN_LENGTH * 10)];
  const line = characters.slice(0, MAX_SHOWN_LENGTH).join('');
  return characters.length > MAX_SHOWN_LENGTH ? `${line.replace(/ \S{0,24}$/, '')}…` : line;
}
