import { expect } from '@open-wc/testing';
import { fromGrid } from '../../src/layout/index.js';
import { loaded } from '../free-grid/free-grids.js';
import { dashboard, item, itemsIn } from '../harness/index.js';

const read = async (name) => (await fetch(`/test/fixtures/${name}.json`)).json();

describe('a layout from fromGrid', () => {
  const SAVED = {
    gridstack: async () => (await read('gridstack-14.1.1')).list,
    'react-grid-layout': () => read('react-grid-layout-2.4.0'),
  };
  for (const [library, readSaved] of Object.entries(SAVED)) {
    it(`shows each widget in the cells where ${library} had it`, async () => {
      const cells = await read('react-grid-layout-2.4.0');
      // The markup's own spans must not show through.
      const widgets = cells.map(
        ({ i }) => `<wi-widget id="${i}" heading="${i}" colstart="5" colspan="2"></wi-widget>`,
      );
      // One track is wide enough for a header on one line, so no header sets a line's height.
      const board = await dashboard(
        `<wi-row><wi-column>${widgets.join('')}</wi-column></wi-row>`,
        'style="width: 2880px; --wi-gap: 0px"',
      );
      board.load(fromGrid(await readSaved(), { columns: 12, rowHeight: 100, margin: 0 }));
      await loaded();

      expect(itemsIn(board, 'wi-column')).to.have.length(1);
      const origin = item('revenue').getBoundingClientRect();
      for (const { i, x, y, w, h } of cells) {
        const { left, top, width, height } = item(i).getBoundingClientRect();
        const box = [left - origin.left, top - origin.top, width, height].map(Math.round);
        expect(box, i).to.deep.equal([x * 240, y * 100, w * 240, h * 100]);
      }
    });
  }

  it('keeps a height that is less than a header and its padding', async () => {
    const board = await dashboard('title chart', 'style="--wi-gap: 8px"');
    const items = [
      { i: 'title', x: 0, y: 0, w: 12, h: 1 },
      { i: 'chart', x: 0, y: 1, w: 12, h: 2 },
    ];
    board.load(fromGrid(items, { rowHeight: 30, margin: 8 }));
    await loaded();
    const [title, chart] = items.map(({ i }) => item(i).getBoundingClientRect());
    expect([title.height, chart.top - title.top, chart.height]).to.deep.equal([30, 38, 68]);
  });
});
