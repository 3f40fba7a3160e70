// A Rollup plugin for the CDN build: chunks reach the entry's code through a global symbol, and not by importing it.
//
// A CMS loads the entry as `widget-interface.js?ver=2` or under a hashed name. A chunk's import of the plain name would
// then run a second copy of the toolkit, or a stale one from the cache. The usual cure, an entry that only imports a
// shared chunk, costs a second round trip before the first paint.
import { createHash } from 'node:crypto';
import { editedCode } from './edited-code.mjs';

/** Replaces statements of `code`. `replace(node)` gives the new text, or nothing to keep the statement. */
function rewrite(code, { body }, replace) {
  return editedCode(code, (text) => {
    for (const node of body) {
      const replacement = replace(node);
      if (replacement !== undefined) text.overwrite(node.start, node.end, replacement);
    }
  });
}

export function cdnChunks(entryFileName) {
  let build, shared, publicNames;

  // The entry hands over a list, in the order of `names`, which spares it a name for each of some 200 values.
  function inEntry({ type, specifiers }, names) {
    if (type !== 'ExportNamedDeclaration') return undefined;
    const localName = (name) => specifiers.find(({ exported }) => exported.name === name).local.name;
    return `${shared} ??= [${names.map(localName)}];
      export {${publicNames.map((name) => `${localName(name)} as ${name}`)}};`;
  }

  function inChunk({ type, source, specifiers }, names) {
    if (source?.value !== `./${entryFileName}`) return undefined;
    if (type !== 'ImportDeclaration') throw new Error('A chunk cannot export again what the entry exports.');
    const taken = specifiers.map(({ imported, local }) => `${names.indexOf(imported.name)}:${local.name}`);
    return taken.length ? `const {${taken}} = ${shared};` : '';
  }

  return {
    name: 'cdn-chunks',
    buildEnd() {
      const modules = [...this.getModuleIds()].sort().map((id) => this.getModuleInfo(id));
      // Two builds on one page must not share their code.
      const hash = createHash('sha256')
        .update(modules.map(({ code }) => code).join())
        .digest('hex');
      build = `'widget-interface ${hash.slice(0, 8)}'`;
      shared = `globalThis[Symbol.for(${build})]`;
      publicNames = modules.find(({ isEntry }) => isEntry).exports;
    },
    // For src/platform/replaced-entry.ts.
    resolveImportMeta: (property) => (property === 'build' ? build : null),
    renderChunk(code, { isEntry, imports }, _options, { chunks }) {
      if (isEntry && imports.length)
        throw new Error(`The CDN entry must stand alone, but imports ${imports}.`);
      const names = chunks[entryFileName].exports;
      return rewrite(code, this.parse(code), (node) => (isEntry ? inEntry : inChunk)(node, names));
    },
  };
}
