import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const valuesOf = (attribute, html) =>
  [...html.matchAll(new RegExp(`<\\w+(?: [^<>]*?)? (?:${attribute})="([^"]*)"`, 'g'))].map(
    ([, value]) => value,
  );

/** The links in a built site that lead to no file or heading. VitePress itself checks neither headings nor menus. */
export function findDeadLinks(folder) {
  const pages = new Map(
    readdirSync(folder)
      .filter((name) => name.endsWith('.html') && !name.startsWith('example-'))
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
  const ids = new Map([...pages].map(([name, html]) => [name, valuesOf('id', html)]));

  function isAlive(link, from) {
    if (/^[a-z]+:/.test(link)) return true;
    if (link.startsWith('/')) return false;
    const { pathname, hash } = new URL(link, `file:///${from}`);
    const file = decodeURI(pathname).replace(/\/$/, '/index.html').slice(1);
    if (hash && ids.has(file)) return ids.get(file).includes(decodeURIComponent(hash.slice(1)));
    return existsSync(join(folder, file));
  }

  return [...pages].flatMap(([name, html]) =>
    valuesOf('href|src', html)
      .filter((link) => !isAlive(link, name))
      .map((link) => `${name}: ${link}`),
  );
}
