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
});
