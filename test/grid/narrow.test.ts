import { expect } from '@open-wc/testing';
import {
  announcement,
  click,
  frames,
  hover,
  interruptTouch,
  item,
  needs,
  part,
  Pointer,
  pointIn,
  press,
  settled,
  shownPart,
  until,
} from '../harness/index.js';
import {
  choose,
  dragCorner,
  grid,
  labelsOf,
  loadFreeGrids,
  saved,
  setWidth,
  sizeOf,
  WIDTH,
} from './grids.js';

before(loadFreeGrids);

describe('a resize on a narrow screen', () => {
  const byKeys =
    (...keys) =>
    async () => {
      part('a', 'grip').focus();
      await press(...keys);
    };

  for (const attributes of ['grid', 'grid justify', 'grid free']) {
    for (const [way, resize] of Object.entries({
      menu: () => choose('a', 'Shorter'),
      keys: byKeys('Shift+ArrowUp', 'Shift+ArrowLeft', 'Shift+ArrowRight'),
      corner: () => dragCorner('a', -120, -40),
    })) {
      it(`by the ${way} leaves a wide ${attributes} as it is`, async () => {
        const dashboard = await grid(
          `a:6x2:height=${attributes.includes('free') ? 400 : 416} b:3 c:3 d:6`,
          attributes,
        );
        await frames(3);
        const wide = [...'abcd'].map(sizeOf);
        await setWidth(dashboard, 375);
        const narrowHeight = sizeOf('a')[1] - 40;
        await resize();
        expect([sizeOf('a')[1], saved(dashboard)[0]]).to.deep.equal([
          narrowHeight,
          { id: 'a', narrowHeight },
        ]);
        await setWidth(dashboard, WIDTH);
        expect([...'abcd'].map(sizeOf)).to.deep.equal(wide);
        await setWidth(dashboard, 375);
        expect(sizeOf('a')[1]).to.equal(narrowHeight);
      });
    }
  }

  it('is announced, undone, and taken back without touching the wide sizes', async () => {
    const dashboard = await grid('a:6 b:6', 'grid', '', 'width:375px');
    dashboard.editItem('a', { height: 200, colspan: 8 });
    await choose('a', 'Taller');
    await until(() => announcement(dashboard) === 'A is 240 pixels tall');
    await choose('a', 'Automatic height');
    expect([sizeOf('a')[1], saved(dashboard)[0]]).to.deep.equal([200, { id: 'a', height: 200, colspan: 8 }]);
    dashboard.undo();
    await settled();
    expect(sizeOf('a')[1]).to.equal(240);
    await hover(part('a', 'body'));
    await click(part('a', 'corner'), { count: 2 });
    expect(saved(dashboard)[0]).to.deep.equal({ id: 'a', height: 200, colspan: 8 });
  });

  it('offers no span, even where a min-width keeps the line whole', async () => {
    await grid('a:6:min-width=50 b:6:min-width=50', 'grid', '', 'width:375px');
    expect((await labelsOf('a')).filter((label) => /Wider|Narrower|Span|Taller/.test(label))).to.deep.equal([
      'Taller',
    ]);
  });

  it('also applies to a line that a min-width breaks', async () => {
    const dashboard = await grid('a:6:height=200:min-width=500 b:6 c:6:height=100');
    await choose('a', 'Taller');
    await choose('c', 'Taller');
    expect(saved(dashboard)).to.deep.equal([
      { id: 'a', narrowHeight: 240 },
      { id: 'b' },
      { id: 'c', height: 140 },
    ]);
  });

  it('also applies to a stack, while the columns are stacked', async () => {
    const dashboard = await grid('a::height=200', '', 'editing', 'width:375px');
    (await shownPart('a', 'resizer')).focus();
    await press('ArrowDown');
    expect([sizeOf('a')[1], saved(dashboard)[0]]).to.deep.equal([210, { id: 'a', narrowHeight: 210 }]);
    await setWidth(dashboard, WIDTH);
    expect(sizeOf('a')[1]).to.equal(200);
  });
});

describe('narrowHeight', () => {
  const layoutWith = (narrowHeight) => ({
    version: 1,
    rows: [{ id: 'row', columns: [{ id: 'main', widgets: [{ id: 'a', narrowHeight }] }] }],
  });

  it('is loaded, limited and locked like a height', async () => {
    const dashboard = await grid('a::height=200:max-height=300', 'grid', '', 'width:375px');
    dashboard.load(layoutWith(500));
    await settled();
    expect(sizeOf('a')[1]).to.equal(300);
    item('a').noResize = true;
    expect(dashboard.editItem('a', { narrowHeight: 100 })).to.equal(false);
  });

  it('is kept and ignored if it does not fit, and refused in a method', async () => {
    const dashboard = await grid('a::height=200', 'grid', '', 'width:375px');
    for (const value of ['300', -5, { px: 3 }]) {
      dashboard.load(layoutWith(value));
      await settled();
      expect([sizeOf('a')[1], saved(dashboard)[0].narrowHeight]).to.deep.equal([200, value]);
      expect(() => dashboard.editItem('a', { narrowHeight: value })).to.throw('narrowHeight');
    }
  });
});

describe('a finger on a resize handle', () => {
  for (const [name, attributes] of [
    ['corner', 'grid'],
    ['resizer', ''],
  ]) {
    const pressHandle = async (touchDelay) => {
      needs('touch scrolling');
      const dashboard = await grid('a:12:height=300 b:12:height=2000', attributes, 'editing', 'width:375px');
      dashboard.dragOptions = { touchDelay, autoScroll: false };
      const pointer = new Pointer('touch');
      await pointer.moveTo(pointIn(await shownPart('a', name), 0.75, 0.75));
      await pointer.down();
      return { dashboard, pointer };
    };

    it(`scrolls by a swipe from the ${name}`, async () => {
      const { dashboard, pointer } = await pressHandle(60_000);
      await pointer.moveBy(4, -150, 6);
      await until(() => scrollY > 50);
      // Lifting the finger would fling the page, which would scroll on in the next test.
      await interruptTouch();
      expect([sizeOf('a')[1], dashboard.canUndo]).to.deep.equal([300, false]);
    });

    it(`resizes after a rest on the ${name}`, async () => {
      const { dashboard, pointer } = await pressHandle(1);
      await frames(3);
      await pointer.moveBy(0, -100, 6);
      await pointer.up();
      expect([scrollY, saved(dashboard)[0]]).to.deep.equal([0, { id: 'a', narrowHeight: 200 }]);
    });
  }
});
