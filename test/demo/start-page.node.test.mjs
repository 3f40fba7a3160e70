import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertAccessible, contentLoaded, startDemos, visit } from './visit.mjs';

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

async function fill(person, name, text, options = TEXTBOX) {
  await person.click(name, options);
  await person.press('Control+a');
  await person.page.keyboard.type(text);
}

async function reload(page) {
  await page.waitForFunction(() => document.querySelector('wi-dashboard').saveState === 'saved');
  await page.reload();
  await contentLoaded(page);
}

describe('the start page', () => {
  let site;
  before(async () => (site = await startDemos()));
  after(() => site.close());

  it('keeps what a first visit changes, until it is reset', async (t) => {
    const { page, person, problems } = await visit(t, site, '');
    const [first, firstLayout] = [await arrangement(page), await layout(page)];

    // Add a feed from the gallery.
    await person.click('Add widget');
    await person.find('Add Feed');
    await assertAccessible(page);
    await person.click('Add Feed');
    await person.press('Escape');

    // Configure it.
    await person.click('Edit Feed');
    await fill(person, 'Heading', 'Recipes');
    await fill(person, 'Address', 'start/samples/kitchen.xml');
    await fill(person, 'Number of items', '2', { role: 'spinbutton' });
    await person.click('Save');

    // Recolour it.
    const added = await page.$('wi-widget[item-id]');
    const plain = await headerColor(added);
    await person.click('Edit Recipes');
    await person.click('Green', { role: 'radio' });
    await person.click('Save');
    const green = await headerColor(added);
    assert.notEqual(green, plain);

    // Move it to a new tab.
    await person.click('Add page');
    await fill(person, 'Page name', 'Food');
    await person.press('Enter');
    await person.click('Home', TAB);
    const tab = await person.find('Food', TAB);
    await person.drag(await person.find('Move Recipes'), () => tab.clickablePoint());

    // Close another widget.
    await person.click('Home', TAB);
    await person.click('Remove Calendar');
    await person.click('Food', TAB);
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
    await person.click('Home', TAB);
    await person.click('Closed widgets 1');
    await person.click('Reopen Calendar');
    await person.press('Escape');
    await page.waitForSelector('#calendar [aria-current=date]', { visible: true });
    assert.deepEqual(await arrangement(page), { ...first, Food: ['Recipes'] });

    // Reset.
    await person.click('More');
    await person.click('Reset layout', { role: 'menuitem' });
    await person.click('Reset layout');
    await page.waitForFunction(() => document.querySelectorAll('wi-page').length === 3);
    assert.deepEqual(await layout(page), firstLayout);
    await reload(page);
    assert.deepEqual(await layout(page), firstLayout);
    assert.deepEqual(problems, []);
  });

  it('saves the to-do list, as text', async (t) => {
    const { page, person, problems } = await visit(t, site, '');
    await person.click('Give it a colour', { role: 'checkbox' });
    await person.activate('Delete Open this start page');
    await fill(person, 'New task', '<b>Milk</b>\n');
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
