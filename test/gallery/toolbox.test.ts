import { expect } from '@open-wc/testing';
import {
  announcement,
  click,
  focusedName,
  item,
  part,
  press,
  recordEvents,
  settled,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import { button, withPickers, texts } from './pickers.js';

async function withClosed(attributes = '') {
  const made = await withPickers('news mail notes | map', [], attributes);
  for (const id of ['mail', 'news', 'map']) made.board.removeItem(id);
  await settled();
  return made;
}

describe('the toolbox', () => {
  it('lists and counts the closed widgets, and reopens one where it was', async () => {
    const { board, toolbox } = await withClosed();
    expect(texts(toolbox, 'restore-button')).to.deep.equal(['Map', 'News', 'Mail']);
    const log = recordEvents(board);
    await click(button(toolbox, 'Reopen Map'));
    expect([sketch(board), item('map').selected, ...texts(toolbox, 'count')]).to.deep.equal([
      'notes | map',
      true,
      '2',
    ]);
    expect(log).to.deep.equal(['beforechange', 'add', 'select', 'layoutchange']);
  });

  it('reopens all in their old order, as one undo step', async () => {
    const { board, toolbox } = await withClosed();
    await click(part(toolbox, 'restore-all-button'));
    expect([sketch(board), focusedName()]).to.deep.equal(['news mail notes | map', 'heading']);
    expect(texts(toolbox, 'empty')).to.deep.equal(['Widgets that you close appear here.']);
    await press('Control+z');
    expect(sketch(board)).to.equal('notes |');
  });

  it('announces every widget that was reopened at once', async () => {
    const { board, toolbox } = await withClosed();
    await click(part(toolbox, 'restore-all-button'));
    await until(() => announcement(board).startsWith('Reopened: Map, News, Mail'));
  });

  it('names the widgets that could not be reopened', async () => {
    const { board, toolbox } = await withClosed();
    board.addEventListener(
      'beforechange',
      (event) => event.detail.item?.id === 'news' && event.preventDefault(),
    );
    await click(part(toolbox, 'restore-all-button'));
    expect(texts(toolbox, 'restore-button')).to.deep.equal(['News']);
    expect(texts(toolbox, 'refusal')).to.deep.equal(['Adding News was not allowed.']);
  });

  it('moves focus to the next entry when one is removed', async () => {
    const { board, toolbox } = await withClosed();
    toolbox.focus();
    await press('Tab', 'Tab');
    const visited = [];
    for (const keys of [['Enter'], ['Tab', 'Enter'], ['Space']]) {
      await press(...keys);
      visited.push(focusedName());
    }
    expect(visited).to.deep.equal(['Reopen Mail', 'Reopen Map', 'heading']);
    expect([sketch(board), board.closedWidgets.length]).to.deep.equal(['news notes | map', 0]);
  });

  it('deletes one widget for a double click, and that can be undone', async () => {
    const { board, toolbox } = await withClosed();
    for (const widget of board.closedWidgets) board.editItem(widget, { heading: 'Same' });
    await settled();
    await click(part(toolbox, 'delete-button'), { count: 2 });
    expect(board.closedWidgets.map(({ id }) => id)).to.deep.equal(['mail', 'news']);
    await press('Control+z');
    expect(texts(toolbox, 'count')).to.deep.equal(['3']);
  });

  it('distinguishes deleting from closing by its icon and its notice, which can undo it', async () => {
    const { board, toolbox } = await withPickers();
    const notice = async () => (await shownPart(board, 'notice')).querySelector('span').textContent;
    const icon = (button) => getComputedStyle(button, '::before').clipPath;
    await click(part('news', 'remove-button'));
    expect(await notice()).to.equal('News closed');
    expect(icon(part(toolbox, 'delete-button')))
      .to.match(/^path/)
      .and.not.equal(icon(part('map', 'remove-button')));

    await click(part(toolbox, 'delete-button'));
    expect(await notice()).to.equal('News deleted');
    await click(part(board, 'notice').querySelector('button'));
    expect(texts(toolbox, 'restore-button')).to.deep.equal(['News']);
  });

  it('shows the first words of user data, and asks before deleting it', async () => {
    const { board, toolbox } = await withPickers();
    for (const text of ['Buy\n milk', '<b>Ring</b> Ann about the keys to the old garage door'])
      board.removeItem(board.addWidget({ type: 'diary', heading: 'Note', settings: { text } }));
    await settled();
    expect(texts(toolbox, 'excerpt')).to.deep.equal([
      '<b>Ring</b> Ann about the keys to the ol…',
      'Buy milk',
    ]);
    for (const [keys, count] of [
      [['Escape'], 2],
      [['Tab', 'Enter'], 1],
    ] as const) {
      await click(button(toolbox, 'Delete Note “Buy milk” permanently'));
      await shownPart(toolbox, 'dialog');
      await press(...keys);
      await until(() => !part(toolbox, 'dialog'));
      expect(board.closedWidgets).to.have.length(count);
    }
  });

  it('asks first under confirm-remove', async () => {
    const { toolbox } = await withClosed('confirm-remove');
    for (const [keys, count, focus] of [
      [['Escape'], '3', 'Delete Map permanently'],
      [['Tab', 'Enter'], '2', 'Reopen News'],
    ] as const) {
      await click(button(toolbox, 'Delete Map permanently'));
      await shownPart(toolbox, 'dialog');
      await press(...keys);
      await until(() => !part(toolbox, 'dialog'));
      expect([...texts(toolbox, 'count'), focusedName()]).to.deep.equal([count, focus]);
    }
  });
});
