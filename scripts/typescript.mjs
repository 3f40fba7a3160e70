// Rollup plugins for TypeScript. Removing types is quick and checking them is slow, so the two run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const require = createRequire(import.meta.url);

/** Compiles each file by itself, with no check of its types. */
export function transpile() {
  // `import` would first scan all 9 MB of it for its exports.
  const ts = require('typescript');
  const { options } = ts.convertCompilerOptionsFromJson(require('../tsconfig.json').compilerOptions, '.');
  const compilerOptions = { ...options, importHelpers: true, sourceMap: true };

  return {
    name: 'transpile',
    resolveId(source, importer) {
      if (source === 'tslib') return require.resolve('tslib/tslib.es6.js');
      return importer && source.startsWith('.')
        ? resolve(dirname(importer), source.replace(/\.js$/, '.ts'))
        : null;
    },
    load(fileName) {
      if (!fileName.endsWith('.ts')) return null;
      const source = readFileSync(fileName, 'utf8');
      const { outputText, sourceMapText } = ts.transpileModule(source, { fileName, compilerOptions });
      return {
        code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''),
        map: { ...JSON.parse(sourceMapText), sourcesContent: [source] },
      };
    },
  };
}

/**
 * Starts `tsc` at once, in a process of its own. The plugin goes in the last bundle, where it waits for `tsc`, fails
 * the build on a type error, and copies the declarations into `dist/`.
 */
export function checkTypes() {
  // Not straight into `dist/`, which the build empties meanwhile.
  const folder = mkdtempSync(join(tmpdir(), 'widget-interface-types-'));
  const args = [require.resolve('typescript/bin/tsc'), '--emitDeclarationOnly', '--outDir', folder];
  const tsc = spawn(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  const exited = once(tsc, 'exit');
  process.once('exit', () => {
    tsc.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  return {
    name: 'check-types',
    async writeBundle() {
      const [status] = await exited;
      if (status !== 0) this.error('The types have errors, which are listed above.');
      cpSync(folder, 'dist', { recursive: true });
    },
  };
}
