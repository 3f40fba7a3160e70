import { readFileSync } from 'node:fs';
import { editedCode } from './edited-code.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const CREDITS = [
  [/node_modules\/(@lit|lit|lit-html|lit-element)\//, 'Lit | BSD-3-Clause | (c) 2017 Google LLC'],
  [/node_modules\/sortablejs\//, 'SortableJS | MIT | (c) 2019 All contributors to Sortable'],
  [/node_modules\/diff\//, 'jsdiff | BSD-3-Clause | (c) 2009-2015 Kevin Decker'],
];

/** A Rollup plugin that starts each file with its licence, and those of the libraries in it. It goes after the minifier. */
export const banner = (...firstLines) => ({
  name: 'banner',
  renderChunk(code, { moduleIds }) {
    const paths = moduleIds.map((id) => id.replaceAll('\\', '/'));
    const credits = CREDITS.filter(([pattern]) => paths.some((path) => pattern.test(path)));
    const lines = [
      ...firstLines,
      `/*! widget-interface ${version} | MIT | (c) The widget-interface authors */`,
      ...credits.map(([, credit]) => `/*! Includes ${credit} */`),
    ];
    return editedCode(code, (text) => text.prepend(`${lines.join('\n')}\n`));
  },
});
