// What the package's modules export at run time, and the languages that its locales register.
import { pathToFileURL } from 'node:url';

/** Every copy of the toolkit on a page finds translations here, also a locale file from an earlier release. */
const LOCALES = Symbol.for('widget-interface locales');

export async function moduleNames(entries) {
  const names = {};
  // The single files have no types, and need a browser.
  for (const { subpath, file } of entries.filter(({ types }) => types)) {
    const module = await import(pathToFileURL(file));
    names[`exports of ${subpath}`] = Object.keys(module);
  }
  names.languages = [...(globalThis[LOCALES]?.entries.keys() ?? [])];
  return names;
}
