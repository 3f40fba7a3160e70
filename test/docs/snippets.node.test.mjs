// Runs the HTML and JavaScript of the manual as it is written, and follows its links.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { startSite } from '../runner/site.mjs';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md'));

/** Their snippets need other packages, so test/frameworks, test/libraries and test/server check them. */
const RUN_ELSEWHERE = ['docs/frameworks.md', 'docs/content.md', 'docs/server.md'];

/** Only for the snippet that is meant for a server. The rest must run on a plain page. */
const IMPORT_MAP = `<script type="importmap">${JSON.stringify({
  imports: { 'widget-interface/layout': '/dist/layout/index.js' },
})}</script>`;

const TOOLKIT = '<script type="module" src="/dist/cdn/widget-interface.js"></script>';

const snippetsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```(html|js)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }));

const anchorsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(link, from) {
  const [file, anchor] = link.split('#');
  const path = file ? join(dirname(from), file) : from;
  return existsSync(path) && (!anchor || anchorsIn(path).includes(anchor));
}

/** JavaScript runs on the page that the README begins with. */
function pageFor({ language, code }) {
  const body =
    language === 'html'
      ? code
      : `${snippetsIn('README.md')[0].code}<script type="module">${code}\n;window.ran = true</script>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8">${IMPORT_MAP}${/widget-interface\.|loader\.js/.test(body) ? '' : TOOLKIT}${body}`;
}

describe('the manual', () => {
  let site;
  before(async () => (site = await startSite()));
  after(() => site.close());

  it('has no broken link', () => {
    const links = PAGES.flatMap((path) =>
      [...readFileSync(path, 'utf8').matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, target]) => [target, path]),
    );
    assert.ok(links.length > PAGES.length);
    assert.deepEqual(
      links.filter((link) => !leadsSomewhere(...link)),
      [],
    );
  });

  for (const path of PAGES.filter((path) => !RUN_ELSEWHERE.includes(path))) {
    snippetsIn(path).forEach((snippet, index) => {
      it(`runs snippet ${index + 1} of ${path}`, async () => {
        site.routes['/snippet.html'] = pageFor(snippet);
        const { page, problems } = await site.open('/snippet.html');
        try {
          await page.waitForFunction(
            (isScript) => customElements.get('wi-dashboard') && (!isScript || window.ran),
            { timeout: 10_000 },
            snippet.language === 'js',
          );
          await page.evaluate(() => new Promise(requestAnimationFrame));
        } finally {
          await page.evaluate(() => localStorage.clear());
          await page.close();
          // The example URLs in the manual do not exist, so ignore 404s.
          assert.deepEqual(
            problems.filter((problem) => !problem.includes('404')),
            [],
          );
        }
      });
    });
  }
});
