import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

const manual = new URL('../../docs/frameworks.md', import.meta.url);
const unindented = (code) => code.replace(/^ +/gm, '');

it('takes every snippet of docs/frameworks.md from the file that is linked before it', () => {
  const snippets = [...readFileSync(manual, 'utf8').matchAll(/([^]*?)^```\w+\n([^]*?)^```$/gm)];
  assert.ok(snippets.length > 0);
  for (const [, prose, snippet] of snippets) {
    const [, link] = [...prose.matchAll(/\]\((\.\.\/test\/frameworks\/.+?)\)/g)].at(-1);
    const source = readFileSync(new URL(link, manual), 'utf8');
    assert.ok(unindented(source).includes(unindented(snippet)), `${link} no longer has:\n${snippet}`);
  }
});
