import { expect } from '@open-wc/testing';
import { dashboard, item, itemsIn, settled, until } from '../harness/index.js';

/** A row with gaps of 10px, whose columns have `room` px between them to share. */
async function row(widths, room = 1000, attributes = '') {
  const columns = widths.map(
    (width) => `<wi-column ${width && `width="${width}"`}><wi-widget></wi-widget></wi-column>`,
  );
  const board = await dashboard(`<wi-row>${columns.join('')}</wi-row>`, attributes);
  board.style.setProperty('--wi-gap', '10px');
  board.style.width = `${room + 10 * (widths.length - 1)}px`;
  await settled();
  return board;
}

const boxes = (board) => itemsIn(board, 'wi-column').map((column) => column.getBoundingClientRect());
const measured = (board) => boxes(board).map(({ width }) => Math.round(width));
const saved = (board) => board.toJSON().rows[0].columns.map(({ width }) => width);
const stacked = (board) => boxes(board)[1].top >= boxes(board)[0].bottom;

describe('widths on screen', () => {
  for (const [widths, expected] of [
    [' | ', [500, 500]],
    ['1fr | 3fr', [250, 750]],
    ['280px | ', [280, 720]],
    ['200px | 50% | 50%', [200, 400, 400]],
    ['200px | 25% | 1fr | 2fr', [200, 200, 200, 400]],
    ['0.2fr | 0.2fr', [500, 500]],
    ['100% | 100%', [500, 500]],
    ['1500px | 500px', [750, 250]],
    ['200 | 200PX | 50 % | auto', [200, 200, 300, 300]],
    ['33,3% | auto', [333, 667]],
  ]) {
    it(`shares 1000px among "${widths}"`, async () => {
      expect(measured(await row(widths.split(' | ')))).to.deep.equal(expected);
    });
  }

  for (const widths of [
    ['100%', '1fr'],
    ['5000px', '50%', '1fr'],
    ['1px', '1fr'],
    ['1000fr', '1fr'],
    Array(20).fill('300px'),
  ]) {
    it(`neither hides nor overflows any column of ${widths.join(' ')}`, async () => {
      const board = await row(widths);
      for (const { width, right } of boxes(board)) {
        expect(width).to.be.above(20);
        expect(right).to.be.at.most(board.getBoundingClientRect().right + 1);
      }
    });
  }

  it('are not stretched by wide content', async () => {
    const board = await row(['', '']);
    item('widget-1').textContent = item('widget-1').heading = 'wide'.repeat(200);
    await settled();
    expect(measured(board)).to.deep.equal([500, 500]);
  });

  it('follow setWidths, and the attribute', async () => {
    const board = await row(['', '']);
    item('column-1-1').setAttribute('width', '300px');
    await settled();
    expect(measured(board)).to.deep.equal([300, 700]);
    expect(board.setWidths('row-1', ['60 %', 'auto'])).to.equal(true);
    await settled();
    expect(measured(board)).to.deep.equal([600, 400]);
    expect(saved(board)).to.deep.equal(['60%', '1fr']);
  });
});

describe('the percentages of a row', () => {
  for (const [what, change] of [
    ['a column is added', (board) => board.addColumn()],
    ['a column of 25% is added', (board) => board.addColumn({ width: '25%' })],
    ['a column is removed', (board) => board.removeItem('column-1-2')],
  ]) {
    it(`keep their total when ${what}`, async () => {
      const board = await row(['200px', '50%', '30%', '20%']);
      change(board);
      const shares = saved(board).filter((width) => width.endsWith('%'));
      expect(shares.reduce((sum, width) => sum + parseFloat(width), 0)).to.be.closeTo(100, 0.11);
      expect(saved(board)[0]).to.equal('200px');
    });
  }
});

describe('a column that is added with no width', () => {
  for (const [widths, expected] of [
    ['4fr 3fr 3fr', '3.33fr'],
    ['200px 0.2fr 0.4fr', '0.3fr'],
    ['200px 30%', '1fr'],
  ]) {
    it(`gets ${expected} beside ${widths}`, async () => {
      const board = await row(widths.split(' '));
      expect(board.addColumn().width).to.equal(expected);
    });
  }
});

describe('stacking', () => {
  for (const [room, attributes, expected] of [
    [629, '', true],
    [630, '', false],
    [800, 'stack-below="900"', true],
    [300, 'stack-below="0"', false],
  ]) {
    it(`is ${expected ? 'on' : 'off'} at ${room + 10}px ${attributes}`, async () => {
      expect(stacked(await row(['200px', ''], room, attributes))).to.equal(expected);
    });
  }

  it('gives each column the whole width, and alters nothing that is saved', async () => {
    const board = await row(['200px', '50%']);
    const before = board.toJSON();
    board.style.width = '400px';
    await until(() => stacked(board));
    expect(measured(board)).to.deep.equal([400, 400]);
    expect(board.toJSON()).to.deep.equal(before);
    board.stackBelow = 300;
    await until(() => !stacked(board));
    expect(measured(board)[0]).to.equal(200);
  });
});
