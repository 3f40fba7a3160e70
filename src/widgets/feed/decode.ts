/** A feed's text. Feeds and their servers often name the wrong encoding, so the bytes count for more. */
export function decode(bytes: Uint8Array, contentType = ''): string {
  // As a stream, so that a character which the size limit cut in two is dropped.
  const as = (encoding: string): string => new TextDecoder(encoding).decode(bytes, { stream: true });
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return as('utf-16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return as('utf-16be');

  const text = as('utf-8');
  // The feed's own word comes first: a server's is often just its default.
  const declared = [
    /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/i.exec(text.slice(0, 1024))?.[1],
    /charset\s*=\s*["']?([\w-]+)/i.exec(contentType)?.[1],
  ]
    .map(encodingNamed)
    .find((encoding) => encoding && !encoding.startsWith('utf-'));

  // This one has only 7 bits, and so always passes for UTF-8.
  if (declared === 'iso-2022-jp') return as(declared);
  if (first === 0xef || !text.includes('\ufffd')) return text;
  if (declared) return as(declared);
  // UTF-8 with a few broken bytes still has good characters beyond ASCII. A Western code page has none.
  return /[\u0080-\ufffc]/.test(text) ? text : as('windows-1252');
}

function encodingNamed(label: string | undefined): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
