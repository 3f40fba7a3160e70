import { expect } from '@open-wc/testing';
import { click, item, part, press, recordEvents, settled, type } from '../harness/index.js';
import { ONE_EDIT } from './edges.js';
import { rowOf, widthsOf } from './editor.js';

const field = () => part<HTMLInputElement>('a', 'width-field');
const problem = () => item('a').shadowRoot!.getElementById(field().getAttribute('aria-describedby')!)!;

async function enter(text: string) {
  await click(field(), { count: 3 });
  await type(text);
}

describe("a column's width field", () => {
  for (const [typed, width] of [
    ['240px', '240px'],
    ['2fr', '2fr'],
    ['200', '200px'],
    ['33,3 %', '33.3%'],
    ['auto', '1fr'],
    ['٢٤٠px', '240px'],
    ['۳۳٫۹٪', '33.9%'],
    ['２４０ｐｘ', '240px'],
  ]) {
    it(`reads "${typed}" as ${width}`, async () => {
      const board = await rowOf(['300px', '1fr']);
      const log = recordEvents(board);
      await enter(typed);
      expect(log).to.deep.equal([]);
      await press('Enter');
      expect([widthsOf(board), field().value, log]).to.deep.equal([[width, '1fr'], width, ONE_EDIT]);
    });
  }

  it('applies when the focus leaves', async () => {
    const board = await rowOf(['300px', '1fr']);
    await enter('240px');
    await press('Tab');
    expect(widthsOf(board)).to.deep.equal(['240px', '1fr']);
  });

  for (const typed of ['wide', '-5px', '0', '<b>1</b>']) {
    it(`shows an error for "${typed}" until Escape`, async () => {
      const log = recordEvents(await rowOf(['300px', '1fr']));
      await enter(typed);
      await press('Enter');
      expect(field()).to.include({ value: typed, ariaInvalid: 'true' });
      expect(problem()).to.include({ role: 'alert', innerText: 'Use a width like 240px, 30% or 2fr.' });
      await press('Escape');
      expect(field()).to.include({ value: '300px', ariaInvalid: 'false' });
      expect([problem(), log]).to.deep.equal([null, []]);
    });
  }

  it('follows changes made elsewhere', async () => {
    const board = await rowOf(['300px', '1fr']);
    board.setWidths('row', ['25%', '75%']);
    await settled();
    expect(field()).to.include({ value: '25%', ariaLabel: 'Width' });
    board.addColumn({}, { in: 'row' });
    await settled();
    expect(field().value).to.equal(widthsOf(board)[0]);
  });

  it('shows the old width when the change is canceled', async () => {
    const board = await rowOf(['300px', '1fr']);
    board.addEventListener('beforechange', (event) => event.preventDefault());
    await enter('2fr');
    await press('Enter');
    expect(field().value).to.equal('300px');
  });
});
