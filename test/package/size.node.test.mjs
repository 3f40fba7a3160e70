import assert from 'node:assert/strict';
import { test } from 'node:test';
import { en } from '../../dist/locales/en.js';
import { firstMessages } from '../../dist/locales/first-messages.js';
import {
  ADAPTER_CEILING,
  CEILING,
  fileSize,
  measureAdapter,
  measureCore,
} from '../../scripts/measure-size.mjs';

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

for (const name of ['react', 'vue']) {
  test(`the ${name} adapter is under its ceiling`, async () => {
    const size = await measureAdapter(name);
    assert.ok(size <= ADAPTER_CEILING, `${size} bytes is over ${ADAPTER_CEILING}.`);
  });
}

test('what loads before the first paint uses no message that loads later', async () => {
  const { modules } = await measureCore();
  const isLate = (key) => key in en && !(key in firstMessages);
  const late = modules.flatMap(([path, { code }]) =>
    [...(code ?? '').matchAll(/messages\.(\w+)/g)]
      .filter(([, key]) => isLate(key))
      .map(([, key]) => `${key} in ${path}`),
  );
  assert.deepEqual(late, [], 'Move these to src/locales/first-messages.ts.');
});
