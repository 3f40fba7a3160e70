import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { test } from 'node:test';

const FILES = [
  'locales/register.js',
  'cdn/widget-interface.js',
  'widget-interface.min.js',
  'widget-interface.global.js',
];

/** Minifying leaves a string as it is, so it can be found on both sides of a map. */
const TEXT = 'defineLocale: give the language first';

for (const file of FILES) {
  test(`the source map of ${file} leads to the line of TypeScript`, () => {
    const url = new URL(`../../dist/${file}`, import.meta.url);
    const lines = readFileSync(url, 'utf8').trimEnd().split('\n');
    const [, address] = lines.at(-1).match(/^\/\/# sourceMappingURL=(.+)$/);
    const map = JSON.parse(readFileSync(new URL(address, url), 'utf8'));

    const line = lines.findIndex((text) => text.includes(TEXT));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf(TEXT));
    assert.match(originalSource, /^(\.\.\/)+src\/locales\/register\.ts$/);
    const source = map.sourcesContent[map.sources.indexOf(originalSource)];
    assert.ok(source.split('\n')[originalLine].includes(TEXT));
  });
}
