import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serve } from '../runner/site.mjs';
import { assertAccessible, reload, resetLayout, startDemos, visit } from './visit.mjs';

const TEXTBOX = { role: 'textbox' };
const TAB = { role: 'tab' };

/** The headings of the widgets on each page, by its label. */
const arrangement = (page) =>
  page.$$eval('wi-page', (pages) =>
    Object.fromEntries(
      pages.map((it) => [it.label, [...it.querySelectorAll('wi-widget')].map(({ heading }) => heading)]),
    ),
  );

const layout = (page) => page.$eval('wi-dashboard', (board) => board.toJSON());

const headerColor = (widget) =>
  widget.$eval('>>> [part=header]', (header) => getComputedStyle(header).backgroundColor);

async function fill(user, name, text, options = TEXTBOX) {
  await user.click(name, options);
  await user.press('Control+a');
  await user.page.keyboard.type(text);
}

describe('the start page', () => {
  let site;
  before(async () => (site = await startDemos()));
  after(() => site.close());

  it('keeps what a first visit changes, until it is reset', async (t) => {
    const { page, user, problems } = await visit(t, site, '');
    const [first, firstLayout] = [await arrangement(page), await layout(page)];

    // Add a feed from the gallery.
    await user.click('Add widget');
    await user.find('Add Feed');
    await assertAccessible(page);
    await user.click('Add Feed');
    await user.press('Escape');

    // Configure it.
    await user.click('Edit', { of: 'Feed' });
    await fill(user, 'Heading', 'Recipes');
    await fill(user, 'Address', 'start/samples/kitchen.xml');
    await fill(user, 'Number of items', '2', { role: 'spinbutton' });
    await user.click('Save');

    // Recolour it.
    const added = await page.$('wi-widget[item-id]');
    const plain = await headerColor(added);
    await user.click('Edit', { of: 'Recipes' });
    await user.click('Green', { role: 'radio' });
    await user.click('Save');
    const green = await headerColor(added);
    assert.notEqual(green, plain);

    // Move it to a new tab.
    await user.click('Add page');
    await fill(user, 'Page name', 'Food');
    await user.press('Enter');
    await user.click('Home', TAB);
    const tab = await user.find('Food', TAB);
    await user.drag(await user.find('Move Recipes'), () => tab.clickablePoint());

    // Close another widget.
    await user.click('Home', TAB);
    await user.click('Close Calendar');
    await user.click('Food', TAB);
    const left = await layout(page);

    // Reload, and find it all as left.
    await reload(page);
    assert.deepEqual(await layout(page), left);
    assert.deepEqual(await arrangement(page), {
      ...first,
      Home: first.Home.filter((heading) => heading !== 'Calendar'),
      Food: ['Recipes'],
    });
    const feed = await page.$('wi-page:last-of-type wi-widget');
    assert.ok(await feed.isVisible());
    assert.deepEqual(
      await feed.$$eval('::-p-aria([role="link"])', (links) => links.map((link) => link.textContent.trim())),
      ['A loaf that rises while you sleep', 'One tray of roast roots, three suppers'],
    );
    assert.equal(await headerColor(feed), green);

    // Restore the closed one.
    await user.click('Home', TAB);
    await user.click('Closed widgets 1');
    await user.click('Reopen Calendar');
    await user.press('Escape');
    await page.waitForSelector('#calendar [aria-current=date]', { visible: true });
    assert.deepEqual(await arrangement(page), { ...first, Food: ['Recipes'] });

    // Reset.
    await resetLayout(user);
    await page.waitForFunction(() => document.querySelectorAll('wi-page').length === 3);
    assert.deepEqual(await layout(page), firstLayout);
    await reload(page);
    assert.deepEqual(await layout(page), firstLayout);
    assert.deepEqual(problems, []);
  });

  it('moves the greeting and the calendar on overnight', async (t) => {
    const { page } = await visit(t, site, '');
    const returnAt = (time) =>
      page.evaluate((time) => {
        window.RealDate ??= Date;
        window.Date = class extends window.RealDate {
          constructor(...parts) {
            super(...(parts.length ? parts : [time]));
          }
        };
        document.dispatchEvent(new Event('visibilitychange'));
        const shown = ['#greeting', '#calendar .month b', '#calendar [aria-current=date]'];
        return shown.map((selector) => document.querySelector(selector).textContent);
      }, time);
    assert.deepEqual(await returnAt('2031-03-31T22:00'), ['Good evening', 'March 2031', '31']);
    assert.deepEqual(await returnAt('2031-04-01T07:00'), ['Good morning', 'April 2031', '1']);
  });

  it('reopens a removed page’s widgets on the visible page, in their order', async (t) => {
    const { page, user } = await visit(t, site, '');
    const { Home, Work, Reading } = await arrangement(page);
    await page.$eval('wi-dashboard', (board) => board.removeItem('work'));
    await user.click('Reading', TAB);
    await user.click(`Closed widgets ${Work.length}`);
    await user.click('Reopen all');
    await user.find('Move This week');
    assert.deepEqual(await arrangement(page), { Home, Reading: Reading.toSpliced(1, 0, ...Work) });
  });

  it('does not blame another site for a feed that its own policy blocks', async (t) => {
    const { page } = await visit(t, site, '');
    const other = await serve();
    t.after(() => other.close());
    await page.$eval(
      'wi-dashboard',
      (board, url) => board.editItem('news', { settings: { url } }),
      `${other.origin}/feed`,
    );
    await page.waitForSelector('#news >>> ::-p-text(security policy does not allow feeds from)', {
      visible: true,
    });
  });

  it('gives the notice board the chosen theme, also one chosen while it was hidden', async (t) => {
    const { page, user } = await visit(t, site, '', { scheme: 'light' });
    const textIs = (color) =>
      page.waitForFrame(async (frame) => {
        if (frame.url() !== 'about:srcdoc') return false;
        const read = () => getComputedStyle(document.querySelector('b')).color;
        return (
          color ===
          (await frame
            .waitForSelector('b')
            .then(() => frame.evaluate(read))
            .catch(() => {}))
        );
      });
    await user.click('Work', TAB);
    await textIs('rgb(0, 0, 0)');
    await page.select('.top-bar select', 'dark');
    await textIs('rgb(255, 255, 255)');
    await user.click('Home', TAB);
    await page.select('.top-bar select', 'light');
    await user.click('Work', TAB);
    await textIs('rgb(0, 0, 0)');
  });

  it('saves the to-do list, as text', async (t) => {
    const { page, user, problems } = await visit(t, site, '');
    await user.click('Give it a colour', { role: 'checkbox' });
    await user.activate('Delete Open this start page');
    await fill(user, 'New task', '<b>Milk</b>\n');
    await reload(page);
    const tasks = await page.$$eval('#today label', (labels) =>
      labels.map((label) => `${label.control.checked ? '✓ ' : ''}${label.textContent}`),
    );
    assert.deepEqual(tasks, [
      'Drag a widget to another column',
      'Add one from the gallery',
      '✓ Give it a colour',
      'Drop it on another tab',
      'Reload: it all stays',
      '<b>Milk</b>',
    ]);
    assert.deepEqual(problems, []);
  });
});
