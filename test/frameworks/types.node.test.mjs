import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { installToolkit } from './install-toolkit.mjs';

const CHECKERS = {
  react: ['typescript/bin/tsc'],
  vue: ['vue-tsc/bin/vue-tsc.js'],
  svelte: ['svelte-check/bin/svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'machine'],
};

/** The errors that a type checker finds in a folder, one a line. */
function errorsIn(folder, [checker, ...flags]) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [join(import.meta.dirname, 'node_modules', checker), ...flags],
    { cwd: join(import.meta.dirname, folder), encoding: 'utf8' },
  );
  assert.equal(stderr, '');
  return stdout.split('\n').filter((line) => /\berror TS| ERROR /.test(line));
}

describe('types', () => {
  before(installToolkit);

  for (const [framework, checker] of Object.entries(CHECKERS)) {
    it(`${framework} compiles its app, but no wrong attribute, detail or setting`, () => {
      const errors = errorsIn(`apps/${framework}`, checker);
      // `WrongSettings` adds an error for each of its mistakes that does compile.
      assert.equal(errors.length, 13, errors.join('\n'));
      assert.match(errors[0], /Mistakes\..*Type '.+' is not assignable to type '.*boolean/);
      assert.match(errors[1], /Mistakes\..*Property 'collapsed' does not exist on type '.*from: Position/);
      // One for each property of grids, sections and stretched rows.
      for (const error of errors.slice(2)) assert.match(error, /Mistakes\..*Type '.+' is not assignable/);
    });
  }

  it('compiles the classes of the Angular and Lit apps', () => {
    assert.deepEqual(errorsIn('.', CHECKERS.react), []);
  });
});
