// Prints the tables of docs/size.md from the last build, and fails if a figure is over its limit.
import { format } from 'prettier';
import { fileSize, LIMITS, measureCore, shareOut, singleFileModules } from './measure-size.mjs';

/** The first that matches a module's path names its group. */
const GROUPS = [
  [/node_modules\/sortablejs\//, 'SortableJS'],
  [/node_modules\/(@lit|lit|lit-html|lit-element)\//, 'Lit'],
  [/dist\/layout\//, 'The model: parsing, merging, locks, undo'],
  [/dist\/dom\//, 'Keeping the light DOM and the model in step'],
  [/dist\/stores\//, 'Stores and saving'],
  [/dist\/drag\//, 'Dragging, besides SortableJS'],
  [/dist\/locales\//, 'English messages'],
  [/dist\/(content|elements\/widget-type)\//, 'Widget types and content'],
  [/dist\/elements\/tools\//, 'Menus, keyboard moves, editing mode, dialogs'],
  [/dist\/elements\/edit-panel\//, 'The edit panel'],
  [/dist\/elements\/tabs\//, 'The strip of tabs'],
  [/dist\/elements\/(gallery|toolbox|toolbar)\//, 'Gallery, toolbox and toolbar'],
  [/dist\/elements\/dashboard\//, '`wi-dashboard` and its controllers'],
  [/dist\/elements\/(page|row|column|widget)\//, 'Page, row, column and widget'],
  [/./, 'Shared styles and controls'],
];

const groupOf = (path) => GROUPS.find(([pattern]) => pattern.test(path))[1];

const kb = (bytes) => (bytes ? (bytes / 1000).toFixed(1) : '');

const table = ([headings, ...rows]) =>
  [headings, headings.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

const core = await measureCore();
const singleFile = fileSize('widget-interface.min.js');
const inSingleFile = await shareOut(singleFile, await singleFileModules(), groupOf);
const inCore = await shareOut(core.size, core.modules, groupOf);

const totals = table([
  ['What is loaded', 'KB', 'Limit'],
  ['`dist/widget-interface.min.js`', kb(singleFile), kb(LIMITS.singleFile)],
  ['`widget-interface/core`, before the first paint', kb(core.size), kb(LIMITS.core)],
  ...['widgets.min.js', 'widget-interface.global.js'].map((name) => [
    `\`dist/${name}\``,
    kb(fileSize(name)),
    '',
  ]),
]);
const parts = table([
  ['Part', 'Single file, KB', 'Core, KB'],
  ...[...inSingleFile]
    .sort((a, b) => b[1] - a[1])
    .map(([group, size]) => [group, kb(size), kb(inCore.get(group))]),
]);
console.log(await format(`${totals}\n\n${parts}`, { parser: 'markdown' }));

if (singleFile > LIMITS.singleFile || core.size > LIMITS.core) {
  console.error('A figure is over its limit.');
  process.exitCode = 1;
}
