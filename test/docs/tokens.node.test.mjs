// Holds the tokens and defaults that the API reference lists to those that the styles use.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const documented = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
  .modules.flatMap(({ declarations }) => declarations)
  .flatMap(({ cssProperties = [] }) => cssProperties);

const source = readdirSync('src/elements', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => readFileSync(`src/elements/${name}`, 'utf8'))
  .join('\n')
  .replaceAll('${accent}', 'var(--wi-accent)');

describe('the documented tokens', () => {
  it('are those that the styles read', () => {
    const read = [...source.matchAll(/var\((--wi-[a-z-]+)/g)].map(([, name]) => name);
    assert.deepEqual(new Set(documented.map(({ name }) => name)), new Set(read));
  });

  it('have the defaults that the styles fall back to', () => {
    assert.deepEqual(
      documented.filter((token) => !source.includes(`var(${token.name}, ${token.default})`)),
      [],
    );
  });
});
