// Builds the site as static files, and fails on a dead link.
import { build } from 'vitepress';
import { allowAnyPath, PLACEHOLDER } from './any-path.mjs';
import { findDeadLinks } from './dead-links.mjs';
import { generateSite } from './generate.mjs';
import { OUTPUT, SITE } from './paths.mjs';

generateSite();
await build(SITE, { base: PLACEHOLDER });
allowAnyPath(OUTPUT);

const dead = findDeadLinks(OUTPUT);
if (dead.length) {
  console.error(`The site has dead links:\n${dead.join('\n')}`);
  process.exitCode = 1;
} else {
  console.log(`The site is in ${OUTPUT}`);
}
