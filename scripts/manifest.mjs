// Writes custom-elements.json and docs/api.md from the JSDoc on the elements. With --check, only tells whether
// they are current.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { analyzeElements, tagsOf } from './manifest-analysis.mjs';
import { apiReference } from './manifest-reference.mjs';
import { analyzeTypes } from './manifest-types.mjs';

const REFERENCE = 'docs/api.md';

const manifest = analyzeElements();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  [REFERENCE]: await format(apiReference(tagsOf(manifest), analyzeTypes()), {
    ...(await resolveConfig(REFERENCE)),
    filepath: REFERENCE,
  }),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text) {
    console.error(`${path} is out of date. Run "npm run manifest" and commit the result.`);
    process.exitCode = 1;
  }
}
