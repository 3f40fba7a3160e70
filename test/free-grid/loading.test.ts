import { expect } from '@open-wc/testing';
import { lazyFreeGrid } from '../../src/features/free-grid/lazy.js';
import { grid } from '../grid/grids.js';
import { afterTest, dashboard, frames, item, until } from '../harness/index.js';
import { expand, picture } from './free-grids.js';

describe("a free grid's code", () => {
  it('is not loaded for a line grid', async () => {
    await grid('a:4:colstart=3 b:4');
    expect(lazyFreeGrid.module).to.equal(undefined);
  });

  it('is waited for by a cloaked dashboard', async () => {
    const { load } = lazyFreeGrid;
    const { promise, resolve } = Promise.withResolvers();
    lazyFreeGrid.load = () => promise;
    afterTest(() => (lazyFreeGrid.load = load));
    const column = '<wi-column id="c" grid free><wi-widget id="a"></wi-widget></wi-column>';
    const board = await dashboard(`<wi-row id="r">${column}</wi-row>`, 'cloak storage-key="free"');
    await frames(3);
    expect(board.matches(':state(ready)')).to.equal(false);
    resolve();
    await until(() => board.matches(':state(ready)'));
  });

  it('moves nothing when it arrives', async () => {
    const { load } = lazyFreeGrid;
    lazyFreeGrid.load = () => new Promise(() => {});
    await grid(expand('chart@1:8h420 a@9:3 b@9:3 c@9:4h100 wide@2:10h150 d:4h100 e:4h130'), 'grid free');
    const before = [picture(), item('main').offsetHeight];
    expect(lazyFreeGrid.module).to.equal(undefined);
    lazyFreeGrid.load = load;
    await lazyFreeGrid.load();
    await frames(3);
    expect([picture(), item('main').offsetHeight]).to.deep.equal(before);
  });
});
