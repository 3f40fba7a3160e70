import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { startDemos, visit } from '../demo/visit.mjs';
import { MARGIN, Pdf, PRINTABLE_WIDTH } from './pdf.mjs';

let site;
before(async () => (site = await startDemos()));
after(() => site.close());

it('prints the operations demo whole and legible, from the dark theme', async (t) => {
  const { page, problems } = await visit(t, site, 'operations.html');
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  await page.$eval('wi-dashboard', (dashboard) => dashboard.loadAll());
  const orders = await page.$$eval('td.number', (cells) => cells.map((cell) => cell.textContent));
  const pdf = await Pdf.of(page);

  assert.deepEqual([orders.length, orders.filter((order) => !pdf.text.includes(order))], [40, []]);
  assert.equal(pdf.word('Fulfilment').sheet, pdf.word('Latest').sheet);
  assert.doesNotMatch(pdf.text, /Wall display|Builder/);
  for (const text of ['Store', 'Fulfilment', 'Handover', 'ceramics'])
    assert.ok(pdf.darkestIn(pdf.word(text)) < 140, `"${text}" is pale`);
  const ink = pdf.inkOn(1);
  assert.ok(ink.every(({ x }) => x >= MARGIN - 1 && x <= MARGIN + PRINTABLE_WIDTH + 1));
  assert.ok(ink.some(({ x }) => x > MARGIN + 0.98 * PRINTABLE_WIDTH));
  assert.deepEqual(problems, []);
});
