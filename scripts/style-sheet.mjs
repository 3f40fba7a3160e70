// Builds dist/widget-interface.css from src/widget-interface.css and the parts that it imports.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { fillInTokens } from './tokens.mjs';

const read = (path) => readFileSync(new URL(`../src/${path}`, import.meta.url), 'utf8');

const range = (first, last, step = 1) =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);

const countRules = (tag, name, last) =>
  range(1, last).map((count) => `${tag}[${name}='${count}']:not(:defined) { --_wi-${name}: ${count}; }`);

const fractionRules = () =>
  range(0.5, 6, 0.5).map((share) => `wi-column[width='${share}fr']:not(:defined) { flex-grow: ${share}; }`);

const pixelRules = (name, more = '') =>
  range(40, 600, 10).map(
    (size) =>
      `wi-widget:is([${name}='${size}'], [${name}='${size}px']):not(:defined) { --_wi-${name}: ${size}px;${more} }`,
  );

const ratioRules = () =>
  ['1', '1/1', '2', '2/1', '3/2', '4/3', '16/9', '21/9', '3/4', '9/16'].map(
    (ratio) => `wi-widget[aspect-ratio='${ratio}']:not(:defined) { --_wi-aspect-ratio: ${ratio}; }`,
  );

/** A container query cannot read an attribute in any browser. */
const hideBelowRules = () =>
  [...range(400, 1200, 100), 480, 576, 640, 720, 768, 960, 992, 1024, 1280].map(
    (width) =>
      `@container wi-dashboard (width < ${width}px) { wi-widget:is([hide-below='${width}'], [hide-below='${width}px']):not(:defined) { display: none !important; } }`,
  );

/** Without typed `attr()`, a style sheet can read an attribute only by having a rule for each value. */
const attributeRules = () => [
  ...countRules(':is(wi-column, wi-dashboard)', 'grid', 24),
  ...countRules('wi-widget', 'colspan', 24),
  ...countRules('wi-widget', 'max-colspan', 23),
  ...countRules('wi-widget', 'rowspan', 12),
  ...countRules('wi-widget', 'colstart', 23),
  ...fractionRules(),
  ...pixelRules('height', ' --_wi-contain: size;'),
  ...pixelRules('min-width'),
  ...pixelRules('min-height'),
  ...pixelRules('max-height'),
  ...ratioRules(),
  ...hideBelowRules(),
];

export function buildStyleSheet() {
  const joined = read('widget-interface.css').replace(/^@import '(.+)';$/gm, (_, path) => read(path));
  const css = fillInTokens(joined + attributeRules().join('\n'));
  // It blocks the first paint.
  return transformSync(css, { loader: 'css', minifyWhitespace: true }).code;
}
