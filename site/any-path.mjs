// VitePress builds for one known path. So the site is built for a placeholder, which is then replaced: by a relative
// address in HTML and CSS, and in scripts by the folder that the page finds itself in.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';

export const PLACEHOLDER = '/__any_path__/';

/** The router needs an absolute path, and the loader of pages a decoded one. Both are modules, so this runs first. */
const FIND_BASE = `<script>
__VP_SITE_DATA__.base = new URL('.', location).pathname;
window.siteBase = decodeURI(__VP_SITE_DATA__.base);
</script>`;

const STRING_LITERAL = new RegExp(`"${PLACEHOLDER}([^"]*)"`, 'g');

/** The search index is one long string of JSON, which holds an address for each result. */
const inSearchIndex = (code) =>
  code
    .replaceAll(PLACEHOLDER, '__base__')
    .replace(/;\s*export\s*\{[^}]*\};?\s*$/, '.replaceAll("__base__",siteBase)$&');

const REWRITES = {
  '.html': (html) => html.replaceAll(PLACEHOLDER, './').replace('</body>', `${FIND_BASE}</body>`),
  '.css': (css) => css.replaceAll(`${PLACEHOLDER}assets/`, './'),
  '.js': (code, file) =>
    file.includes('@localSearchIndex')
      ? inSearchIndex(code)
      : code.replace(STRING_LITERAL, '(siteBase+"$1")'),
};

export function allowAnyPath(folder) {
  for (const file of readdirSync(folder, { recursive: true })) {
    const rewrite = REWRITES[extname(file)];
    if (!rewrite || !statSync(join(folder, file)).isFile()) continue;
    const text = readFileSync(join(folder, file), 'utf8');
    if (!text.includes(PLACEHOLDER)) continue;
    const rewritten = rewrite(text, file);
    if (rewritten.includes(PLACEHOLDER))
      throw new Error(`${file} has an address that could not be made relative.`);
    writeFileSync(join(folder, file), rewritten);
  }
}
