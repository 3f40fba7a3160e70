// The demos as a visitor gets them: under a strict CSP, with nothing stored.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { Person } from '../editing/person.mjs';
import { startSite } from '../runner/site.mjs';

const AXE = await readFile(new URL('../../node_modules/axe-core/axe.min.js', import.meta.url), 'utf8');
const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

export const startDemos = () => startSite({ headers: { 'content-security-policy': "default-src 'self'" } });

/** Opens a demo for the length of the test `t`. The window is tall, since content loads only once it is seen. */
export async function visit(t, site, path, { width = 1360, scheme = 'light' } = {}) {
  const { page, problems } = await site.open(`/demo/${path}`, async (tab) => {
    tab.setDefaultTimeout(10_000);
    await tab.setViewport({ width, height: 2400 });
    await tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  });
  t.after(async () => {
    await page.evaluate(() => localStorage.clear());
    await page.close();
  });
  await contentLoaded(page);
  return { page, problems, person: new Person(page) };
}

export async function contentLoaded(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('wi-widget[type]')]
      .filter((widget) => widget.checkVisibility())
      .every((widget) => widget.querySelector('[slot=content]')?.checkVisibility()),
  );
}

export async function assertAccessible(page) {
  await page.evaluate(AXE);
  const faults = await page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, iframes: false, preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }, RULES);
  assert.deepEqual(faults, []);
}
