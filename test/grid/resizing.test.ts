import { expect } from '@open-wc/testing';
import {
  announcement,
  click,
  focused,
  frames,
  hover,
  item,
  needs,
  part,
  pointIn,
  press,
  recordEvents,
  settled,
  until,
} from '../harness/index.js';
import { boxOf, choose, dragCorner, grid, holdCorner, lines, openMenu, saved, sizeOf } from './grids.js';

const isCornerShown = (id) => getComputedStyle(part(id, 'corner'), '::before').content !== 'none';

describe('the corner', () => {
  it('shows on hover, on focus and in editing mode, and is no tab stop', async () => {
    const dashboard = await grid('a b c');
    await hover(part('a', 'body'));
    part('b', 'grip').focus();
    expect([...'abc'].map(isCornerShown)).to.deep.equal([
      true,
      true,
      !matchMedia('(hover: hover) and (not (any-pointer: coarse))').matches,
    ]);
    dashboard.editing = true;
    await until(() => isCornerShown('c'));
    expect([part('c', 'corner').tabIndex, part('c', 'resizer')]).to.deep.equal([-1, null]);
  });

  it('is missing in a stack, under readonly, and on a locked or collapsed widget', async () => {
    const dashboard = await grid('a b::no-resize c::collapsed');
    expect([...'abc'].map((id) => !!part(id, 'corner'))).to.deep.equal([true, false, false]);
    dashboard.readonly = true;
    await settled();
    expect(part('a', 'corner')).to.equal(null);
    dashboard.readonly = false;
    dashboard.editItem('main', { grid: null });
    await settled();
    expect(part('a', 'corner')).to.equal(null);
  });

  it('works in a widget at which the host page stops pointer events', async () => {
    await grid('a:3 b:3');
    item('a').addEventListener('pointerdown', (event) => event.stopPropagation());
    await dragCorner('a', 160, 0);
    expect(item('a').colspan).to.equal(5);
  });

  it('snaps the span sideways, and sets no height although the hand drifts', async () => {
    const dashboard = await grid('a:3 b:3 c:6');
    const log = recordEvents(dashboard);
    const pointer = await holdCorner('a', 170, 9);
    expect([sizeOf('a')[0], lines(), log]).to.deep.equal([384, 'a b / c', []]);
    expect(saved(dashboard)[0]).to.deep.equal({ id: 'a' });
    await pointer.up();
    expect(saved(dashboard)).to.deep.equal([{ id: 'a', colspan: 5 }, { id: 'b' }, { id: 'c' }]);
    expect([log, log.events[1].detail.source]).to.deep.equal([
      ['beforechange', 'edit', 'layoutchange'],
      'user',
    ]);
    await until(() => announcement(dashboard) === 'A is 5 of 12 tracks wide');
  });

  it("moves the line's lower edge, down and up again, each as one undo step", async () => {
    const dashboard = await grid('a:4 b:4:height=200 c:4 d:12');
    await dragCorner('a', 0, 60);
    expect(saved(dashboard).map(({ height }) => height)).to.deep.equal([
      260,
      undefined,
      undefined,
      undefined,
    ]);
    await until(() => announcement(dashboard) === 'A is 260 pixels tall');
    await dragCorner('c', -80, -110);
    expect([...'abc'].map(sizeOf)).to.deep.equal([
      [304, 150],
      [304, 150],
      [224, 150],
    ]);
    dashboard.undo();
    await settled();
    expect([...'abc'].map(sizeOf)).to.deep.equal(Array(3).fill([304, 260]));
    dashboard.undo();
    expect([dashboard.canUndo, saved(dashboard)[0]]).to.deep.equal([false, { id: 'a' }]);
  });

  it('resizes a widget that spans lines with the line that it ends on', async () => {
    const dashboard = await grid('a:6x2 b:6 c:6');
    const b = sizeOf('b');
    await dragCorner('c', 0, 160 - sizeOf('c')[1]);
    expect([sizeOf('a')[1], sizeOf('c')[1]]).to.deep.equal([b[1] + 16 + 160, 160]);
    expect([sizeOf('b'), saved(dashboard)[1]]).to.deep.equal([b, { id: 'b' }]);
  });

  it('snaps the height to tens, in the preview too', async () => {
    await grid('a:6:height=203');
    const pointer = await holdCorner('a', 0, 44);
    expect(sizeOf('a')[1]).to.equal(250);
    await pointer.up();
    expect(item('a').height).to.equal(250);
  });

  it('sets no span that a phone would not show', async () => {
    const dashboard = await grid('a:4 b:4 c:4', 'grid', '', 'width:359px');
    const before = sizeOf('a');
    await dragCorner('a', -90, 50);
    expect(sizeOf('a')[0]).to.equal(before[0]);
    expect(Object.keys(saved(dashboard)[0])).to.deep.equal(['id', 'narrowHeight']);
  });

  it('sets no span that would only drop a row span which a phone has dropped already', async () => {
    const dashboard = await grid('a:4x2 b:4 c:4 d:8', 'grid justify', '', 'width:359px');
    await dragCorner('b', -100, 0);
    expect(saved(dashboard)[1]).to.deep.equal({ id: 'b' });
  });

  it('follows the pointer on a widget whose row span is dropped', async () => {
    await grid('a:6x2:height=416 b:6 c:6', 'grid', '', 'width:400px');
    await dragCorner('a', 0, 50);
    expect([sizeOf('a')[1], item('a').height]).to.deep.equal([250, 416]);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`takes no press from the content (${direction})`, async () => {
      await grid('a:6', 'grid', `dir="${direction}"`);
      const content = item('a').firstElementChild;
      const { left, right, bottom } = content.getBoundingClientRect();
      const x = direction === 'rtl' ? left + 2 : right - 2;
      expect(document.elementFromPoint(x, bottom - 2) === content).to.equal(true);
    });
  }

  it('gives no height to a neighbour that fits, so that one keeps its own when it moves', async () => {
    const dashboard = await grid('a:4 b:4 c:4:height=150 d:12');
    const ownHeight = sizeOf('d')[1];
    await dragCorner('a', 0, 150);
    await dragCorner('a', 0, -100);
    dashboard.moveItem('b', { after: 'd' });
    dashboard.moveItem('c', { before: 'd' });
    dashboard.moveItem('a', { after: 'b' });
    dashboard.editItem('a', { colspan: 12 });
    await settled();
    expect([...'abc'].map((id) => item(id).offsetHeight)).to.deep.equal([200, ownHeight, 150]);
  });

  it("lets a neighbour's list hang over", async () => {
    await grid('a:6 b:6');
    item('b').innerHTML =
      '<div style="position:relative"><ul style="position:absolute;width:99px;height:400px"></ul></div>';
    await dragCorner('a', 0, 100);
    const list = item('b').querySelector('ul');
    const { x, y } = pointIn(list, 0.5, 0.9);
    expect(document.elementFromPoint(x, y) === list).to.equal(true);
  });

  it('shortens a neighbour whose content would hold the edge', async () => {
    const dashboard = await grid('a:4 b:4 c:4');
    item('b').firstElementChild.style.height = '300px';
    await dragCorner('a', 0, 200 - sizeOf('a')[1]);
    expect(saved(dashboard).map(({ height }) => height)).to.deep.equal([200, 200, undefined]);
  });

  it('labels and announces the tracks that show under justify', async () => {
    const dashboard = await grid('a:8 b:4', 'grid justify');
    const pointer = await holdCorner('a', -240, 0);
    expect([part('a', 'corner').dataset.size, sizeOf('a')[0]]).to.deep.equal(['7 / 12', 7 * 80 - 16]);
    await pointer.up();
    await until(() => announcement(dashboard) === 'A is 7 of 12 tracks wide');
  });

  it('stops before a span that would break its line, which nobody could change back', async () => {
    await grid('a:3 b:3:min-width=370', 'grid justify');
    await dragCorner('a', 320, 0);
    expect([item('a').colspan, sizeOf('b')[0]]).to.deep.equal([5, 384]);
  });

  it('is undone by Ctrl+Z straight afterwards, and redone by Ctrl+Y', async () => {
    await grid('a:3 b:3');
    await dragCorner('a', 160, 0);
    await press('Control+z');
    expect(item('a').colspan).to.equal(3);
    await press('Control+y');
    expect(item('a').colspan).to.equal(5);
  });

  it('leaves locked and collapsed neighbours alone', async () => {
    const dashboard = await grid('a:4 b:4:no-resize c:4:collapsed');
    await dragCorner('a', 0, 60);
    expect(saved(dashboard).map(({ height }) => !!height)).to.deep.equal([true, false, false]);
  });

  it('stops at min-width, and at any min-height of the line', async () => {
    await grid('a:6:height=300:min-width=300 b:6:min-height=220');
    await dragCorner('a', -400, -200);
    expect([item('a').colspan, sizeOf('a')[1], sizeOf('b')[1]]).to.deep.equal([4, 220, 220]);
  });

  it('is canceled by Escape, by a change meanwhile, and by a listener', async () => {
    const dashboard = await grid('a:4 b:4 c:4');
    const before = [...'ab'].map(sizeOf);
    for (const interrupt of [
      () => press('Escape'),
      () => dashboard.editItem('c', { heading: 'New' }),
      () => dashboard.addEventListener('beforechange', (event) => event.preventDefault(), { once: true }),
    ]) {
      const pointer = await holdCorner('a', 80, 60);
      await interrupt();
      await pointer.up();
      expect([[...'ab'].map(sizeOf), saved(dashboard).slice(0, 2)]).to.deep.equal([
        before,
        [{ id: 'a' }, { id: 'b' }],
      ]);
    }
  });

  it('widens to the left in right-to-left', async () => {
    await grid('a:3 b:3', 'grid', 'dir="rtl"');
    expect(part('a', 'corner').getBoundingClientRect().left).to.be.closeTo(boxOf('a').left, 2);
    await dragCorner('a', -160, 0);
    expect(item('a').colspan).to.equal(5);
  });

  for (const style of ['zoom:0.5', 'transform:scale(0.5);transform-origin:0 0']) {
    it(`follows the pointer under ${style.split(';')[0]}`, async () => {
      await grid('a:3:height=200 b:3', 'grid', '', style);
      await dragCorner('a', 80, 50);
      expect([item('a').colspan, item('a').height]).to.deep.equal([5, 300]);
    });
  }

  it('works by touch', async () => {
    needs('touch input');
    await grid('a:3:height=200 b:3');
    await dragCorner('a', 80, 50, 'touch');
    expect([item('a').colspan, item('a').height]).to.deep.equal([4, 250]);
  });

  it('leaves the content alone', async () => {
    await grid('a:4:height=150 b:4');
    item('a').innerHTML = '<input><div style="height:600px"></div>';
    item('b').innerHTML = '<iframe srcdoc="Hi"></iframe>';
    await new Promise((resolve) => (item('b').firstChild.onload = resolve));
    const { contentDocument } = item('b').firstChild;
    part('a', 'body').scrollTop = 100;
    await dragCorner('a', 160, 30);
    expect([
      part('a', 'body').scrollTop,
      item('b').firstChild.contentDocument === contentDocument,
    ]).to.deep.equal([100, true]);
  });
});

