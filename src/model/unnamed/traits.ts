import { fingerprint } from '../../format/fingerprint.js';

/** What an item that has no id can be recognised by. Any of these may be empty. */
export interface Description {
  /** Its heading or label. */
  name: string;
  /** For a widget, where its content comes from. For a container, its first widget. */
  source: string;
  /** For a widget, the start of its text. For a container, its last widget. */
  content: string;
  /** A widget's type, or a column's width. */
  shape: string;
  language: string;
}

/** A description as a layout stores it: a short hash of each part, so that none of the host page's text is stored. */
export type Traits = string;

/** `words` is the name without its numbers, which may be counts. */
const PARTS = ['name', 'words', 'source', 'content', 'shape', 'language'] as const;

export type Part = (typeof PARTS)[number];

export const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '');

const hash = (text: string): string => text && Number(fingerprint(text).split(':')[1]).toString(36).slice(-5);

export function traitsOf(description: Description): Traits {
  const parts = { ...description, words: lettersOf(description.name) };
  return PARTS.map((part) => hash(parts[part])).join('.');
}

export const partOf = (traits: Traits, part: Part): string => traits.split('.')[PARTS.indexOf(part)] ?? '';
