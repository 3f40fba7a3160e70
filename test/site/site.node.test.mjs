// Builds the manual's site once, and visits the same files under two paths.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { OUTPUT } from '../../site/paths.mjs';
import { startSite } from '../runner/site.mjs';

const BASES = ['/', '/some/other%20place/'];

const built = (file) => readFileSync(join(OUTPUT, file), 'utf8');

/** Each base has a server of its own, so that an address that ignores the base finds nothing. */
function routesUnder(base) {
  const routes = {};
  for (const file of readdirSync(OUTPUT, { recursive: true })) {
    if (!statSync(join(OUTPUT, file)).isFile()) continue;
    const path = base + file.replaceAll(sep, '/');
    routes[path] = routes[path.replace(/\/index\.html$/, '/')] = readFileSync(join(OUTPUT, file));
  }
  return routes;
}

const dashboardIsReady = (frame) =>
  frame.waitForFunction(() => document.querySelector('wi-dashboard')?.ready?.then(() => true));

/** The frame of the page's first example, once its dashboard is ready. */
async function firstExample(page) {
  const element = await page.waitForSelector('.live-example iframe');
  await element.evaluate((iframe) => iframe.scrollIntoView({ block: 'center' }));
  await page.waitForFunction((iframe) => iframe.contentDocument.querySelector('wi-dashboard'), {}, element);
  const frame = await element.contentFrame();
  await dashboardIsReady(frame);
  return frame;
}

const firstWidgetIsCollapsed = (frame) => frame.$eval('wi-widget', (widget) => widget.collapsed);

const headingIs = (page, text) =>
  page.waitForFunction((text) => document.querySelector('h1')?.textContent.includes(text), {}, text);

before(() => execFileSync(process.execPath, ['site/build.mjs'], { stdio: ['ignore', 'ignore', 'inherit'] }));

for (const base of BASES) {
  describe(`the site under ${base}`, () => {
    let site;
    before(async () => (site = await startSite({ routes: routesUnder(base) })));
    after(() => site.close());

    async function visit(t, path) {
      const visit = await site.open(base + path, (page) => page.setViewport({ width: 1400, height: 900 }));
      visit.page.setDefaultTimeout(15_000);
      t.after(() => visit.page.close());
      return visit;
    }

    it('leads from the home page to the manual, and finds a page by search', async (t) => {
      const { page, problems } = await visit(t, '');
      await firstExample(page);
      await page.locator('.VPHero a').click();
      await headingIs(page, 'Getting started');
      await page.locator('#local-search button').click();
      await page.locator('#localsearch-input').fill('theming');
      await page.locator('.result[href*="theming.html"]').click();
      await headingIs(page, 'Theming');
      assert.equal(new URL(page.url()).pathname, `${base}theming.html`);
      assert.deepEqual(problems, []);
    });

    it('opens a demo from a link in the text', async (t) => {
      const { page, problems } = await visit(t, '');
      await firstExample(page);
      await Promise.all([
        page.waitForNavigation(),
        page.locator('.vp-doc a[href*="operations.html"]').click(),
      ]);
      await dashboardIsReady(page);
      await page.waitForFunction(() => window.Chart);
      assert.deepEqual(problems, []);
    });

    if (base === '/') return;

    it('has the React demo', async (t) => {
      const { page, problems } = await visit(t, 'demo/react/');
      await page.waitForSelector('wi-widget canvas');
      assert.deepEqual(problems, []);
    });

    it('saves an example apart from the others, until Reset', async (t) => {
      const { page, problems } = await visit(t, 'getting-started.html');
      let example = await firstExample(page);
      await example.locator('wi-widget >>> [part~="collapse-button"]').click();
      await example.waitForFunction(() => localStorage.getItem('home'));

      // The README's example has the same `storage-key`, and the same first widget.
      await page.goto(site.origin + base);
      example = await firstExample(page);
      assert.deepEqual(await example.evaluate(() => Object.keys(localStorage)), []);
      assert.equal(await firstWidgetIsCollapsed(example), false);

      await page.goto(`${site.origin}${base}getting-started.html`);
      assert.equal(await firstWidgetIsCollapsed(await firstExample(page)), true);
      await page.locator('.live-example ::-p-aria(Reset)').click();
      assert.equal(await firstWidgetIsCollapsed(await firstExample(page)), false);
      assert.deepEqual(problems, []);
    });

    it('shows an example at the width of a phone, and in the theme of the page', async (t) => {
      const { page } = await visit(t, 'getting-started.html');
      const example = await firstExample(page);
      await page.locator('.live-example ::-p-aria(Phone width)').click();
      await example.waitForFunction(() => innerWidth === 375);
      await page.locator('.VPNavBarAppearance button').click();
      await example.waitForFunction(() => getComputedStyle(document.body).colorScheme === 'dark');
    });

    it('runs every example without an error', async (t) => {
      const examples = readdirSync(OUTPUT).filter((name) => /^example-.*\.html$/.test(name));
      assert.ok(examples.length > 10);
      const { page, problems } = await visit(t, examples[0]);
      for (const name of examples) {
        await page.goto(site.origin + base + name);
        await dashboardIsReady(page);
        assert.deepEqual(problems, [], built(name));
      }
    });
  });
}

describe('the built site', () => {
  it('has every page of docs/ in its sidebar and in llms.txt', () => {
    const sidebar = built('api.html').match(/<aside class="VPSidebar".*?<\/aside>/s)[0];
    for (const name of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
      assert.ok(sidebar.includes(`href="./${name.replace(/md$/, 'html')}"`), name);
      assert.ok(built('llms.txt').includes(`(raw/docs/${name})`), name);
      assert.equal(built(`raw/docs/${name}`), readFileSync(`docs/${name}`, 'utf8'));
    }
  });
});