describe('resizing without a drag', () => {
  for (const [direction, wider] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`works with Shift and the arrow keys on the grip (${direction})`, async () => {
      const dashboard = await grid('a:3:height=200 b:3', 'grid', `dir="${direction}"`);
      part('a', 'grip').focus();
      await press(`Shift+${wider}`);
      await until(() => announcement(dashboard) === 'A is 4 of 12 tracks wide');
      await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
      expect(saved(dashboard)).to.deep.equal([{ id: 'a', colspan: 4, height: 240 }, { id: 'b' }]);
      expect([announcement(dashboard), focused() === part('a', 'grip')]).to.deep.equal([
        'A is 240 pixels tall',
        true,
      ]);
    });
  }

  it('has every step in the menu, outside editing mode too', async () => {
    const dashboard = await grid('a:6:height=200 b:6 c:6');
    for (const [label, expected] of [
      ['Narrower', { colspan: 5 }],
      ['Wider', { colspan: 6 }],
      ['Taller', { colspan: 6, height: 240 }],
      ['Automatic height', { colspan: 6 }],
      ['Shorter', { colspan: 6, height: 160 }],
      ['Automatic height', { colspan: 6 }],
      ['Span more lines', { colspan: 6, rowspan: 2 }],
    ]) {
      await choose('a', label);
      expect(saved(dashboard)[0], label).to.deep.equal({ id: 'a', ...expected });
    }
    expect([announcement(dashboard), saved(dashboard)[1]]).to.deep.equal(['A spans 2 lines', { id: 'b' }]);
    expect(boxOf('a').bottom).to.equal(boxOf('c').bottom);
    await choose('a', 'Span fewer lines');
    expect(item('a').rowspan).to.equal(1);
  });

  it('offers no span that a phone would not show', async () => {
    const dashboard = await grid('a:8x2 b:4 c:4', 'grid', '', 'width:359px');
    const layout = dashboard.toJSON();
    part('a', 'grip').focus();
    await press('Shift+ArrowRight');
    await until(() => announcement(dashboard) === 'A is 8 of 12 tracks wide');
    const labels = (await openMenu('a')).map(({ textContent }) => textContent.trim());
    expect(labels.filter((label) => /Wider|Taller|Span/.test(label))).to.deep.equal(['Taller']);
    expect(dashboard.toJSON()).to.deep.equal(layout);
  });

  it('steps over the spans that would look the same', async () => {
    await grid('a:9 b:6', 'grid justify');
    await choose('a', 'Narrower');
    expect([item('a').colspan, lines()]).to.deep.equal([6, 'a b']);
    part('a', 'grip').focus();
    await press('Shift+ArrowRight');
    expect([item('a').colspan, lines()]).to.deep.equal([7, 'a / b']);
  });

  it('is in the menu of a widget that cannot be moved', async () => {
    await grid('a:6:no-move');
    await choose('a', 'Wider');
    expect(item('a').colspan).to.equal(7);
  });

  it("is announced in the dashboard's language", async () => {
    await import('../../src/locales/de.js');
    const dashboard = await grid('a:6', 'grid', 'lang="de"');
    await choose('a', 'Breiter');
    await until(() => announcement(dashboard) === 'A ist 7 von 12 Rasterspalten breit');
  });
});

