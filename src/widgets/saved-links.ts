/** The `links` setting. An entry that is no link, or has an address that may not be shown, is kept but left out. */

import type { Json } from '../core.js';
import { hostOf, webAddress } from './address.js';

export type Link = { title: string; url: string };

/** A link that can be shown. */
export interface ShownLink extends Link {
  /** The absolute form of `url`. */
  href: string;
  /** Its place among all the saved entries. */
  index: number;
  entry: Record<string, Json>;
}

export const entriesIn = (saved: Json | undefined): Json[] =>
  Array.isArray(saved) ? saved : saved ? [saved] : [];

export const shownLinks = (entries: Json[]): ShownLink[] =>
  entries.flatMap((saved, index) => {
    const entry = (saved ?? {}) as Record<string, Json>;
    const href = webAddress(entry.url);
    const title = typeof entry.title === 'string' ? entry.title : '';
    return href ? [{ title, url: entry.url as string, href, index, entry }] : [];
  });

export const nameOf = ({ title, href }: ShownLink): string => title.trim() || hostOf(href);

/** Finds a link again after the list has been changed elsewhere, where it may have got another name or address. */
export function findAgain(link: ShownLink, before: ShownLink[], after: ShownLink[]): ShownLink | undefined {
  const isSame = (a: Link, b: Link): boolean => a.url === b.url && a.title === b.title;
  const same = after.filter((other) => isSame(other, link));
  const edited = after.filter((other) => !before.some((old) => isSame(old, other)));
  return (
    same.find(({ index }) => index === link.index) ??
    same.at(0) ??
    edited.find(({ url, title }) => url === link.url || (!!title && title === link.title))
  );
}
