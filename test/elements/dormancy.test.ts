import { expect } from '@open-wc/testing';
import {
  dashboard,
  drag,
  emulateMedia,
  expectAccessible,
  focused,
  frames,
  item,
  lacks,
  needs,
  part,
  press,
  sketch,
  until,
} from '../harness/index.js';

const box = (element) => element.getBoundingClientRect();

const IDS = Array.from({ length: 100 }, (_, index) => `w${index}`);

const isAwake = (id) => !!part(id, 'maximize-button');
const isRendered = (id) => item(id).firstElementChild.checkVisibility({ contentVisibilityAuto: true });

async function large() {
  const board = await dashboard(`${IDS.join(' ')} |`);
  await until(() => isAwake('w0'));
  return board;
}

describe('a large dashboard', () => {
  it('gives controls only to the widgets near the screen, and to the others when an anchor leads to them', async () => {
    await large();
    expect([isAwake('w90'), part('w90', 'heading').textContent]).to.deep.equal([false, 'W90']);
    location.hash = 'w90';
    await until(() => isAwake('w90'));
    history.replaceState(null, '', location.pathname + location.search);
    expect(isRendered('w90')).to.equal(true);
  });

  it('leaves far widgets unrendered only where people can still reach them', async () => {
    await large();
    expect(isRendered('w90')).to.equal(lacks('reachable skipped content'));
  });

  it('wakes each widget before scrolling brings it on screen, and leaves its heading where it was', async () => {
    await large();
    const below = IDS.find((id) => !isAwake(id));
    expect(box(item(below)).top).to.be.above(innerHeight);
    await until(() => isRendered(below));
    const { left } = box(part(below, 'heading'));

    scrollBy(0, box(item(below)).top - innerHeight - 10);
    await until(() => isAwake(below));
    expect(box(part(below, 'heading')).left).to.equal(left);
  });

  it('wakes a widget that is moved on screen, and one that was detached meanwhile', async () => {
    const board = await large();
    board.moveItem('w90', { in: 'column-1-2' });
    await until(() => isAwake('w90'));

    const near = IDS.find((id) => !isAwake(id));
    const parent = board.parentNode;
    board.remove();
    await frames(2);
    parent.append(board);
    board.moveItem(near, { in: 'column-1-2' });
    await until(() => isAwake(near));
    expect(box(item(near)).top).to.be.below(innerHeight);
  });

  it('neither clips nor traps the content of a widget that has been seen', async () => {
    await large();
    item('w0').innerHTML = '<div style="position:fixed;top:1px;left:2px">Pop-up</div>';
    expect(item('w0').firstElementChild.getBoundingClientRect()).to.include({ top: 1, left: 2 });
  });

  it('lets Tab reach the controls of a widget that has not been seen', async () => {
    await large();
    // Pinned to the window, so that focusing it scrolls nothing into view.
    item('w90').insertAdjacentHTML('beforebegin', '<button style="position:fixed;top:0">Before</button>');
    item('w90').previousElementSibling.focus();
    expect(isAwake('w90')).to.equal(false);
    await press('Tab');
    expect(focused() === part('w90', 'grip')).to.equal(true);
  });

  it('lets find-in-page reach its text', async () => {
    needs('text search');
    await large();
    expect(window.find('All about w90')).to.equal(true);
  });

  it('prints every widget', async () => {
    await large();
    await emulateMedia({ type: 'print' });
    await until(() => isRendered('w90'));
    expect(IDS.filter((id) => !isRendered(id))).to.deep.equal([]);
  });

  it('maximises a widget that has not been seen', async () => {
    await large();
    item('w90').maximized = true;
    await until(() => isAwake('w90'));
    expect(part('w90', 'frame').getBoundingClientRect()).to.include({ top: 0, height: innerHeight });
  });

  it('drags as a small one does, and passes axe-core', async () => {
    const board = await large();
    await drag('w0').below('w2');
    expect(sketch(board)).to.match(/^w1 w2 w0 w3 /);
    await expectAccessible(item('w90'));
  });
});