describe('no-resize', () => {
  it('refuses methods, keys and undo, hides the menu items, and wins over a layout', async () => {
    const dashboard = await grid('a:3 b:3');
    dashboard.editItem('a', { colspan: 6 });
    const layout = dashboard.toJSON();
    item('a').noResize = true;
    expect(
      [{ colspan: 2 }, { rowspan: 2 }, { height: 200 }].map((values) => dashboard.editItem('a', values)),
    ).to.deep.equal([false, false, false]);
    expect(dashboard.undo()).to.equal(false);
    part('a', 'grip').focus();
    await press('Shift+ArrowRight');
    expect((await openMenu('a')).map(({ textContent }) => textContent.trim())).to.deep.equal([
      'Move right',
      'Select',
    ]);
    expect([item('a').colspan, dashboard.editItem('a', { heading: 'New' })]).to.deep.equal([6, true]);
    dashboard.load(layout);
    expect(item('a').colspan).to.equal(3);
  });

  it("hides a stack's lower edge, which min-height limits", async () => {
    await grid('a::no-resize b::height=200:min-height=180', '', 'editing');
    await until(() => part('b', 'resizer'));
    await click(part('b', 'resizer'));
    await press('Home');
    await frames(1);
    expect([part('a', 'resizer'), item('b').height]).to.deep.equal([null, 180]);
  });
});
