import { expect } from '@open-wc/testing';
import {
  afterTest,
  captureWarnings,
  dashboard,
  itemsIn,
  markupParentOf,
  needs,
  settled,
  until,
} from '../harness/index.js';

const widget = (heading, text = `About ${heading}`) => `<wi-widget heading="${heading}">${text}</wi-widget>`;
const column = (...headings) =>
  `<wi-column>${headings.map((heading) => widget(heading)).join('')}</wi-column>`;
const row = (...headings) => `<wi-row>${column(...headings)}</wi-row>`;
const named = (board, heading) =>
  [...board.querySelectorAll('wi-widget')].find((one) => one.heading === heading);
const open = (board) =>
  itemsIn(board, 'wi-widget')
    .filter((one) => one.checkVisibility())
    .map(({ heading }) => heading);

async function visit(html, attributes = '') {
  const board = await dashboard(html, `storage-key="unnamed" ${attributes}`);
  await board.ready;
  await settled();
  return board;
}

async function leave(board) {
  await settled();
  await until(() => board.saveState === 'saved');
  board.remove();
}

async function closeIn(html, heading, attributes?) {
  const board = await visit(html, attributes);
  board.removeItem(named(board, heading));
  await leave(board);
}

describe('items with no id', () => {
  beforeEach(() => {
    captureWarnings();
    afterTest(() => localStorage.clear());
  });

  for (const [change, headings, expected] of [
    ['stays the same', ['Weather', 'News', 'Inbox (3)'], ['News', 'Inbox (3)']],
    [
      'puts another first',
      ['Fire drill', 'Weather', 'News', 'Inbox (3)'],
      ['Fire drill', 'News', 'Inbox (3)'],
    ],
    ['replaces the closed one', ['Fire drill', 'News', 'Inbox (3)'], ['Fire drill', 'News', 'Inbox (3)']],
    ['drops the closed one', ['News', 'Inbox (3)'], ['News', 'Inbox (3)']],
    ['reorders them', ['Inbox (3)', 'Weather', 'News'], ['Inbox (3)', 'News']],
    ['adds a count', ['Fire drill', 'Weather: 21°', 'News', 'Inbox'], ['Fire drill', 'News', 'Inbox']],
    ['is translated', ['Wetter', 'Nachrichten', 'Post (3)'], ['Nachrichten', 'Post (3)']],
  ]) {
    it(`keep their own state when the markup ${change}`, async () => {
      await closeIn(row('Weather', 'News', 'Inbox (3)'), 'Weather');
      expect(open(await visit(row(...headings)))).to.deep.equal(expected);
    });
  }

  it('follow another language in which one heading differs', async () => {
    await closeIn(row('Weather', 'Chat', 'Wiki'), 'Weather', 'lang="en"');
    expect(open(await visit(row('Wetter', 'Chat', 'Wiki'), 'lang="de"'))).to.deep.equal(['Chat', 'Wiki']);
  });

  it('keep their state under a new heading, if their content is the same', async () => {
    await closeIn(row('Weather', 'News'), 'Weather');
    const html = row('Fire drill', 'Weather', 'News').replace('"Weather"', '"Forecast"');
    expect(open(await visit(html))).to.deep.equal(['Fire drill', 'News']);
  });

  it('get their state back after a visit without them', async () => {
    const first = await visit(row('Weather', 'News'));
    first.editItem(named(first, 'Weather'), { color: '#ff0000' });
    await leave(first);
    await closeIn(row('Fire drill', 'News'), 'News');
    const board = await visit(row('Fire drill', 'Weather', 'News'));
    expect([
      open(board).sort(),
      named(board, 'Weather').color,
      named(board, 'Fire drill').color,
    ]).to.deep.equal([['Fire drill', 'Weather'], '#ff0000', null]);
  });

  it('are recognised when they are rendered after the layout has been read', async () => {
    await closeIn(row('Weather', 'News'), 'Weather');
    const board = await visit(row('Fire drill'));
    const parent = markupParentOf(itemsIn(board, 'wi-column')[0]);
    for (const heading of ['Canteen', 'Weather', 'News']) {
      parent.insertAdjacentHTML('beforeend', widget(heading));
      await settled();
    }
    expect(open(board)).to.have.members(['Fire drill', 'Canteen', 'News']);
  });

  it('open by position from a layout that records no traits', async () => {
    await closeIn(row('Weather', 'News'), 'News');
    const stored = JSON.parse(localStorage.getItem('unnamed'));
    delete stored.madeFrom.unnamed;
    localStorage.setItem('unnamed', JSON.stringify(stored));
    expect(open(await visit(row('Weather', 'News')))).to.deep.equal(['Weather']);
  });

  it('include rows and columns', async () => {
    needs('containers in the markup');
    const main = `<wi-row>${column('Weather', 'News')}${column('Mail')}${column()}</wi-row>`;
    const first = await visit(main);
    first.moveItem(named(first, 'News'), { in: 'column-1-3' });
    first.editItem('column-1-2', { width: '300px' });
    await leave(first);
    const board = await visit(`<wi-row>${column('Fire drill')}${column()}</wi-row>${main}`);
    expect(itemsIn(board, 'wi-column').map((one) => [one.width === '300px', ...open(one)])).to.deep.equal([
      [false, 'Fire drill'],
      [false],
      [false, 'Weather'],
      [true, 'Mail'],
      [false, 'News'],
    ]);
  });

  it('include pages', async () => {
    needs('containers in the markup');
    const pages = (...labels) =>
      labels.map((label) => `<wi-page label="${label}">${row(label)}</wi-page>`).join('');
    const first = await visit(pages('Home', 'Work'));
    first.editItem('page-1', { label: 'Mine' });
    first.removeItem('page-2');
    await leave(first);
    const board = await visit(pages('Safety', 'Home', 'Work'));
    expect(itemsIn(board, 'wi-page').map(({ label }) => label)).to.deep.equal(['Safety', 'Mine']);
  });
});
