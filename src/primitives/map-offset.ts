/** How many characters before an offset identify its place. The longest that can be found is used. */
const CONTEXT_LENGTHS = [64, 16, 4];

/** Where an offset in `before`, such as a caret's, is in `after`, an edited version of that text. */
export function mapOffset(before: string, after: string, offset: number): number {
  if (after.startsWith(before.slice(0, offset))) return offset;
  const fromEnd = after.length - (before.length - offset);
  const hasSameEnd = after.endsWith(before.slice(offset));
  // Every text has the same empty end, so that proves nothing for an offset at the very end.
  if (offset < before.length ? hasSameEnd : after.endsWith(before)) return fromEnd;

  for (const length of CONTEXT_LENGTHS) {
    const context = before.slice(Math.max(0, offset - length), offset);
    const start = offset - context.length;
    const [nearest] = [after.indexOf(context, start), after.lastIndexOf(context, start)]
      .filter((index) => index >= 0)
      .sort((a, b) => Math.abs(a - start) - Math.abs(b - start));
    if (nearest !== undefined) return nearest + context.length;
  }
  return hasSameEnd ? fromEnd : Math.min(offset, after.length);
}
