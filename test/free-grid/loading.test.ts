import { expect } from '@open-wc/testing';
import { lazyFreeGrid } from '../../src/features/free-grid/lazy.js';
import { grid } from '../grid/grids.js';
import { afterTest, frames, item, until } from '../harness/index.js';
import { expand, picture } from './free-grids.js';

describe("a free grid's code", () => {
  it('is not loaded for a line grid', async () => {
    await grid('a:4:colstart=3 b:4');
    expect(lazyFreeGrid.module).to.equal(undefined);
  });

  it('is waited for by a dashboard that a script makes, whose content can be measured meanwhile', async () => {
    const { load } = lazyFreeGrid;
    const { promise, resolve } = Promise.withResolvers();
    lazyFreeGrid.load = () => promise;
    afterTest(() => (lazyFreeGrid.load = load));
    const board = await grid('a:4', 'grid free');
    const stateWhenReady = board.ready.then(() => board.matches(':state(ready)'));
    expect(item('a').checkVisibility({ visibilityProperty: true })).to.equal(false);
    expect(item('a').offsetWidth).to.equal(304);
    expect(await Promise.race([stateWhenReady, frames(2).then(() => 'waiting')])).to.equal('waiting');
    resolve();
    expect(await stateWhenReady).to.equal(true);
    expect(item('a').checkVisibility({ visibilityProperty: true })).to.equal(true);
  });

  it('is waited for no longer than a store, and is not reported as one', async () => {
    const { load } = lazyFreeGrid;
    lazyFreeGrid.load = () => new Promise(() => {});
    afterTest(() => (lazyFreeGrid.load = load));
    const board = await grid('a:4', 'grid free');
    await until(() => board.matches(':state(ready)'));
    expect(board.saveState).to.equal('saved');
  });

  it('moves nothing when it arrives', async () => {
    const { load } = lazyFreeGrid;
    lazyFreeGrid.load = () => new Promise(() => {});
    await grid(expand('chart@1:8h420 a@9:3 b@9:3 c@9:4h100 wide@2:10h150 d:4h100 e:4h130'));
    item('main').free = true;
    await frames(2);
    const before = [picture(), item('main').offsetHeight];
    expect(lazyFreeGrid.module).to.equal(undefined);
    lazyFreeGrid.load = load;
    await lazyFreeGrid.load();
    await frames(3);
    expect([picture(), item('main').offsetHeight]).to.deep.equal(before);
  });
});
