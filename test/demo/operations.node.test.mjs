import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertAccessible, reload, resetLayout, startDemos, visit } from './visit.mjs';

const SWITCH = { role: 'switch' };
const TEXTBOX = { role: 'textbox' };

const boxOf = async (page, selector) => (await page.$(selector)).boundingBox();
const texts = (page, selector) => page.$$eval(selector, (all) => all.map((it) => it.textContent.trim()));

/** The ids of the first section's widgets, line by line. */
const salesLines = (page) =>
  page.$$eval('#sales wi-widget', (widgets) =>
    Object.values(Object.groupBy(widgets, (widget) => `at ${widget.offsetTop}`)).map((line) =>
      line.map(({ id }) => id).join(' '),
    ),
  );

const chartsFit = (page) =>
  page.waitForFunction(() =>
    Object.values(window.Chart.instances).every(
      ({ width, height, canvas: { parentElement: box } }) =>
        Math.abs(width - box.clientWidth) <= 1 && Math.abs(height - box.clientHeight) <= 1,
    ),
  );

/** Waits until the revenue chart has pixels of this colour. */
const revenueIsDrawnIn = (page, color) =>
  page.waitForFunction(
    (channels) => {
      const canvas = document.querySelector('#revenue canvas');
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.some(
        (_, at) => at % 4 === 0 && channels.every((value, index) => data[at + index] === value),
      );
    },
    {},
    [...color, 255],
  );

