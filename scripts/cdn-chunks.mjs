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
  let shared, publicNames;

  function inEntry({ type, specifiers }) {
    if (type !== 'ExportNamedDeclaration') return undefined;
    const list = (chosen, format) =>
      chosen.map(({ local, exported }) => format(local.name, exported.name)).join();
    const exported = specifiers.filter(({ exported }) => publicNames.includes(exported.name));
    return `${shared} ??= {${list(specifiers, (local, name) => `${name}:${local}`)}};
      export {${list(exported, (local, name) => `${local} as ${name}`)}};`;
  }

  function inChunk({ type, source, specifiers }) {
    if (source?.value !== `./${entryFileName}`) return undefined;
    if (type !== 'ImportDeclaration') throw new Error('A chunk cannot export again what the entry exports.');
    const names = specifiers.map(({ imported, local }) => `${imported.name}:${local.name}`);
    return names.length ? `const {${names}} = ${shared};` : '';
  }

  return {
    name: 'cdn-chunks',
    buildEnd() {
      const modules = [...this.getModuleIds()].sort().map((id) => this.getModuleInfo(id));
      // Two builds on one page must not share their code.
      const hash = createHash('sha256')
        .update(modules.map(({ code }) => code).join())
        .digest('hex');
      shared = `globalThis[Symbol.for('widget-interface ${hash.slice(0, 8)}')]`;
      publicNames = modules.find(({ isEntry }) => isEntry).exports;
    },
    renderChunk(code, { isEntry, imports }) {
      if (isEntry && imports.length)
        throw new Error(`The CDN entry must stand alone, but imports ${imports}.`);
      return rewrite(code, this.parse(code), isEntry ? inEntry : inChunk);
    },
  };
}
