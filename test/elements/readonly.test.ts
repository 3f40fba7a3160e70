import { expect } from '@open-wc/testing';
import {
  click,
  dashboard,
  focused,
  isLifted,
  item,
  part,
  press,
  settled,
  sketch,
  type,
  until,
} from '../harness/index.js';

async function turnOn(board) {
  board.readonly = true;
  await settled();
}

describe('turning readonly on', () => {
  it('takes the offer to undo away', async () => {
    const board = await dashboard('a b');
    await click(part(item('a'), 'remove-button'));
    await until(() => board.shadowRoot.querySelector('[part=notice]'));
    await turnOn(board);
    expect([board.shadowRoot.querySelector('[part=notice]'), sketch(board)]).to.deep.equal([null, 'b']);
  });

  it('closes a menu', async () => {
    const board = await dashboard('a b');
    const menu = () => item('a').shadowRoot.querySelector('[role=menu]');
    await click(part(item('a'), 'menu-button'));
    await until(menu);
    await turnOn(board);
    expect(menu()).to.equal(null);
  });

  it('closes a dialog', async () => {
    const board = await dashboard('a b', 'confirm-remove');
    await click(part(item('a'), 'remove-button'));
    await until(() => board.shadowRoot.querySelector('dialog'));
    await turnOn(board);
    expect([board.shadowRoot.querySelector('dialog'), sketch(board)]).to.deep.equal([null, 'a b']);
  });

  it('cancels a renaming', async () => {
    const board = await dashboard('a b');
    const { heading } = item('a');
    await click(part(item('a'), 'heading'), { count: 2 });
    await until(() => focused()?.localName === 'input');
    await type('Mine');
    await turnOn(board);
    expect([item('a').shadowRoot.querySelector('input'), item('a').heading]).to.deep.equal([null, heading]);
  });

  it('cancels a move by the keyboard', async () => {
    const board = await dashboard('a b');
    part(item('a'), 'grip').focus();
    await press('Enter');
    await until(() => isLifted('a'));
    await press('ArrowDown');
    await turnOn(board);
    expect([isLifted('a'), sketch(board)]).to.deep.equal([false, 'a b']);
  });
});
