import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { reload, resetLayout, startDemos, visit as visitDemo } from '../demo/visit.mjs';

const SLIDER = { role: 'slider' };

/** The expected result for every input method. The widths are two equal columns with the splitter moved by 40px. */
const expectedRows = (chartHeight) => [
  { columns: [{ width: '1fr', widgets: [{ type: 'figures' }] }] },
  {
    columns: [
      { width: '1.07fr', widgets: [{ type: 'chart', height: chartHeight }] },
      { width: '0.93fr', widgets: [{ type: 'agenda' }] },
    ],
  },
  { columns: [{ width: '1fr', widgets: [{ type: 'note' }] }] },
];

/** Three rows, the first with two columns, and every widget in the first column. Nothing is in its place yet. */
async function gather(use) {
  for (let rows = 0; rows < 3; rows++) await use('Add row');
  await use('Add column');
  for (const heading of ['Chart', 'Agenda', 'Figures', 'Note']) await use(`Add ${heading}`);
}

const WAYS = {
  async dragging(user) {
    const pointIn = (selector, down) => async () => {
      const { x, y, width, height } = await (await user.page.$(selector)).boundingBox();
      return { x: x + width / 2, y: y + height * down };
    };
    const move = async (name, to) => user.drag(await user.find(`Move ${name}`), to);
    await gather((name) => user.click(name));
    await move('Note', pointIn('wi-row:nth-child(3) wi-column', 0.7));
    await move('Figures', pointIn('wi-row:nth-child(2) wi-column', 0.7));
    await move('Agenda', pointIn('wi-column:nth-child(2)', 0.5));
    await move('Row 2', pointIn('wi-row', 0.1));
    await user.drag(await user.find('Resize Column 1 in Row 2', SLIDER), ({ x, y }) => ({ x: x + 40, y }));
    await user.drag(await user.find('Resize Chart', SLIDER), ({ x, y }) => ({ x, y: y + 40 }));
  },

  async 'clicks alone'(user) {
    await gather((name) => user.click(name));
    await user.choose('Note', 'Move to row below');
    await user.choose('Note', 'Move to row below');
    await user.choose('Figures', 'Move to row below');
    await user.choose('Agenda', 'Move right');
    await user.choose('Row 2', 'Move up');
    await user.choose('Column 1 in Row 2', 'Wider');
    await user.choose('Chart', 'Taller');
  },

  async 'keyboard alone'(user) {
    const move = async (name, ...arrows) => {
      await user.activate(`Move ${name}`);
      await user.page.waitForFunction(
        () => document.activeElement.shadowRoot.activeElement.role === 'slider',
      );
      await user.press(...arrows, 'Space');
    };
    await gather((name) => user.activate(name));
    await move('Note', 'ArrowDown', 'ArrowDown');
    await move('Figures', 'ArrowDown');
    await move('Agenda', 'ArrowRight');
    await move('Row 2', 'ArrowUp');
    await user.reach('Resize Column 1 in Row 2', SLIDER);
    await user.press('Shift+ArrowRight');
    await user.reach('Resize Chart', SLIDER);
    await user.press('Shift+ArrowDown');
  },
};

describe('the builder demo', () => {
  let site;
  before(async () => (site = await startDemos()));
  after(() => site.close());

  async function visit(t) {
    const { page, problems, user } = await visitDemo(t, site, 'builder.html', { width: 1200 });
    const rows = async () => {
      const text = await page.$eval('wi-dashboard', (board) => JSON.stringify(board));
      return JSON.parse(text, (key, value) => (key === 'id' ? undefined : value)).rows;
    };
    return { page, problems, rows, user };
  }

  /** A widget's natural height depends on the installed fonts, so measure it before anything resizes it. */
  let chartHeight;
  before(async () => {
    const cleanUps = [];
    const { page, user } = await visit({ after: (cleanUp) => cleanUps.push(cleanUp) });
    await user.click('Add Chart');
    await page.waitForSelector('wi-widget .chart', { visible: true });
    await user.find('Move Chart');
    chartHeight = await page.$eval('wi-widget', (widget) => widget.offsetHeight);
    for (const cleanUp of cleanUps) await cleanUp();
  });

  for (const [way, build] of Object.entries(WAYS)) {
    it(`builds a three-row page from nothing by ${way}`, async (t) => {
      const { user, problems, rows } = await visit(t);
      assert.deepEqual(await rows(), []);
      await build(user);
      assert.deepEqual(await rows(), expectedRows(chartHeight + 40));
      assert.deepEqual(problems, []);
    });
  }

  it('adds to the selection, undoes and redoes', async (t) => {
    const { user, rows } = await visit(t);
    const counts = async () => (await rows()).map(({ columns }) => columns[0].widgets.length);
    await user.click('Add row');
    await user.click('Add row');
    await user.choose('Row 2', 'Select');
    await user.click('Add Agenda');
    assert.deepEqual(await counts(), [0, 1]);
    await user.click('Undo');
    assert.deepEqual(await counts(), [0, 0]);
    await user.click('Redo');
    assert.deepEqual(await counts(), [0, 1]);
  });

  it('leaves editing mode and returns to it', async (t) => {
    const { page, user } = await visit(t);
    await user.click('Add Note');
    await user.click('Rows and columns');
    assert.equal(await page.$('wi-row >>> [part=handle]'), null);
    await user.click('Rows and columns');
    assert.ok(await user.find('Move Row 1'));
  });

  it('takes a chart that is dragged onto the empty page, which fills its widget, is saved and is reset', async (t) => {
    const { page, user, rows, problems } = await visit(t);
    const board = await (await page.$('wi-dashboard')).boundingBox();
    const from = await (await user.find('Add Chart')).clickablePoint();
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x, from.y + 20, { steps: 4 });
    await page.waitForFunction(() =>
      document.querySelector('wi-dashboard').shadowRoot.querySelector('wi-widget'),
    );
    await page.mouse.move(board.x + board.width / 2, board.y + board.height / 2, { steps: 8 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.mouse.up();

    const heightOfChart = async () =>
      (await (await page.waitForSelector('.chart svg', { visible: true })).boundingBox()).height;
    const natural = await heightOfChart();
    await user.drag(await user.find('Resize Chart', SLIDER), ({ x, y }) => ({ x, y: y + 200 }));
    const built = await rows();
    await reload(page);
    assert.deepEqual([await rows(), Math.round((await heightOfChart()) - natural)], [built, 200]);
    await resetLayout(user);
    await page.waitForSelector('.empty-page', { visible: true });
    assert.deepEqual([await rows(), problems], [[], []]);
  });

  it('is all in Arabic and right-to-left, also after a reload', async (t) => {
    const { page, user, problems, rows } = await visit(t);
    await user.click('Add Note');
    await page.select('#language', 'ar');
    await page.waitForSelector('main[lang=ar]');
    await reload(page);
    await user.find('إضافة صف');
    const buttons = await page.$$eval('main >>> button', (all) =>
      all.map((it) => it.ariaLabel ?? it.textContent),
    );
    assert.deepEqual(
      buttons.filter((name) => !/\p{Script=Arabic}/u.test(name)),
      [],
    );
    const note = await page.waitForSelector('wi-widget > [slot=content] >>> textarea', { visible: true });
    assert.ok(await note.evaluate((it) => it.matches(':dir(rtl)')));

    await page.click('wi-column >>> [part=width-field]', { count: 3 });
    await page.keyboard.type('٣٠٠px\n');
    assert.deepEqual([(await rows())[0].columns[0].width, problems], ['300px', []]);
  });
});
