// Freezes the documented names that no release lists yet, in a new file. It never changes an existing list.
// The release is the argument, or else the version in package.json.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { onlyDocumented } from './documented-names.mjs';
import { readPublicNames, subtract } from './public-names.mjs';
import { hashOf, readReleases, RELEASES } from './releases.mjs';

function fail(message) {
  console.error(message);
  process.exit(1);
}

const version = process.argv[2] ?? JSON.parse(readFileSync('package.json', 'utf8')).version;
if (!/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(version)) fail(`"${version}" is not a version, such as 1.2.0.`);
const file = relative('.', join(RELEASES, `${version}.json`));

const added = readReleases().reduce(
  (rest, { names }) => subtract(rest, names),
  subtract(onlyDocumented(await readPublicNames()), {}),
);
const count = Object.values(added).flat().length;

if (count === 0) {
  console.log('Every documented name is listed already.');
} else if (existsSync(file)) {
  fail(`${file} is frozen. Give the next version: npm run names:add -- <version>`);
} else {
  writeFileSync(
    file,
    await format(JSON.stringify(added), { ...(await resolveConfig(file)), filepath: file }),
  );
  console.log(`Wrote ${count} names to ${file}. Add this line to HASHES in released-names.node.test.mjs:`);
  console.log(`  '${version}': '${hashOf(added)}',`);
}
