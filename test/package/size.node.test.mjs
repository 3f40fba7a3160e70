import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CEILING, fileSize, measureCore } from '../../scripts/measure-size.mjs';

const assertWithin = (size) =>
  assert.ok(size <= CEILING, `${size} bytes is over ${CEILING}. "npm run size" shows what takes the room.`);

test('the CDN entry is under the ceiling', () => {
  assertWithin(fileSize('cdn/widget-interface.js'));
});

test('what core loads before the first paint is under the ceiling, and has Lit but not SortableJS', async () => {
  const { size, modules } = await measureCore();
  const has = (name) => modules.some(([path]) => path.includes(name));
  assert.deepEqual(['dashboard.js', 'lit-html', 'sortablejs'].map(has), [true, true, false]);
  assertWithin(size);
});