describe('the operations demo', () => {
  let site;
  before(async () => (site = await startDemos()));
  after(() => site.close());
  const open = (t, screen) => visit(t, site, 'operations.html', screen);

  it('has its tiles on one line, or two and two on a phone', async (t) => {
    const { page } = await open(t);
    assert.deepEqual(await salesLines(page), [
      'revenue-tile orders-tile basket-tile conversion-tile',
      'revenue channels',
    ]);
    const phone = await open(t, { width: 375 });
    assert.deepEqual(await salesLines(phone.page), [
      'revenue-tile orders-tile',
      'basket-tile conversion-tile',
      'revenue',
      'channels',
    ]);
    assert.ok(
      await phone.page.$$eval('.tile', (tiles) => tiles.every((it) => it.scrollWidth <= it.clientWidth)),
    );
  });

  it('shows the chosen period in the tiles and the chart', async (t) => {
    const { page } = await open(t);
    await page.select('#period', '14');
    const days = await page.$eval(
      '#revenue canvas',
      (canvas) => window.Chart.getChart(canvas).data.datasets[0].data,
    );
    assert.equal(days.length, 14);
    const total = Math.round(days.reduce((sum, amount) => sum + amount));
    assert.deepEqual(await texts(page, '#revenue-tile .figure'), [`$${total.toLocaleString('en')}`]);
  });

  it('redraws the charts for the system theme and for the chosen one', async (t) => {
    const [light, dark] = [
      [0x2f, 0x5f, 0xdb],
      [0x86, 0xa9, 0xff],
    ];
    const { page } = await open(t);
    await revenueIsDrawnIn(page, light);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await revenueIsDrawnIn(page, dark);
    await page.select('.top-bar select', 'light');
    await revenueIsDrawnIn(page, light);
  });

  it('offers the chart’s data in its menu, and only a menu on a tile', async (t) => {
    const { page, user } = await open(t);
    await user.click('Options', { of: 'Daily revenue' });
    const link = await user.find('Download CSV', { role: 'menuitem' });
    assert.match(await link.evaluate(({ href }) => href), /^blob:/);
    const buttons = await page.$$eval('#orders-tile >>> button', (all) => all.map((it) => it.ariaLabel));
    assert.deepEqual(buttons, ['Move Orders', 'Options']);
  });

  it('is rearranged in the outline on a phone', async (t) => {
    const { page, user, problems } = await open(t, { width: 375 });
    await user.click('Arrange');
    await user.click('Move Orders up');
    await user.find('Move Orders up');
    assert.equal((await salesLines(page))[0], 'orders-tile revenue-tile');
    await assertAccessible(page);
    assert.deepEqual(problems, []);
  });

  it('sorts and filters the orders', async (t) => {
    const { page, user } = await open(t);
    await user.click('Total');
    assert.equal((await texts(page, 'td.total'))[0], '$36.00');
    await user.click('Total');
    assert.equal((await texts(page, 'td.total'))[0], '$165.00');
    await page.select('#order-status', 'On hold');
    assert.deepEqual(await texts(page, 'td.status'), Array(8).fill('On hold'));
  });

  it('fills the window as a wall display, and goes back', async (t) => {
    const { page, user, problems } = await open(t);
    await page.setViewport({ width: 1920, height: 1080 });
    await user.find('Wall display', SWITCH);
    const atDesk = await boxOf(page, '#revenue');
    const endsAtBottom = () =>
      page.waitForFunction(() => {
        const spare = innerHeight - document.querySelector('#dashboard').getBoundingClientRect().bottom;
        return spare === 16 && document.documentElement.scrollHeight === innerHeight;
      });

    await user.click('Wall display', SWITCH);
    await endsAtBottom();
    await chartsFit(page);
    await assertAccessible(page);
    await page.setViewport({ width: 1280, height: 720 });
    await endsAtBottom();
    await page.setViewport({ width: 1920, height: 1080 });

    await user.click('Collapse', { of: 'Fulfilment' });
    await endsAtBottom();
    await chartsFit(page);
    assert.ok((await boxOf(page, '#revenue canvas')).height > 600);

    await user.click('Wall display', SWITCH);
    await chartsFit(page);
    assert.deepEqual(await boxOf(page, '#revenue'), atDesk);
    assert.deepEqual(problems, []);
  });

  it('reports a drag and a resize in the inspector, and resets them', async (t) => {
    const { page, user, problems } = await open(t);
    await user.click('Inspector', SWITCH);
    await user.find('Clear');
    const first = await salesLines(page);
    await user.drag(await user.find('Move Sales by channel'), ({ y }) => ({ x: 60, y }));
    await user.find('Move Sales by channel');
    assert.equal((await salesLines(page))[1], 'channels revenue');
    assert.ok((await texts(page, '#event-log li')).includes('movechannels to sales-grid[4]'));

    await page.hover('#revenue');
    await user.drag(await page.$('#revenue >>> [part=corner]'), ({ x, y }) => ({ x, y: y + 100 }));
    await chartsFit(page);
    assert.ok((await boxOf(page, '#revenue canvas')).height > 320);
    assert.match(await page.$eval('#layout-json', ({ value }) => value), /"height": \d+/);
    await assertAccessible(page);

    await resetLayout(user);
    await user.find('Move Sales by channel');
    assert.deepEqual(await salesLines(page), first);
    assert.deepEqual(problems, []);
  });

  it('keeps a note and a closed widget over a reload, and undoes', async (t) => {
    const { page, user, problems } = await open(t);
    await user.click('Add widget');
    await user.click('Add Note');
    await user.click('Note', TEXTBOX);
    await page.keyboard.type('Ring the depot');
    await user.click('Close Daily revenue');
    await reload(page);
    assert.equal(await (await user.find('Note', TEXTBOX)).evaluate(({ value }) => value), 'Ring the depot');

    await user.click('Closed widgets 1');
    await user.click('Reopen Daily revenue');
    await page.waitForSelector('#revenue canvas', { visible: true });
    await chartsFit(page);
    await user.click('Undo');
    await user.find('Closed widgets 1');
    assert.deepEqual(problems, []);
  });

  it('runs its scripts after their widgets were deleted, so that a reset brings them back filled', async (t) => {
    const { page, user, problems } = await open(t);
    await page.$eval('#dashboard', (board) => {
      // The first removal closes a widget, and the second deletes it.
      for (const id of ['revenue', 'channels', 'orders', 'restock'])
        board.removeItem(id) && board.removeItem(id);
    });
    await reload(page);
    // The page's scripts may run after the stored layout has been applied.
    assert.ok(await page.$('#orders table'));
    await resetLayout(user);
    await page.waitForSelector('#revenue canvas', { visible: true });
    await chartsFit(page);
    assert.equal((await texts(page, 'td.number')).length, 40);
    assert.deepEqual(problems, []);
  });

  it('shows every column of the orders on a phone', async (t) => {
    const { page } = await open(t, { width: 375 });
    const shown = await page.$$eval('#orders tbody tr:first-child td', (cells) =>
      cells.filter((cell) => cell.checkVisibility()).map(({ className }) => className),
    );
    assert.deepEqual(shown, ['number', 'customer', 'product', 'status', 'total']);
    assert.equal(await page.$eval('.orders', (box) => box.scrollWidth - box.clientWidth), 0);
  });

  it('refuses a product of only spaces', async (t) => {
    const { page } = await open(t);
    await page.type('[name=product]', '   \n');
    assert.deepEqual(await texts(page, '#restock output'), ['Ask by 16:00 to get it tomorrow.']);
    await page.type('[name=product]', 'Mugs\n');
    assert.deepEqual(await texts(page, '#restock output'), ['Requested 48 × Mugs for the Harbour depot.']);
  });
});
