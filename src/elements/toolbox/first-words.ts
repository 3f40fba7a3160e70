import type { Json } from '../../format/layout.js';

const MAX_LENGTH = 40;

function* textsIn(value: Json): Generator<string> {
  if (typeof value === 'string') yield value;
  if (!value || typeof value !== 'object') return;
  // Keys such as `id` hold text that the user never wrote.
  for (const [key, member] of Object.entries(value)) if (!/^(id|key|uuid)$/.test(key)) yield* textsIn(member);
}

/** The start of the text in some user data, on one line. */
export function firstWords(data: Json): string {
  let words = '';
  for (const text of textsIn(data)) {
    words = `${words} ${text.trim().slice(0, 10 * MAX_LENGTH)}`.replace(/\s+/g, ' ').trim();
    const characters = [...words];
    if (characters.length > MAX_LENGTH) return `${characters.slice(0, MAX_LENGTH).join('').trimEnd()}…`;
  }
  return words;
}
