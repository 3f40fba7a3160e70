// Proves that the benchmark still runs. Its steps check their own results, and no time is asserted.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const RUN = fileURLToPath(new URL('run.mjs', import.meta.url));

const TABLES = {
  columns: [
    'Mount',
    'Drag',
    'Load a shuffled layout',
    'Visits on a slow phone',
    'Typing in a note',
    'Merging two edits',
  ],
  grid: ['Mount', 'Drag', 'Resize by the corner', 'Renders of React components'],
  free: ['Mount', 'Drag', 'Resize by the corner'],
};

for (const [scenario, titles] of Object.entries(TABLES)) {
  test(`a short pass of the ${scenario} scenario gives every figure`, async () => {
    const options = ['--scenario', scenario, '--sizes', '12', '--stored', '10', '--runs', '1'];
    const { stdout } = await promisify(execFile)(process.execPath, [RUN, ...options]);
    assert.deepEqual(
      titles.filter((title) => !stdout.includes(`### ${title}`)),
      [],
    );
    // With one size there is no growth to show.
    const tables = stdout.split('### ').filter((table) => !table.startsWith('Growth'));
    assert.doesNotMatch(tables.join(), /failed|over \d+ s|NaN|\| – \|/);
    if (scenario === 'columns') assert.match(stdout, /frames that show another layout [^|]*\| 0 \|/);
    // A drag and a resize render no component, and a changed setting renders one.
    if (scenario === 'grid') assert.match(stdout, /\| 12 \| widget-interface \| \d+ \| 0 \| 0 \| 1 \|/);
  });
}
