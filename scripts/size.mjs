// Prints the tables of docs/size.md from the last build, and fails if the CDN entry or core is over the ceiling.
import { format } from 'prettier';
import {
  CEILING,
  fileSize,
  measureAdapter,
  measureCore,
  shareOut,
  singleFileModules,
} from './measure-size.mjs';

/** The first that matches a module's path names its group. */
const GROUPS = [
  [/node_modules\/sortablejs\//, 'SortableJS'],
  [/node_modules\/(@lit|lit|lit-html|lit-element)\//, 'Lit'],
  [/node_modules\/diff\//, 'jsdiff'],
  [/dist\/format\//, 'Parsing and checking a layout'],
  [/dist\/model\/(defaults\/|follow-defaults)/, 'Following new defaults and base layouts'],
  [/dist\/(model\/grid|features\/grid)\//, 'Grids'],
  [/dist\/(model|engine|primitives|api)\//, 'The model, merging, undo and the methods'],
  [/dist\/markup\/flat\//, 'Flat markup'],
  [/dist\/markup\//, 'Reading and updating the markup'],
  [/dist\/(stores|features\/persistence)\//, 'Stores and saving'],
  [/dist\/(containers|features\/(drag|move|keyboard-move))\//, 'Moving by pointer and by keyboard'],
  [/dist\/locales\//, 'English messages'],
  [/dist\/(features\/(content|widget-types)|elements\/widget-type)\//, 'Widget types and content'],
  [/dist\/features\/(editing-mode|resize|add-container)\//, 'Editing mode and resizing'],
  [/dist\/features\/edit-panel\//, 'The edit panel'],
  [/dist\/features\/pages\//, 'Pages and tabs'],
  [/dist\/features\//, 'Other features'],
  [
    /dist\/elements\/(gallery|toolbox|toolbar|outline|dashboard-control)\//,
    'Toolbar, gallery, toolbox and outline',
  ],
  [/dist\/elements\//, 'Dashboard, page, row, column and widget'],
  [/./, 'Shared styles, controls and browser workarounds'],
];

const groupOf = (path) => GROUPS.find(([pattern]) => pattern.test(path))[1];

const kb = (bytes) => (bytes ? (bytes / 1000).toFixed(1) : '');

const table = ([headings, ...rows]) =>
  [headings, headings.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

const core = await measureCore();
const cdn = fileSize('cdn/widget-interface.js');
const singleFile = fileSize('widget-interface.min.js');
const inSingleFile = await shareOut(singleFile, await singleFileModules(), groupOf);
const inCore = await shareOut(core.size, core.modules, groupOf);

const totals = table([
  ['What is loaded', 'KB'],
  ['`dist/cdn/widget-interface.js`', kb(cdn)],
  ['`widget-interface/core`, before the first paint', kb(core.size)],
  ...['widget-interface.min.js', 'cdn/widgets.js', 'widget-interface.global.js'].map((name) => [
    `\`dist/${name}\``,
    kb(fileSize(name)),
  ]),
  ['`widget-interface/react` adds', kb(await measureAdapter('react'))],
  ['`widget-interface/vue` adds', kb(await measureAdapter('vue'))],
]);
const parts = table([
  ['Part', 'Single file, KB', 'Core, KB'],
  ...[...inSingleFile]
    .sort((a, b) => b[1] - a[1])
    .map(([group, size]) => [group, kb(size), kb(inCore.get(group))]),
]);
console.log(await format(`${totals}\n\n${parts}`, { parser: 'markdown' }));

if (Math.max(cdn, core.size) > CEILING) {
  console.error(`The CDN entry or core is over the ceiling of ${kb(CEILING)} KB.`);
  process.exitCode = 1;
}
