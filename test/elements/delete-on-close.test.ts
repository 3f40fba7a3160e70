import { expect } from '@open-wc/testing';
import '../../src/widgets/index.js';
import { click, dashboard, item, part, settled, sketch, until } from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';

describe('delete-on-close', () => {
  const closedIds = (board) => board.closedWidgets.map(({ itemId }) => itemId);
  const shown = (board, name) => until(() => board.shadowRoot.querySelector(`[part~=${name}]`));

  it('deletes a widget, and offers to undo that', async () => {
    const board = await dashboard('a b', 'delete-on-close');
    const widget = item('a');
    await click(part('a', 'remove-button'));
    expect([sketch(board), closedIds(board), board.toJSON().removed]).to.deep.equal(['b', [], ['a']]);
    expect(widget.checkVisibility()).to.equal(false);
    await shown(board, 'notice');
    const notice = part(board, 'notice');
    expect(notice.textContent).to.contain('deleted');
    await click(notice.querySelector('button'));
    expect(sketch(board)).to.equal('a b');
    expect(item('a') === widget).to.equal(true);
  });

  it('leaves no trace of an added widget, until an undo', async () => {
    const board = await dashboard('a', 'delete-on-close');
    const widget = board.addWidget({ itemId: 'news', type: 'feed', settings: { count: 3 } });
    board.removeItem(widget);
    expect(JSON.stringify(board.toJSON())).not.to.contain('news');
    expect(widget.isConnected).to.equal(false);
    board.undo();
    expect([sketch(board), widget.settings.count]).to.deep.equal(['a news', 3]);
    board.redo();
    expect([sketch(board), closedIds(board)]).to.deep.equal(['a', []]);
  });

  it('only closes a widget that holds user data, in a removed container too', async () => {
    const board = await dashboard('a | b', 'delete-on-close');
    board.addWidget({ itemId: 'written', type: 'note', settings: { text: 'milk' } }, { after: 'b' });
    board.addWidget({ itemId: 'blank', type: 'note' }, { after: 'b' });
    board.removeItem('column-1-2');
    expect([sketch(board), closedIds(board)]).to.deep.equal(['a', ['written']]);
    board.undo();
    expect(sketch(board)).to.equal('a | b blank written');
  });

  it('is saved', async () => {
    const store = memoryStore();
    const first = await dashboard('a b', 'delete-on-close');
    first.store = store;
    await first.ready;
    first.removeItem('a');
    await settled();
    await until(() => first.saveState === 'saved');
    first.remove();
    const second = await dashboard('a b');
    second.store = store;
    await second.ready;
    expect([sketch(second), closedIds(second)]).to.deep.equal(['b', []]);
  });

  it('does not ask about closing under confirm-remove', async () => {
    const board = await dashboard('a', 'delete-on-close confirm-remove');
    await click(part('a', 'remove-button'));
    await shown(board, 'dialog');
    expect(part(board, 'dialog').textContent).to.contain('Remove').and.not.contain('Close');
  });
});
