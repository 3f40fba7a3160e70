import { expect } from '@open-wc/testing';
import { board, boxOf, lines, row, setWidth, widgetsOf } from '../grid/grids.js';
import {
  captureWarnings,
  emulateMedia,
  frames,
  item,
  needs,
  part,
  settled,
  until,
} from '../harness/index.js';
import { expand, freeGrid, loaded, picture } from './free-grids.js';

const TILES = 'chart@1:8h420 a@9:3h120 b@9:3h120';
const TILES_SHOWN = 'chart 1-8 0-420, a 9-11 0-120, b 9-11 136-256';

describe('a free grid', () => {
  it('puts two tiles beside a tall chart, and leaves a gap', async () => {
    await freeGrid(TILES);
    expect(picture()).to.equal(TILES_SHOWN);
    expect(item('main').offsetHeight).to.equal(420);
  });

  it('gives a widget with no colstart the highest place that fits', async () => {
    await freeGrid('a:4h200 b:4h100 c:4h150 d:4h100 e:8h100');
    expect(picture()).to.equal('a 1-4 0-200, b 5-8 0-100, c 9-12 0-150, d 5-8 116-216, e 1-8 232-332');
  });

  it('follows the height of content with one layout, and no error', async () => {
    await freeGrid('a@1:4 b@1:4 c@5:4h100');
    const errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    let writes = 0;
    new MutationObserver((records) => (writes += records.length)).observe(item('main').shadowRoot, {
      subtree: true,
      attributes: true,
    });
    for (const height of [3000, 60]) {
      writes = 0;
      item('a').firstElementChild.style.height = `${height}px`;
      await frames(4);
      expect(boxOf('b').top - boxOf('a').bottom).to.be.closeTo(16, 0.1);
      expect(boxOf('a').height).to.be.within(height, height + 100);
      expect(writes).to.equal(1);
    }
    expect(errors).to.deep.equal([]);
  });

  it('stays closed up in a large dashboard, whose widgets get their heights as they near the screen', async () => {
    const ids = Array.from({ length: 120 }, (_, index) => `w${index}`);
    await freeGrid(ids.map((id, index) => `${id}@${1 + (index % 3) * 4}:4`).join(' '));
    await until(() => {
      item('w119').scrollIntoView();
      return part('w119', 'corner');
    });
    await frames(3);
    for (const index of [113, 116, 119])
      expect(boxOf(ids[index]).top - boxOf(ids[index - 3]).bottom).to.be.closeTo(16, 0.1);
  });

  it('closes up after a widget that is collapsed, hidden or closed', async () => {
    const dashboard = await freeGrid('a@1:4h200 b@1:4h200 c@1:4h100');
    dashboard.editItem('a', { collapsed: true });
    item('b').hidden = true;
    await frames(2);
    expect(item('c').getBoundingClientRect().top - item('a').getBoundingClientRect().bottom).to.be.closeTo(
      16,
      0.1,
    );
    dashboard.removeItem('a');
    await settled();
    expect(item('c').getBoundingClientRect().top).to.equal(item('main').getBoundingClientRect().top);
  });

  it('starts from the right in a right-to-left page', async () => {
    await freeGrid(TILES, 'dir="rtl"');
    expect(picture()).to.equal(TILES_SHOWN);
    expect(boxOf('a').left).to.be.below(boxOf('chart').left);
  });

  it('shows a colstart that does not fit where it does, and keeps it', async () => {
    const dashboard = await freeGrid('a:4h100');
    dashboard.editItem('a', { colstart: 30 });
    await settled();
    expect(picture()).to.equal('a 9-12 0-100');
    expect(dashboard.toJSON().rows[0].columns[0].widgets[0].colstart).to.equal(30);
  });

  it('warns once of a colstart in markup that cannot be read, and throws for one in a method', async () => {
    const warnings = captureWarnings();
    const dashboard = await freeGrid('a@left:4h100');
    expect(picture()).to.equal('a 1-4 0-100');
    expect(warnings).to.have.length(1);
    expect(() => dashboard.editItem('a', { colstart: 1.5 })).to.throw('colstart');
    expect(() => dashboard.editItem('main', { free: 'yes' })).to.throw('free');
  });

  it('keeps and ignores stored values that do not fit', async () => {
    needs('markup below the base layout');
    const dashboard = await freeGrid(TILES);
    const layout = dashboard.toJSON();
    const [column] = layout.rows[0].columns;
    column.free = 'of charge';
    column.widgets[1].colstart = { x: 1 };
    dashboard.load(layout);
    await settled();
    expect(picture()).to.equal(TILES_SHOWN);
    expect(dashboard.toJSON()).to.deep.equal(layout);
  });

  it('becomes a line grid on a narrow screen, and comes back', async () => {
    const dashboard = await freeGrid('a@1:3 b@4:3 c@7:3 d@10:3 e@3:8');
    const wide = picture();
    await setWidth(dashboard, 400);
    expect(lines()).to.equal('a b / c d / e');
    await setWidth(dashboard, 944);
    expect(picture()).to.equal(wide);
  });

  it('has no row spans, wide or narrow', async () => {
    const dashboard = await freeGrid('a@1:6h300:rowspan=2 b@7:6h100 c@7:6h100');
    await setWidth(dashboard, 400);
    expect(boxOf('a').height).to.equal(300);
  });

  it('is the same on paper, and has no corners there', async () => {
    needs('media emulation');
    await freeGrid(TILES);
    await emulateMedia({ type: 'print' });
    await frames(2);
    expect(picture()).to.equal(TILES_SHOWN);
    const corners = [...item('a').shadowRoot.querySelectorAll('[part~=corner]')];
    expect(corners.map((corner) => corner.checkVisibility())).to.deep.equal([false, false]);
  });

  it('scales its heights under fill, and keeps the gaps and the level edges', async () => {
    const dashboard = await freeGrid('a@1:6h216 b@7:6h100 c@7:6h100', 'fill', 'height:800px');
    expect(picture()).to.equal('a 1-6 0-800, b 7-12 0-392, c 7-12 408-800');
    dashboard.style.height = '300px';
    await frames(3);
    expect(picture()).to.equal('a 1-6 0-300, b 7-12 0-142, c 7-12 158-300');
  });

  it('keeps a title above its widgets and a footer below them', async () => {
    const [title, footer] = ['title', 'footer'].map((id) => `<div id="${id}" style="height:30px"></div>`);
    await board(
      row(
        'row',
        '',
        `<wi-column id="main" grid free>${title}${widgetsOf(expand(TILES))}${footer}</wi-column>`,
      ),
    );
    await loaded();
    expect(picture()).to.equal('chart 1-8 30-450, a 9-11 30-150, b 9-11 166-286');
    expect(document.getElementById('footer').getBoundingClientRect().top - boxOf('chart').bottom).to.equal(
      16,
    );
  });

  it('takes `free` from a flat dashboard', async () => {
    await board(widgetsOf(expand(TILES)), 'flat grid free');
    await loaded();
    expect([boxOf('b').left, boxOf('b').top]).to.deep.equal([boxOf('a').left, boxOf('a').bottom + 16]);
  });
});
