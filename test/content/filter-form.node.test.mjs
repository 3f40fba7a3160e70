import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { startSite } from '../runner/site.mjs';

const [, recipe] = /## One filter for all widgets\n.*?```html\n(.*?)```/s.exec(
  readFileSync('docs/widget-types.md', 'utf8'),
);

it('drives src widgets by the filter form of the manual', async (test) => {
  const asked = [];
  const echo = (request, response) => {
    asked.push(request.url);
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<p>${request.url.replaceAll('&', '&amp;')}</p>`);
  };
  const site = await startSite({
    routes: {
      '/filter.html': `<!doctype html><html lang="en"><link rel="icon" href="data:,">${recipe}`,
      '/fragments/sales': echo,
      '/fragments/stock': echo,
    },
  });
  test.after(() => site.close());
  const { page, problems } = await site.open('/filter.html');
  const shows = (id, text) =>
    page.waitForFunction((id, text) => document.getElementById(id).innerText.endsWith(text), {}, id, text);

  await shows('sales', '?days=7&q=');
  await shows('stock', '?q=');
  await page.select('[name=days]', '30');
  await shows('sales', '?days=30&q=');
  await page.type('[name=search]', 'R&D\n');
  await shows('sales', '?days=30&q=R%26D');
  await shows('stock', '?q=R%26D');
  assert.equal(asked.length, 5, asked.join('\n'));
  assert.deepEqual(problems, []);
});
