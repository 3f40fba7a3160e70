// The TypeScript source of the model and the engine, bundled in memory so that plain `node --test` can import it.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const MODULES = [
  'engine/engine',
  'format/kinds',
  'format/layout',
  'format/limits',
  'format/parse',
  'format/widths',
  'layout/resolve-layout',
  'model/drop-targets',
  'model/fewest-moves',
  'model/follow-defaults',
  'model/free-grid/moves',
  'model/free-grid/place',
  'model/free-grid/resize',
  'model/free-grid/scale',
  'model/free-grid/settle',
  'model/grid/grid',
  'model/invariants',
  'model/item',
  'model/merge-values/merge-values',
  'model/reconcile',
  'model/saved-items',
  'model/serialize',
  'model/step',
  'model/tree',
  'stores/change-log',
];

const { outputFiles } = await build({
  stdin: {
    contents: MODULES.map((name) => `export * from './${name}.js';`).join('\n'),
    resolveDir: fileURLToPath(new URL('../../src', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
  // Otherwise each line of a stack trace would hold the whole data URL.
  footer: { js: '//# sourceURL=bundled-source.js' },
});

export default await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
