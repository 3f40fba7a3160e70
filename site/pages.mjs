// Turns the repository's Markdown, and every file that it links to, into the site's pages.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { read } from './contents.mjs';
import { liveExample } from './examples.mjs';
import { REPOSITORY } from './paths.mjs';

const FENCE = /^```(?<language>\w*)\n(?<code>.*?)^```$/gms;

/** Code is matched too, so that what only looks like a link in it is left alone. */
const CODE_OR_LINK = /^ *```.*?^ *```$|`[^`\n]+`|(?<=\]\(| (?:href|src|srcset)=")(?<link>[^)"\s]+)/gms;

const isExternal = (link) => /^([a-z]+:|#)/.test(link);
const isDemo = (path) => /^demo\/[^/]+\.html$/.test(path);
export const isImage = (path) => /\.(png|jpe?g|gif|webp|avif|svg)$/.test(path);
export const isFolder = (path) => statSync(join(REPOSITORY, path)).isDirectory();

/** A file's name on the site. All pages are in one folder, which lets the site work under any path. */
export function nameOf(path) {
  if (path === 'README.md') return 'index.md';
  const name = path.replace(/^docs\/|\/README(?=\.md$)/g, '').toLowerCase();
  if (name.endsWith('.md') || isImage(name)) return name.replaceAll('/', '-');
  return `source-${name.replace(/\W+/g, '-')}.md`;
}

/** Points the links of the Markdown file `from` at the site's pages. `found` gets the path of each target. */
export function rewriteLinks(markdown, from, found) {
  return markdown.replace(CODE_OR_LINK, (match, link) => {
    if (!link || isExternal(link)) return match;
    const [, file, rest] = link.match(/^([^#?]*)(.*)/);
    const path = posix.join(posix.dirname(from), decodeURI(file));
    if (path.startsWith('../') || !existsSync(join(REPOSITORY, path)))
      throw new Error(`${from} has a dead link: ${link}`);
    if (isDemo(path)) return `./${path}${rest}`;
    found(path);
    return `./${nameOf(path)}${rest}`;
  });
}

/** Wraps each example that can run in its preview. `found` gets the page that the preview shows. */
function addPreviews(markdown, path, found) {
  let count = 0;
  return markdown.replace(FENCE, (fence, language, code) => {
    // The highlighter knows Django's syntax by this name.
    if (language === 'django') return fence.replace('django', 'jinja');
    const example = language === 'html' && liveExample(code, `${path} ${++count}`);
    if (!example) return fence;
    found(example);
    return `<LiveExample page="${example.name}">\n\n${fence}\n\n</LiveExample>`;
  });
}

const frontMatter = (data) => `---\n${JSON.stringify(data)}\n---\n\n`;

/** The README, with its title and a first paragraph of plain text set as a banner. */
function homePage(readme) {
  const [opening, paragraph] = readme.match(/^# .*\n+(?:([^\n[\]`*<]+)\n\n)?/);
  const { name, description } = JSON.parse(read('package.json'));
  const actions = [
    { text: 'Get started', link: '/getting-started' },
    { text: 'Try the demos', link: '/demo/index.html', target: '_self', theme: 'alt' },
    { text: 'API reference', link: '/api', theme: 'alt' },
  ];
  const hero = { name, text: 'Dashboards that users rearrange', tagline: paragraph ?? description, actions };
  return frontMatter({ layout: 'home', hero }) + readme.slice(opening.length);
}

function sourcePage(path) {
  const [language, text] = isFolder(path)
    ? ['text', readdirSync(join(REPOSITORY, path)).join('\n')]
    : [extname(path).slice(1).replace('mjs', 'js'), read(path).trimEnd()];
  const options = frontMatter({ search: false, aside: false, prev: false, next: false, pageClass: 'source' });
  // Longer than any fence that the file itself may hold.
  const fence = '`'.repeat(8);
  return `${options}# \`${path}\`\n\n${fence}${language}\n${text}\n${fence}\n`;
}

/** Follows the links from the files `first`. Returns every file reached, and the pages and examples made of them. */
export function collectPages(first) {
  const paths = new Set(first);
  const pages = new Map();
  const examples = [];
  // A set's loop also visits what is added during it.
  for (const path of paths) {
    if (isImage(path)) continue;
    const name = nameOf(path);
    if (pages.has(name)) throw new Error(`${path} and another file would both be the site's ${name}.`);
    if (path.endsWith('.md')) {
      const linked = rewriteLinks(read(path), path, (target) => paths.add(target));
      const page = addPreviews(linked, path, (example) => examples.push(example));
      pages.set(name, path === 'README.md' ? homePage(page) : page);
    } else {
      pages.set(name, sourcePage(path));
    }
  }
  return { paths: [...paths], pages, examples };
}
