import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startSite } from '../runner/site.mjs';
import { Person } from './person.mjs';

const SEPARATOR = { role: 'separator' };

/** What every way must end in. The widths are those of an even pair whose edge has moved by 40px. */
const expectedRows = (chartHeight) => [
  { columns: [{ width: '1fr', widgets: [{ heading: 'Figures' }] }] },
  {
    columns: [
      { width: '1.07fr', widgets: [{ heading: 'Chart', height: chartHeight }] },
      { width: '0.93fr', widgets: [{ heading: 'Tasks' }] },
    ],
  },
  { columns: [{ width: '1fr', widgets: [{ heading: 'Note' }] }] },
];

/** Three rows, the first with two columns, and every widget in the first column. Nothing is in its place yet. */
async function gather(use) {
  for (let rows = 0; rows < 3; rows++) await use('Add row');
  await use('Add column');
  for (const heading of ['Chart', 'Tasks', 'Figures', 'Note']) await use(`Add ${heading}`);
}

const WAYS = {
  async dragging(person) {
    const pointIn = (selector, down) => async () => {
      const { x, y, width, height } = await (await person.page.$(selector)).boundingBox();
      return { x: x + width / 2, y: y + height * down };
    };
    const move = async (name, to) => person.drag(await person.find(`Move ${name}`), to);
    await gather((name) => person.click(name));
    await move('Note', pointIn('wi-row:nth-child(3) wi-column', 0.7));
    await move('Figures', pointIn('wi-row:nth-child(2) wi-column', 0.7));
    await move('Tasks', pointIn('wi-column:nth-child(2)', 0.5));
    await move('Row 2', pointIn('wi-row', 0.1));
    await person.drag(await person.find('Resize Column 1', SEPARATOR), ({ x, y }) => ({ x: x + 40, y }));
    await person.drag(await person.find('Resize Chart', SEPARATOR), ({ x, y }) => ({ x, y: y + 40 }));
  },

  async 'clicks alone'(person) {
    await gather((name) => person.click(name));
    await person.choose('Note', 'Move to row below');
    await person.choose('Note', 'Move to row below');
    await person.choose('Figures', 'Move to row below');
    await person.choose('Tasks', 'Move right');
    await person.choose('Row 2', 'Move up');
    await person.choose('Column 1', 'Wider', { nth: 1 });
    await person.choose('Chart', 'Taller');
  },

  async 'keyboard alone'(person) {
    const move = async (name, ...arrows) => {
      await person.activate(`Move ${name}`);
      await person.press(...arrows, 'Space');
    };
    await gather((name) => person.activate(name));
    await move('Note', 'ArrowDown', 'ArrowDown');
    await move('Figures', 'ArrowDown');
    await move('Tasks', 'ArrowRight');
    await move('Row 2', 'ArrowUp');
    await person.reach('Resize Column 1', SEPARATOR);
    await person.press('Shift+ArrowRight');
    await person.reach('Resize Chart', SEPARATOR);
    await person.press('Shift+ArrowDown');
  },
};

describe('the builder demo', () => {
  let site;
  before(
    async () => (site = await startSite({ headers: { 'content-security-policy': "default-src 'self'" } })),
  );
  after(() => site.close());

  async function visit() {
    const { page, problems } = await site.open('/demo/builder.html', (tab) =>
      tab.setViewport({ width: 1200, height: 1400 }),
    );
    const rows = async () => {
      const text = await page.$eval('wi-dashboard', (board) => JSON.stringify(board));
      return JSON.parse(text, (key, value) => (key === 'id' ? undefined : value)).rows;
    };
    return { page, problems, rows, person: new Person(page) };
  }

  /** A widget's own height depends on the fonts at hand, so it is measured where nothing has resized it. */
  let chartHeight;
  before(async () => {
    const { page, person } = await visit();
    await person.click('Add Chart');
    await person.find('Move Chart');
    chartHeight = await page.$eval('wi-widget', (widget) => widget.offsetHeight);
  });

  for (const [way, build] of Object.entries(WAYS)) {
    it(`builds a three-row page from nothing by ${way}`, async () => {
      const { person, problems, rows } = await visit();
      assert.deepEqual(await rows(), []);
      await build(person);
      assert.deepEqual(await rows(), expectedRows(chartHeight + 40));
      assert.deepEqual(problems, []);
    });
  }

  it('adds to the selection, undoes and redoes', async () => {
    const { person, rows } = await visit();
    const counts = async () => (await rows()).map(({ columns }) => columns[0].widgets.length);
    await person.click('Add row');
    await person.click('Add row');
    await person.choose('Row 2', 'Select');
    await person.click('Add Agenda');
    assert.deepEqual(await counts(), [0, 1]);
    await person.click('Undo');
    assert.deepEqual(await counts(), [0, 0]);
    await person.click('Redo');
    assert.deepEqual(await counts(), [0, 1]);
  });

  it('leaves editing mode and returns to it', async () => {
    const { page, person } = await visit();
    await person.click('Add Note');
    await person.click('Finish editing');
    assert.equal(await page.$('wi-row >>> [part=handle]'), null);
    await person.click('Edit the page');
    assert.ok(await person.find('Move Row 1'));
  });

  it('turns to Arabic, from right to left', async () => {
    const { page, person, problems } = await visit();
    const button = await person.find('Add row');
    await page.select('#language', 'ar');
    await page.waitForFunction((it) => /\p{Script=Arabic}/u.test(it.textContent), { timeout: 5000 }, button);
    assert.ok(await button.evaluate((it) => it.matches(':dir(rtl)')));
    assert.deepEqual(problems, []);
  });
});
