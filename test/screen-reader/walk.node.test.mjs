// A walk through the product with real keys, asserting on what Orca says. `press(key, ...phrases)` fails unless it
// hears the phrases. In browse mode, h goes to the next heading, b to the next button, and Down to the next line.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { LAUNCH_OPTIONS } from './browsers.mjs';
import { Session } from './session.mjs';

const widget = (name) => `<wi-widget id="${name}" heading="${name}">The content of ${name}</wi-widget>`;
const column = (...names) => `<wi-column>${names.map(widget).join('')}</wi-column>`;

const ROWS = `<wi-row>${column('News', 'Tasks')}${column('Mail')}</wi-row><wi-row>${column('Notes')}</wi-row>`;
const COLUMNS = `<wi-dashboard>${ROWS}</wi-dashboard>`;
const WITH_TOOLBAR = `<wi-dashboard><wi-toolbar></wi-toolbar>
  <wi-row>${column('News')}${column('Mail')}</wi-row><wi-row>${column()}</wi-row></wi-dashboard>`;
const CONFIRMING = WITH_TOOLBAR.replace('<wi-dashboard', '$& confirm-remove');
const FLAT_GRID = `<wi-dashboard flat grid="12">${['Sales', 'Costs', 'Orders'].map(widget).join('')}</wi-dashboard>`;
const PAGES = `<wi-dashboard>
  <wi-page label="Home"></wi-page><wi-page label="Work"></wi-page><wi-page label="Travel"></wi-page></wi-dashboard>`;

const SECTIONS = `<wi-dashboard>
  <wi-row heading="Today">${column('News')}</wi-row><wi-row heading="Later">${column('Mail')}</wi-row></wi-dashboard>`;

/** A dashboard of stock widgets, each given as its heading, its type and its settings. */
function stock(...widgets) {
  const markup = widgets.map(
    ([name, type, settings = {}]) =>
      `<wi-widget id="${name}" heading="${name}" type="${type}" settings='${JSON.stringify(settings)}'></wi-widget>`,
  );
  return `<wi-dashboard flat>${markup.join('')}</wi-dashboard>`;
}

const ROUTES = {
  '/feed.xml': '<rss><channel><item><title>First story</title><link>/one</link></item></channel></rss>',
  '/site.html': '<!doctype html><title>Site</title><p>Framed text</p>',
  '/failing-store': ({ method }, response) => response.writeHead(method === 'GET' ? 404 : 500).end(),
};

