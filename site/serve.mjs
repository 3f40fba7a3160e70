// Serves the site to this machine only, and updates a page when its Markdown is edited.
import { watchFile } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vitepress';
import { generatePages, generateSite } from './generate.mjs';
import { REPOSITORY, SITE } from './paths.mjs';

const watched = new Set();

function watch(paths) {
  for (const path of paths.filter((path) => !watched.has(path))) {
    watched.add(path);
    watchFile(join(REPOSITORY, path), { interval: 500 }, update);
  }
}

function update() {
  try {
    watch(generatePages());
  } catch (error) {
    console.error(error.message);
  }
}

watch(generateSite());
const server = await createServer(SITE, { host: '127.0.0.1' });
await server.listen();
console.log(`\nThe manual is at ${server.resolvedUrls.local[0]} (Ctrl+C stops it)`);
