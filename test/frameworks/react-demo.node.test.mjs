import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { preview } from 'vite';
import { useBrowser } from './tab.mjs';

const root = join(import.meta.dirname, '../../demo/react');

const DEFAULTS = ['revenue', 'orders', 'visits', 'conversion', 'trend', 'sales-mix', 'goal', 'margins'];

// These run in the page.
const shownTypes = () =>
  [...document.querySelectorAll('wi-widget')]
    .filter((widget) => widget.checkVisibility() && widget.textContent)
    .map(({ type }) => type);
const target = () => document.querySelector('#goal').textContent.match(/of (\S+) a day/)?.[1];
const daysInGoal = () => document.querySelector('#goal').textContent.match(/of (\d+) days/)?.[1];
const draftState = () => document.querySelector('wi-dashboard').draftState;

describe('the React demo', () => {
  let server;
  before(async () => {
    const build = spawnSync('npm run build', { cwd: root, shell: true, encoding: 'utf8' });
    assert.equal(build.status, 0, build.stdout + build.stderr);
    server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  });
  after(() => server?.close());

  const inTab = useBrowser();
  const inDemo = (scenario) => () =>
    inTab(async (tab) => {
      await tab.page.setViewport({ width: 1280, height: 1500 });
      await tab.page.goto(server.resolvedUrls.local[0]);
      await tab.reads(shownTypes, DEFAULTS);
      await scenario(tab);
    });

  it(
    'keeps an added widget, a setting and the period over a reload',
    inDemo(async ({ page, user, reads }) => {
      await user.startDraft();
      await user.edit('goal', async () => {
        await (await page.waitForSelector('.goal-form input', { visible: true })).press('End');
        await reads(target, '$25,000');
      });
      await user.click('::-p-aria(7 days)');
      await user.add('Daily trend');
      await reads(shownTypes, [...DEFAULTS, 'trend']);
      await user.saveDraft();
      await reads(draftState, 'none');

      await page.reload();
      await reads(shownTypes, [...DEFAULTS, 'trend']);
      await reads(target, '$25,000');
      await reads(daysInGoal, '7');
      await page.goBack();
      await reads(daysInGoal, '30');
    }),
  );

  it(
    'saves a draft as a named view, which has its own link',
    inDemo(async ({ page, user, reads }) => {
      await user.startDraft();
      await user.close('revenue');
      page.once('dialog', (dialog) => dialog.accept('No revenue'));
      await user.click('.views button');
      await reads(() => document.querySelector('h1').textContent, 'No revenue');
      await reads(shownTypes, DEFAULTS.slice(1));
      const link = page.url();
      await page.select('[aria-label=View]', 'Overview');
      await reads(shownTypes, DEFAULTS);
      await page.goto(link);
      await reads(shownTypes, DEFAULTS.slice(1));
      await reads(draftState, 'none');
    }),
  );

  it(
    'withholds margins from a member, undoes, and resets from the empty state',
    inDemo(async ({ page, user, reads }) => {
      const forMembers = DEFAULTS.filter((type) => type !== 'margins');
      await page.select('[aria-label=Role]', 'member');
      await reads(shownTypes, forMembers);

      await user.startDraft();
      await user.close('revenue');
      await reads(shownTypes, forMembers.slice(1));
      await user.undo();
      await reads(shownTypes, forMembers);

      for (const [index, id] of forMembers.entries()) {
        await user.close(id);
        await reads(shownTypes, forMembers.slice(index + 1));
      }
      await user.click('.empty button');
      await reads(shownTypes, forMembers);
    }),
  );
});
