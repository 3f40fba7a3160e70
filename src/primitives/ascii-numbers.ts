const DIGIT = /\p{Nd}/gu;

/** Unicode keeps each script's digits together, from 0 to 9. One such run may directly follow another. */
function valueOf(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (String.fromCodePoint(first - 1).match(DIGIT)) first--;
  return (code - first) % 10;
}

/** Rewrites numbers as other keyboards type them, such as `٣٣٫٥٪` or `３００ｐｘ`, and drops invisible direction marks. */
export const toAsciiNumbers = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(DIGIT, (digit) => String(valueOf(digit)))
    .replaceAll('٫', '.')
    .replaceAll('٪', '%')
    .replace(/\p{Bidi_Control}/gu, '');
