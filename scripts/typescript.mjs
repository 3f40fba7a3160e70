// Rollup plugins for TypeScript. Removing types is quick and checking them is slow, so the two run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import swc from '@swc/core';

const require = createRequire(import.meta.url);

const { target, experimentalDecorators, useDefineForClassFields, verbatimModuleSyntax } =
  require('../tsconfig.json').compilerOptions;

const jsc = {
  target: target.toLowerCase(),
  parser: { syntax: 'typescript', decorators: true },
  transform: { legacyDecorator: experimentalDecorators, useDefineForClassFields, verbatimModuleSyntax },
  externalHelpers: true,
};

/** The one helper that the compiled code imports. SWC's own is a copy of tslib's. */
const DECORATE = '@swc/helpers/_/_ts_decorate';

/** Compiles each file by itself, with no check of its types. */
export const transpile = {
  name: 'transpile',
  resolveId(source, importer) {
    if (source === DECORATE) return source;
    if (source === 'tslib') return require.resolve('tslib/tslib.es6.js');
    return importer && source.startsWith('.')
      ? resolve(dirname(importer), source.replace(/\.js$/, '.ts'))
      : null;
  },
  load(id) {
    if (id === DECORATE) return `export { __decorate as _ } from 'tslib';`;
    return id.endsWith('.ts') ? swc.transformFile(id, { jsc, swcrc: false, sourceMaps: true }) : null;
  },
};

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
