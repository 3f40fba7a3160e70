// The demos as a visitor gets them: under a strict CSP, with nothing stored.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { User } from '../editing/user.mjs';
import { startSite } from '../runner/site.mjs';

const AXE = await readFile(new URL('../../node_modules/axe-core/axe.min.js', import.meta.url), 'utf8');
const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

export const startDemos = () => startSite({ headers: { 'content-security-policy': "default-src 'self'" } });

/** Opens a demo until the test `t` ends. The window is tall, because content loads only when it is visible. */
export async function visit(t, site, path, { width = 1360, scheme = 'light' } = {}) {
  const { page, problems } = await site.open(`/demo/${path}`, async (tab) => {
    tab.setDefaultTimeout(10_000);
    await tab.setViewport({ width, height: 2400 });
    await tab.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  });
  t.after(async () => {
    // Leaving the page writes its last changes, so clear the storage from another page.
    await page.goto(new URL('/demo/shared/logo.svg', site.origin).href);
    await page.evaluate(() => localStorage.clear());
    await page.close();
  });
  await contentLoaded(page);
  return { page, problems, user: new User(page) };
}

/** Waits for all that loads after the first paint. Content is in the page, invisible, while it loads. */
export async function contentLoaded(page) {
  await page.waitForFunction(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const hasContent = (widget) =>
      widget.querySelector('[slot=content]')?.checkVisibility({ visibilityProperty: true });
    return (
      !document.querySelector(':is(wi-toolbar, wi-gallery):not(:defined), wi-dashboard:not(:state(ready))') &&
      all('wi-dashboard:has(> wi-page)').every(({ shadowRoot }) => shadowRoot?.querySelector('[role=tab]')) &&
      all('wi-widget[type]').every((widget) => !widget.checkVisibility() || hasContent(widget))
    );
  });
}

export async function reload(page) {
  await page.waitForFunction(() => document.querySelector('wi-dashboard').saveState === 'saved');
  await page.reload();
  await contentLoaded(page);
}

export async function resetLayout(user) {
  await user.click('More');
  await user.click('Reset layout', { role: 'menuitem' });
  await user.click('Reset layout');
}

export async function assertAccessible(page) {
  await page.evaluate(AXE);
  const faults = await page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, iframes: false, preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }, RULES);
  assert.deepEqual(faults, []);
}
