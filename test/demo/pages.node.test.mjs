import assert from 'node:assert/strict';
import { readdir } from 'node:fs/promises';
import { after, before, describe, it } from 'node:test';
import { assertAccessible, contentLoaded, startDemos, visit } from './visit.mjs';

const DEMOS = (await readdir(new URL('../../demo/', import.meta.url))).filter((name) =>
  name.endsWith('.html'),
);
const SCREENS = [
  { width: 1360, scheme: 'light' },
  { width: 375, scheme: 'dark' },
];

describe('the demo pages', () => {
  let site;
  before(async () => (site = await startDemos()));
  after(() => site.close());

  for (const demo of [...DEMOS, 'start/samples/story.html']) {
    for (const screen of SCREENS) {
      it(`${demo} is accessible, fits and logs nothing at ${screen.width}px, ${screen.scheme}`, async (t) => {
        const { page, problems } = await visit(t, site, demo, screen);
        const check = async () => {
          await contentLoaded(page);
          await assertAccessible(page);
          assert.equal(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth), 0);
        };
        await check();
        for (const tab of await page.$$('wi-dashboard >>> [role=tab][aria-selected=false]')) {
          await tab.click();
          await check();
        }
        assert.deepEqual(problems, []);
      });
    }
  }

  it('has no Add widget on the CMS page, which has no types', async (t) => {
    const { page, user } = await visit(t, site, 'cms.html');
    await user.find('Closed widgets 0');
    assert.equal(await page.$('::-p-aria(Add widget)'), null);
  });

  it('links every demo from the top bar', async (t) => {
    const { page } = await visit(t, site, '');
    const linked = await page.$$eval('.top-bar nav a', (links) =>
      links.map(({ pathname }) => pathname.replace('/demo/', '') || 'index.html'),
    );
    assert.deepEqual(linked.toSorted(), DEMOS.toSorted());
  });
});
