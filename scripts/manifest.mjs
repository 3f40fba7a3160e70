// Writes custom-elements.json from the JSDoc on the elements. With --check, only tells whether it is current.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { keepPublicApi } from './manifest-public-api.mjs';

const MANIFEST = 'custom-elements.json';

/** The entries are read because they register the tags. */
function listSources() {
  const elements = readdirSync('src/elements', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/elements/${name.replaceAll('\\', '/')}`);
  return [...elements.sort(), 'src/core.ts', 'src/index.ts'];
}

/** Modules get their published names, which are also the names that they import each other by. */
function parse(path) {
  const published = path.replace(/^src\/(.*)\.ts$/, 'dist/$1.js');
  const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  return ts.createSourceFile(published, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.TS);
}

const analysis = create({ modules: listSources().map(parse), plugins: litPlugin() });
const api = keepPublicApi(analysis);
if (api.modules.length === 0)
  throw new Error('Found no tags. Name each with `@tag` in the JSDoc of its class.');
const manifest = `${JSON.stringify(api, null, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(MANIFEST, manifest);
} else if (!existsSync(MANIFEST) || readFileSync(MANIFEST, 'utf8').replaceAll('\r\n', '\n') !== manifest) {
  console.error(`${MANIFEST} is out of date. Run "npm run manifest" and commit the result.`);
  process.exitCode = 1;
}
