import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { User } from '../editing/user.mjs';
import { startSite } from '../runner/site.mjs';

const [, recipe] = readFileSync('docs/drafts.md', 'utf8').match(/## Add named views.*?```html\n(.*?)```/s);

it('has a recipe for named views with a switcher, Save as and links', async (test) => {
  assert.ok(recipe.match(/<script.*<\/script>/s)[0].split('\n').length <= 25);
  const site = await startSite();
  test.after(() => site.close());
  site.routes['/views.html'] =
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
    <script type="module" src="/dist/cdn/widget-interface.js"></script>${recipe}`;
  const { page, problems } = await site.open('/views.html');
  const user = new User(page);
  const shows = (...expected) =>
    page.waitForFunction(
      (expected) => {
        const { closedWidgets, draftState } = document.querySelector('wi-dashboard');
        return (
          [document.querySelector('select').value, closedWidgets?.length, draftState].join() === expected
        );
      },
      { timeout: 10_000 },
      expected.join(),
    );

  await user.click('Edit');
  await user.click('Close News');
  await page.type('[name=newView]', 'Q&A / 2');
  await user.click('Save as');
  await shows('Q&A / 2', 1, 'none');
  const link = page.url();

  await user.click('Edit');
  await user.click('Close Mail');
  await page.select('select', 'Home');
  await shows('Home', 0, 'none');
  await page.goBack();
  await shows('Q&A / 2', 2, 'changed');
  await page.reload();
  await shows('Q&A / 2', 2, 'changed');
  await user.click('Cancel');
  await user.click('Discard');
  await page.goto(link);
  await shows('Q&A / 2', 1, 'none');
  assert.deepEqual(problems, []);
});
