import { expect } from '@open-wc/testing';
import { choose, grid, idsIn } from '../grid/grids.js';
import {
  announcement,
  atRest,
  click,
  frames,
  item,
  needs,
  part,
  pointIn,
  press,
  until,
} from '../harness/index.js';
import { dragCorner, freeGrid, holdCorner, loaded, picture, savedWidgets } from './free-grids.js';

const TILES = 'chart@1:6h303 a@7:3h100 b@7:3h100';

describe('a resize in a free grid', () => {
  it('changes that widget alone, and pushes down what is in the way until it moves back', async () => {
    const dashboard = await freeGrid(TILES);
    const before = picture();
    const pointer = await holdCorner('chart', 80, -100);
    const previewed = picture();
    expect(previewed).to.equal('chart 1-7 0-200, a 7-9 216-316, b 7-9 332-432');
    await pointer.moveBy(-80, 100);
    await frames(2);
    expect(picture()).to.equal(before);
    await pointer.moveBy(80, -100);
    await pointer.up();
    await frames(2);
    expect(picture()).to.equal(previewed);
    expect(savedWidgets(dashboard)).to.deep.equal([
      { id: 'chart', colspan: 7, height: 200 },
      { id: 'a' },
      { id: 'b' },
    ]);
  });

  for (const [dir, dx] of [
    ['ltr', -160],
    ['rtl', 160],
  ] as const) {
    it(`keeps the widget's top when the corner at the start widens it, in ${dir}`, async () => {
      const dashboard = await freeGrid(TILES, `dir="${dir}"`);
      const before = dashboard.toJSON();
      await dragCorner('a', dx, 0, 'start-corner');
      expect(picture()).to.equal('a 5-9 0-100, chart 1-6 116-419, b 7-9 116-216');
      dashboard.undo();
      expect(dashboard.toJSON()).to.deep.equal(before);
    });
  }

  it("snaps to a neighbour's lower edge", async () => {
    await freeGrid(TILES);
    await dragCorner('b', 0, 80);
    expect(picture()).to.equal('chart 1-6 0-303, a 7-9 0-100, b 7-9 116-303');
  });

  it('is taken back by a double click on the same corner', async () => {
    await freeGrid('a@9:4h100');
    await dragCorner('a', -160, 50, 'start-corner');
    await click(pointIn(part('a', 'start-corner'), 0.25, 0.75), { count: 2 });
    await until(() => picture() === 'a 9-12 0-100');
  });

  it('keeps a locked widget of masonry on its tracks, also after an undo and a redo', async () => {
    const dashboard = await freeGrid('a:4h100 b:4h150 c:4h150 locked:4h100:no-move');
    const before = picture();
    await dragCorner('a', 0, 200);
    const after = 'a 1-4 0-300, b 5-8 0-150, c 9-12 0-150, locked 1-4 316-416';
    expect(picture()).to.equal(after);
    for (const [act, expected] of [
      [() => dashboard.undo(), before],
      [() => dashboard.redo(), after],
      [() => dashboard.load(dashboard.toJSON()), after],
    ]) {
      act();
      await atRest();
      expect(picture()).to.equal(expected);
    }
  });

  it('does not rearrange a wider screen while hide-below hides a widget', async () => {
    const dashboard = await freeGrid('a@1:4h100 b@1:4h100 wide@1:12h100:hide-below=1000 c@5:4h100');
    await dragCorner('b', 0, 30);
    expect([item('b').height, idsIn('main')]).to.deep.equal([130, ['a', 'b', 'wide', 'c']]);
    expect(dashboard.canUndo).to.equal(true);
  });

  it('works by touch', async () => {
    needs('touch input');
    await freeGrid(TILES);
    await dragCorner('b', 160, 0, 'corner', 'touch');
    expect(item('b').colspan).to.equal(5);
  });

  it('stops at min-width, and at a widget that is locked at the top', async () => {
    await freeGrid('a@1:4h100:no-move b@6:4h100:min-width=200');
    await dragCorner('b', -240, 0, 'start-corner');
    expect(picture()).to.equal('a 1-4 0-100, b 5-9 0-100');
    await dragCorner('b', -320, 0);
    expect(picture()).to.equal('a 1-4 0-100, b 5-7 0-100');
  });

  it('has no corner at the start under a lock, or in lines', async () => {
    const dashboard = await freeGrid('a:4:no-move b:4:no-resize c:4');
    const shown = () =>
      [...'abc'].filter((id) => item(id).shadowRoot.querySelector('[part~=start-corner]')?.checkVisibility());
    expect(shown()).to.deep.equal(['c']);
    dashboard.editItem('main', { free: false });
    await frames(2);
    expect(shown()).to.deep.equal([]);
  });

  it("works by keys, which stop at a neighbour's edge, and by the menu", async () => {
    const dashboard = await freeGrid('a@1:4h125 b@9:4h100');
    part('b', 'grip').focus();
    await press('Shift+ArrowDown');
    expect(announcement(dashboard)).to.contain('125');
    await choose('b', 'Wider');
    await frames(2);
    expect(picture()).to.equal('a 1-4 0-125, b 8-12 0-125');
    await choose('b', 'Automatic height');
    await frames(2);
    expect(picture()).to.equal('a 1-4 0-125, b 8-12 0-100');
  });
});

describe("a column's menu", () => {
  const switchTo = async (label) => {
    await choose('main', label);
    await loaded();
    await atRest();
  };

  it('keeps the picture from a line grid to a free grid and back, in one undo step each', async () => {
    const dashboard = await grid('a:8x2:height=300 b:4 c:4 d:3 e:5:height=150', 'grid justify', 'editing');
    const [before, layout] = [picture(), dashboard.toJSON()];
    await switchTo('Show as a free grid');
    expect([item('main').free, picture()]).to.deep.equal([true, before]);
    expect(announcement(dashboard)).to.contain('is now a free grid');
    await switchTo('Show as a grid');
    expect([item('main').free, picture()]).to.deep.equal([false, before]);
    dashboard.undo();
    dashboard.undo();
    expect(dashboard.toJSON()).to.deep.equal(layout);
  });

  it('keeps the spans of a line that is broken', async () => {
    await grid('a:8 b:4:min-width=400', 'grid', 'editing');
    await switchTo('Show as a free grid');
    expect([item('main').free, item('a').colspan, item('b').colspan]).to.deep.equal([true, 8, 4]);
  });

  it('keeps the picture from a stack', async () => {
    await grid('a b::height=200', '', 'editing');
    const before = picture();
    await switchTo('Show as a free grid');
    expect([item('main').free, picture()]).to.deep.equal([true, before]);
  });

  it('gives a tall widget a rowspan in a line grid', async () => {
    await freeGrid('chart@1:8h216 a@9:4h100 b@9:4h100', 'editing');
    const before = picture();
    await switchTo('Show as a grid');
    expect([item('chart').rowspan, picture()]).to.deep.equal([2, before]);
  });
});
