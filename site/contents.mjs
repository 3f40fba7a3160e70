// The manual's table of contents, from the list of pages in the README.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './paths.mjs';

/** A table row or list item that starts with a link, and goes on to say what the page is about. */
const ENTRY = /^[|-] +\[(?<title>.+?)\]\((?<path>[^)#]+\.md)\)[ |:]*(?<about>[^|\n]*)/gm;

export const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8').replaceAll('\r\n', '\n');

/** The groups of pages under the README's heading "Manual". A subheading there starts a group. */
function listedGroups() {
  const section = read('README.md')
    .split(/^## /m)
    .find((text) => text.startsWith('Manual\n'));
  if (!section) throw new Error('README.md has no heading "Manual", under which the site finds its pages.');
  return section.split(/^### /m).map((text) => ({
    title: text.split('\n')[0],
    pages: [...text.matchAll(ENTRY)].map(({ groups }) => ({ ...groups, about: groups.about.trim() })),
  }));
}

/** Every page, as `[{ title, pages: [{ title, path, about }] }]`. Those that the README does not list come last. */
export function tableOfContents() {
  const groups = listedGroups();
  const listed = groups.flatMap(({ pages }) => pages.map(({ path }) => path));
  const unlisted = [...readdirSync(join(REPOSITORY, 'docs')).map((name) => `docs/${name}`), 'CHANGELOG.md']
    .filter((path) => path.endsWith('.md') && !listed.includes(path))
    .map((path) => ({ title: read(path).match(/^# (.+)/m)?.[1] ?? path, path, about: '' }));
  return [...groups, { title: 'More', pages: unlisted }].filter(({ pages }) => pages.length);
}
