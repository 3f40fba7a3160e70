// A program written against a release keeps working, so a released name goes away only with an upgrade step.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { onlyDocumented } from './documented-names.mjs';
import { readPublicNames, subtract } from './public-names.mjs';
import { hashOf, readReleases } from './releases.mjs';
import { removedNames } from './removed-names.mjs';

/** Add a line for each release, as `npm run names:add` prints it. Never change or remove one. */
const HASHES = {
  '0.1.0': '126c3f1dd806b0b6b098a48cfc6c7beeea46349f3bf5b02a1b389a4d029a43fe',
  '4f830b4': '4313efd3ab02c147bcda2b66eeb9991e24e71958c5d676c161fb5af8a38b084a',
  '0.2.0': '73cd8c5cc5d975ee06168ad5da7687c10bfa5467ba3b638087ee43b781267f72',
};

const releases = readReleases();

describe('the lists of released names', () => {
  it('are all there, and unchanged', () => {
    const hashes = Object.fromEntries(releases.map(({ version, names }) => [version, hashOf(names)]));
    assert.deepEqual(hashes, HASHES);
  });
});

describe('a name', () => {
  it('is frozen only if the manual documents it', () => {
    const names = {
      tags: ['wi-widget', 'wi-wid'],
      'package subpaths': ['./locales/fr', './dist/cdn/chunk.js'],
    };
    assert.deepEqual(onlyDocumented(names), { tags: ['wi-widget'], 'package subpaths': ['./locales/fr'] });
  });

  it('counts as removed only in a "Removed" table, for its own group, and with an upgrade step', () => {
    const changelog = [
      '### Removed',
      '| Name | From | To upgrade |',
      '| `a`, `b` | slots of `<wi-row>`, tags | Use `c` |',
      '| `d` | tags |  |',
      '### Changed defaults',
      '| `e` | tags | Use `f` |',
    ].join('\n');
    assert.deepEqual(removedNames(changelog), { 'slots of <wi-row>': ['a', 'b'], tags: ['a', 'b'] });
  });
});

describe('the build', () => {
  const removed = removedNames(readFileSync('CHANGELOG.md', 'utf8'));
  let current;
  before(async () => (current = await readPublicNames()));

  for (const { version, names } of releases) {
    it(`has every name of ${version}, except those that the changelog lists as removed`, () => {
      const missing = Object.entries(subtract(subtract(names, current), removed)).map(
        ([group, lost]) => `${group}: ${lost.join(', ')}`,
      );
      const advice = 'Restore these names, or give their upgrade step under "Removed" in CHANGELOG.md.';
      if (missing.length > 0) assert.fail([advice, ...missing].join('\n'));
    });
  }
});