for (const browser of Object.keys(LAUNCH_OPTIONS)) {
  describe(`Orca in ${browser}`, () => {
    const session = new Session(ROUTES);
    const { orca } = session;
    const press = (key, ...phrases) => orca.press(key, ...phrases);
    before(() => session.start(browser));
    after(() => session.stop());

    /** Presses Down until a phrase is read. Browsers differ in how many lines a header is. */
    async function readDownTo(phrase) {
      let heard = '';
      for (let lines = 0; lines < 4 && !heard.includes(phrase); lines++) heard += `${await press('Down')}\n`;
      assert.ok(heard.includes(phrase), `"${phrase}" is not in:\n${heard}`);
      return heard;
    }

    it('reads a header with short names, and then the content', async () => {
      await session.show(COLUMNS);
      assert.match(
        await readDownTo('The content of News'),
        /Collapse expanded push button Maximise push button/,
      );
    });

    it('moves a widget whose grip was reached in browse mode', async () => {
      await session.show(COLUMNS);
      await press('h', 'News heading level 2');
      await press('shift+b', 'Move News push button');
      // Orca enters focus mode here, or already on the grip. Only in that mode do the arrows reach the page.
      await press('Return', 'News lifted from column 1 of 2, position 1 of 2');
      await press('Down', 'column 1 of 2, position 2 of 2');
      await press('Right', 'column 2 of 2, position 2 of 2');
      await press('space', 'News moved to column 2 of 2, position 2 of 2');
    });

    it('reads the content of a maximised widget, and no old announcement', async () => {
      await session.show(COLUMNS);
      await press('Tab', 'Move News');
      await press('Right', 'Collapse');
      await press('Right', 'Maximise');
      await press('Return', 'News maximised');
      await session.page.waitForFunction(() =>
        document.querySelector('wi-dashboard').shadowRoot.querySelector('[role=status]:empty'),
      );
      await press('Insert+a', 'Browse mode');
      await readDownTo('The content of News');
      assert.doesNotMatch(await press('Down'), /maximised/);
      await press('Escape', 'News restored');
    });

    it('says how to undo closing and where the focus is, and after the undo what is so', async () => {
      await session.show(COLUMNS);
      await press('Tab', 'Move News');
      await press('End', 'Close News');
      await press('Return', 'News closed', 'To undo, press Control+Z', 'Move Tasks');
      await press('ctrl+z', 'Undone: News is back in column 1 of 2, position 1 of 2');
      await press('ctrl+shift+z', 'Redone: News is now among the closed widgets');
    });

    it('enters editing mode quietly, moves a column, and resizes with the arrows', async () => {
      await session.show(WITH_TOOLBAR);
      await press('Tab', 'Add widget');
      await press('Right', 'Closed widgets');
      await press('Right', 'Rows and columns');
      await press('Return', 'pressed');
      // Whatever the handles make Orca say comes before the new focus does.
      await (await session.page.waitForSelector('wi-row >>> [part=grip]', { visible: true })).focus();
      assert.doesNotMatch(await orca.hear('Move Row 1'), /blank|alert/);

      await press('Tab', 'Move Column 1 in Row 1');
      await press('Return', 'lifted from position 1 of 2');
      await press('Right', 'position 2 of 2');
      await press('Escape', 'stays where it was');
      await press('Tab', 'Move News');
      await press('Tab', 'Resize News vertical slider Automatic height');
      await press('Down', 'px', 'pixels tall');
      await press('Tab', 'Move Column 2 in Row 1');
      await press('Tab', 'Move Mail');
      await press('Tab', 'Resize Mail');
      await press('Tab', 'Resize Column 1 in Row 1 horizontal slider 50%');
      await press('Right', '51%');
    });

    it('resizes and moves a widget in a grid with flat markup', async () => {
      await session.show(FLAT_GRID);
      await press('h', 'Sales heading level 2');
      await press('shift+b', 'Move Sales push button');
      await press('shift+Right', 'Sales is 5 of 12 tracks wide');
      await press('shift+Down', 'pixels tall');
      await press('Return', 'Sales lifted');
      await press('Right', 'position 2 of 3');
      await press('Return', 'Sales moved to column 1 of 1, position 2 of 3');
    });

    it('moves a widget in the outline', async () => {
      await session.show(
        `<wi-outline for="board"></wi-outline><wi-dashboard id="board">${ROWS}</wi-dashboard>`,
      );
      await session.page.waitForSelector('wi-outline >>> [part=name]', { visible: true });
      await press('Tab', 'Move News push button');
      await press('Return', 'Focus mode', 'News lifted');
      await press('Down', 'position 2 of 2');
      await press('Right', 'column 2 of 2');
      await press('Return', 'News moved to');
    });

    it('goes through the tabs, and names the one that has the focus after a removal', async () => {
      await session.show(PAGES);
      await session.page.waitForSelector('wi-dashboard >>> [role=tab]', { visible: true });
      await press('Tab', 'Home page tab', 'Focus mode');
      await press('Right', 'Work page tab');
      await press('Delete', 'Work removed', 'Focus is on');
      await press('ctrl+z', 'Undone: Work is back in position 2 of 3');
    });

    it('moves a widget by its menu', async () => {
      await session.show(COLUMNS);
      await press('Tab', 'Move News');
      await press('End', 'Close News');
      await press('Left', 'Options collapsed push button opens menu');
      await press('Return', 'Options for News menu', 'Move down');
      await press('Down', 'Move right');
      await press('Return', 'News moved to column 2 of 2');
    });

    it('reads sections as headings, and collapses one', async () => {
      await session.show(SECTIONS);
      await press('h', 'Today heading level 2');
      await press('shift+b', 'Collapse expanded push button');
      await press('Return', 'Today collapsed');
      await press('Tab', 'Later tool bar');
    });

    it('finds a type in the gallery, and adds it', async () => {
      await session.show(WITH_TOOLBAR);
      await press('Tab', 'Add widget collapsed');
      await press('Return', 'expanded');
      await press('Tab', 'Search widgets entry');
      await orca.type('note', '1 widget');
      await press('Tab', 'Categories', 'All selected radio button');
      await press('Tab', 'Add Note push button', 'Plain text, saved as you type');
      await press('Return', 'Note added at');
    });

    it('asks before closing a widget, says the result, and reopens from the toolbox', async () => {
      await session.show(CONFIRMING);
      await press('Tab', 'Add widget');
      await press('Tab', 'Move News');
      await press('End', 'Close News');
      await press('Return', 'Close News?', 'Cancel push button');
      await press('Tab', 'Close push button');
      await press('Return', 'News closed', 'Move Mail');

      await press('shift+Tab', 'Add widget');
      await press('Right', 'Closed widgets 1');
      await press('Return', 'expanded');
      await press('Tab', 'Reopen News push button');
      await press('Return', 'News reopened at column 1 of 2');
    });

    it('edits a feed’s settings, and says what is wrong with them', async () => {
      await session.show(stock(['News', 'feed', { url: '/feed.xml' }]));
      await press('Tab', 'Move News');
      for (const name of ['Collapse', 'Maximise', 'Edit']) await press('Right', name);
      await press('Return', 'Heading entry News');
      await press('Tab', 'Colour', 'No colour selected radio button');
      await press('Tab', 'Another colour');
      await press('Tab', 'Address entry', 'required');
      await press('BackSpace', 'deleted');
      await press('Return', 'Fill this in');
      await orca.type('/other.xml');
      await press('Return', 'News updated');
    });

    it('reads a feed, a web page and HTML, and says how another try at a failed load ends', async () => {
      await session.show(
        stock(
          ['News', 'feed', { url: '/feed.xml' }],
          ['Site', 'frame', { url: '/site.html', height: 60 }],
          ['Snippet', 'html', { html: '<p>My own text</p>', height: 60 }],
          ['Blog', 'feed', { url: '/missing.xml' }],
        ),
      );
      for (const text of ['First story link', 'Framed text', 'My own text', 'status 404', 'Try again'])
        await readDownTo(text);
      await press('Return', 'This could not be loaded');
    });

    it('adds, moves and removes links, and names a note’s field', async () => {
      await session.show(
        stock(['Sites', 'links', { links: [{ url: 'https://a.example' }] }], ['Ideas', 'note']),
      );
      await press('Tab', 'Move Sites');
      await press('Tab', 'a.example link');
      await press('Tab', 'Add link');
      await press('Return', 'Address entry', 'Focus mode');
      await press('Return', 'Use a web address');
      await orca.type('b.example');
      await press('Return', 'b.example added at position 2 of 2');
      await press('Tab', 'Edit links collapsed');
      await press('Return', 'expanded');
      for (const name of ['Add link', 'Remove b.example', 'Edit b.example', 'Move up: b.example'])
        await press('shift+Tab', name);
      await press('Return', 'b.example moved to position 1 of 2');
      await press('Tab', 'Remove b.example');
      await press('Return', 'b.example removed', 'Remove a.example');
      for (const name of ['Add link', 'Done', 'Move Ideas', 'Ideas entry']) await press('Tab', name);
    });

    it('says that a change was not saved, and what a reset will lose', async () => {
      await session.show(WITH_TOOLBAR.replace('<wi-dashboard', '$& storage-url="/failing-store"'));
      await press('Tab', 'Add widget');
      await press('Tab', 'Move News');
      await press('Right', 'Collapse');
      await press('Return', 'Your changes could not be saved');
      await press('shift+Tab', 'Add widget');
      await press('End', 'More');
      await press('Return', 'Add page');
      await press('End', 'Reset layout');
      await press('Return', 'Reset the layout?', 'The widgets that you added will be removed');
      await press('Tab', 'Reset layout push button');
      await press('Return', 'Layout reset');
    });
  });
}
