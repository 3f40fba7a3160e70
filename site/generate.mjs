// Writes the folder that VitePress reads.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tableOfContents } from './contents.mjs';
import { addDemos } from './demos.mjs';
import { llmsFullText, llmsIndex, RAW } from './llms.mjs';
import { collectPages, isFolder, isImage, nameOf } from './pages.mjs';
import { GENERATED, PUBLIC, REPOSITORY, SITE } from './paths.mjs';

/** An unchanged file is left alone, so that an edit reloads only its own page. */
function write(path, content) {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const copy = (path, to) => write(to, readFileSync(join(REPOSITORY, path)));

/** Returns the repository's files that the pages were made from. */
export function generatePages() {
  const contents = tableOfContents();
  const listed = contents.flatMap(({ pages }) => pages.map(({ path }) => path));
  const { paths, pages, examples } = collectPages(['README.md', ...listed]);
  const files = paths.filter((path) => !isFolder(path));

  for (const path of files) copy(path, join(PUBLIC, RAW, path));
  for (const path of files.filter(isImage)) copy(path, join(GENERATED, nameOf(path)));
  for (const { name, html } of examples) write(join(PUBLIC, name), html);
  for (const [name, markdown] of pages) write(join(GENERATED, name), markdown);
  write(join(PUBLIC, 'llms.txt'), llmsIndex(contents));
  write(join(PUBLIC, 'llms-full.txt'), llmsFullText(contents));
  return files;
}

/** The same, from an empty folder and with the demos. */
export function generateSite() {
  rmSync(GENERATED, { recursive: true, force: true });
  cpSync(join(SITE, 'public'), PUBLIC, { recursive: true });
  const files = generatePages();
  addDemos();
  return files;
}
