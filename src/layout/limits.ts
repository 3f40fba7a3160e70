import { LayoutError } from './layout-error.js';

export const MAX_BYTES = 5 * 1024 * 1024;
export const MAX_ITEMS = 20_000;
export const MAX_DEPTH = 32;

/** Returns the text's size in UTF-8. */
export function checkSize(text: string): number {
  const bytes = text.length > MAX_BYTES ? text.length : new TextEncoder().encode(text).length;
  if (bytes > MAX_BYTES) throw new LayoutError('', 'the layout is larger than the limit of 5 MB');
  return bytes;
}

export function checkCount(items: number): void {
  if (items > MAX_ITEMS) throw new LayoutError('', 'the layout has more than the limit of 20,000 items');
}
