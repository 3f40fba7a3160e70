// A Rollup plugin for the CDN build: all that `elements/dashboard/preload.ts` loads is one file, which imports no other.
// Left alone, Rollup would make a file of each lazy module, and more of the code that they share: two rounds of requests.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const PRELOAD = resolve('dist/elements/dashboard/preload.js');
const CONTENT = resolve('dist/features/content');

/** A widget's content must not wait for that file, so it gets its own copy of what they share. None holds state. */
const COPIED = [
  'features/widget-types/settings.js',
  'locales/en.js',
  'locales/stock-names.js',
  'ui/form.styles.js',
].map((path) => resolve('dist', path));
const COPY = '?copy';

/** The modules, and all that they import statically. */
function withImports(ids, getModuleInfo) {
  const found = new Set(ids);
  for (const id of found) for (const imported of getModuleInfo(id).importedIds) found.add(imported);
  return found;
}

function modulesOfChunk({ getModuleIds, getModuleInfo }) {
  const entries = [...getModuleIds()].filter((id) => getModuleInfo(id).isEntry);
  const inEntry = withImports(entries, getModuleInfo);
  const lazy = getModuleInfo(PRELOAD).importedIds.flatMap((id) => getModuleInfo(id).dynamicallyImportedIds);
  return new Set([...withImports(lazy, getModuleInfo)].filter((id) => !inEntry.has(id)));
}

export const interactionChunk = {
  name: 'interaction-chunk',
  resolveId: {
    order: 'pre',
    handler(source, importer) {
      const isForContent = importer?.startsWith(CONTENT) || importer?.endsWith(COPY);
      const id = isForContent && resolve(dirname(importer), source);
      return COPIED.includes(id) ? id + COPY : null;
    },
  },
  load(id) {
    if (!id.endsWith(COPY)) return null;
    const path = id.slice(0, -COPY.length);
    return { code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') };
  },
  outputOptions(options) {
    let modules;
    const manualChunks = (id, graph) =>
      (modules ??= modulesOfChunk(graph)).has(id) ? 'interaction' : undefined;
    return { ...options, manualChunks, onlyExplicitManualChunks: true };
  },
};
