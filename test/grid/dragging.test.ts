import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  announcement,
  atRest,
  click,
  drag,
  frames,
  isLifted,
  item,
  mount,
  needs,
  part,
  Pointer,
  pointIn,
  press,
  settled,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import {
  board,
  boxOf,
  choose,
  column,
  expectSameBox,
  expectTruePreview,
  grid,
  idsIn,
  lines,
  loadFreeGrids,
  openMenu,
  over,
  row,
  sizeOf,
} from './grids.js';

before(loadFreeGrids);

describe('dragging in a grid', () => {
  it('goes before or after the widget under the pointer', async () => {
    await grid('a:3 b:3 c:3 d:3 e:8 f:4');
    await drag('a').to(over('c', 0.8)());
    expect(lines()).to.equal('b c a d / e f');
    await drag('f').to(over('e', 0.2)());
    expect(lines()).to.equal('b c a d / f e');
  });

  it('mirrors in right-to-left', async () => {
    const dashboard = await grid('a:3 b:3 c:3 d:3', 'grid justify', 'dir="rtl"');
    await expectTruePreview(dashboard, 'a', over('c', 0.2));
    expect(idsIn('main').join(' ')).to.equal('b c a d');
  });

  it('puts a widget as wide as the grid between lines', async () => {
    await grid('a:12 b:4 c:4 d:4');
    await drag('a').to(over('c', 0.2, 0.8)());
    expect(lines()).to.equal('b c d / a');
  });

  it('works by touch', async () => {
    needs('touch input');
    await grid('a:4 b:4 c:4');
    await drag('a', { pointer: 'touch' }).to(over('b', 0.8)());
    expect(lines()).to.equal('b a c');
  });

  it('stays still under a still pointer, and leaves nothing behind on Escape', async () => {
    await grid('a:3 b:8:height=200 c:4 d:6 e:3', 'grid justify');
    const before = [...'abcde'].map(boxOf);
    const held = await drag('b').hold();
    await held.to(over('d', 0.45)());
    await atRest();
    const seen = new Set();
    for (let step = 0; step < 8; step++) {
      await held.pointer.moveBy(step % 2 ? 1 : -1, 0, 1);
      seen.add(JSON.stringify(part('b', 'placeholder').getBoundingClientRect()));
    }
    expect(seen.size).to.equal(1);
    await held.escape();
    await held.release();
    expect([...'abcde'].map(boxOf)).to.deep.equal(before);
  });

  it('keeps what a line would gain from content that grows to fill its box', async () => {
    await grid('a:4 b:4 c:4 d:8:height=300 e:4');
    item('c').innerHTML = '<div style="height:100%;min-height:40px"></div>';
    const before = item('c').firstElementChild.offsetHeight;
    const held = await drag('e').hold();
    await held.to(over('a', 0.2)());
    await atRest();
    expect([sizeOf('c')[1], item('c').firstElementChild.offsetHeight]).to.deep.equal([300, before]);
    await held.release();
  });

  it('respects leading locked widgets', async () => {
    await grid('a:4:no-move b:4 c:4');
    await drag('c').to(over('a', 0.2)());
    expect(lines()).to.equal('a c b');
  });
});

describe('the preview of a drag is what the drop gives', () => {
  it('in random grids', async () => {
    const widget = fc.record({
      colspan: fc.constantFrom(3, 4, 6, 8),
      rowspan: fc.constantFrom(1, 1, 1, 2),
      height: fc.constantFrom(0, 0, 130),
    });
    const cases = fc.record({
      widgets: fc.array(widget, { minLength: 5, maxLength: 5 }),
      attributes: fc.constantFrom('grid', 'grid justify'),
      from: fc.nat(4),
      to: fc.nat(4),
      across: fc.constantFrom(0.2, 0.8),
    });
    for (const { widgets, attributes, from, to, across } of fc.sample(cases, { seed: 7, numRuns: 10 })) {
      const words = widgets.map(
        ({ colspan, rowspan, height }, index) =>
          `w${index}:${colspan}x${rowspan}${height ? `:height=${height}` : ''}`,
      );
      const dashboard = await grid(words.join(' '), attributes);
      dashboard.dragOptions = { animation: 0, autoScroll: false };
      await expectTruePreview(dashboard, `w${from}`, over(`w${to}`, across));
      dashboard.remove();
    }
  });

  it('where it drops a row span, or brings one back', async () => {
    const dashboard = await grid('a:6x2:height=316 b:6 c:6 d:4:min-width=600');
    await expectTruePreview(dashboard, 'd', over('b', 0.2));
    expect(sizeOf('a')[1]).to.equal(150);
    await expectTruePreview(dashboard, 'd', over('c', 0.9, 0.8));
    expect(sizeOf('a')[1]).to.equal(316);
  });

  const mixed = (attributes = '') =>
    row(
      'row',
      attributes,
      column('main', 'grid width="3fr"', 'a:6:height=220 b:6 c:6'),
      column('side', '', 'd:4 e'),
    );

  it('from a grid to a stack', async () => {
    const dashboard = await board(mixed());
    await expectTruePreview(dashboard, 'b', over('e', 0.5, 0.25));
    expect(sketch(dashboard)).to.equal('a c | d b e');
  });

  it('from a stack to a grid', async () => {
    const dashboard = await board(mixed());
    await expectTruePreview(dashboard, 'd', over('b', 0.2));
    expect(sketch(dashboard)).to.equal('a d b c | e');
  });

  it('into an empty grid, and with the next row making room', async () => {
    const dashboard = await board(
      row('one', '', column('main', 'grid', ''), column('side', '', 'a:6:height=200 b')) +
        row('two', '', column('last', '', 'c')),
    );
    const held = await drag('a').hold();
    await held.into('main');
    await atRest();
    const placeholder = part('a', 'placeholder').getBoundingClientRect();
    await held.release();
    expectSameBox(boxOf('a'), placeholder, 'a');
    expect(sketch(dashboard)).to.equal('a | b / c');
  });

  for (const [name, first, rowAttributes] of [
    ['a grid', column('main', 'grid', 'a:12 b:6:height=200'), ''],
    ['a free grid', column('main', 'grid free', 'a:12 b:6:height=200'), ''],
    ['a stack', column('main', '', 'a b:6:height=200'), ''],
    [
      'a stack beside a shorter one',
      column('main', '', 'a b:6:height=200') + column('side', '', 'e::height=250'),
      '',
    ],
    [
      'a stretched row',
      column('main', '', 'a b:6:height=200') + column('side', '', 'e::height=250'),
      'stretch',
    ],
  ]) {
    it(`into a later section, from ${name} that gets shorter`, async () => {
      const dashboard = await board(
        row('one', rowAttributes, first) + row('two', 'heading="Later"', column('last', 'grid', 'c:3 d:3')),
      );
      dashboard.dragOptions = { autoScroll: false };
      await expectTruePreview(dashboard, 'b', over('d', 0.2));
      expect(lines('last')).to.equal('c b d');
    });
  }

  it('and a pointer that follows a section as it moves up aims at what it is over', async () => {
    const dashboard = await board(
      row('one', '', column('main', 'grid', 'a:12 b:6:height=200')) +
        row('two', '', column('last', 'grid', 'c:3 d:3')),
    );
    dashboard.dragOptions = { autoScroll: false };
    const before = [...'abcd'].map(boxOf);
    const held = await drag('b').hold();
    await held.to(over('d', 0.8)());
    await held.to(over('c', 0.2)());
    await atRest();
    expect(part('b', 'placeholder').getBoundingClientRect().left).to.equal(before[2].left);
    expect(boxOf('c').top).to.equal(before[1].top);
    await held.escape();
    await held.release();
    expect([...'abcd'].map(boxOf)).to.deep.equal(before);
  });

  it('when the grid grows by a line', async () => {
    const dashboard = await board(
      row('one', '', column('main', 'grid', 'a:6 b:6 c:8 d:4')) + row('two', '', column('last', '', 'e')),
    );
    await expectTruePreview(dashboard, 'c', over('b', 0.2));
    expect(lines()).to.equal('a / c / b d');
  });

  it('in a stack of a filling dashboard', async () => {
    const dashboard = await board(
      row('row', '', column('one', '', 'a b'), column('two', '', 'c d')),
      'fill',
      'height:600px',
    );
    await expectTruePreview(dashboard, 'a', over('d', 0.5, 0.25));
    expect(sketch(dashboard)).to.equal('b | c a d');
  });

  it('when a neighbour gets another width, and its text wraps anew', async () => {
    const dashboard = await grid('a:3 b:3 c:6 d:8:height=200 e:4', 'grid justify');
    item('b').firstElementChild.replaceWith('Many short words in a row. '.repeat(8));
    await expectTruePreview(dashboard, 'a', over('e', 0.2));
  });

  for (const style of ['zoom:0.7', 'transform:scale(0.7);transform-origin:0 0']) {
    it(`under ${style.split(';')[0]}, where the widget also follows the pointer`, async () => {
      const dashboard = await grid('a:3 b:3 c:6 d:8:height=200 e:4', 'grid justify', '', style);
      await expectTruePreview(dashboard, 'a', over('e', 0.2));
      const corners = () => [0, 1].map((end) => pointIn(part('b', 'frame'), end, end));
      const before = corners();
      const grabbedAt = pointIn(part('b', 'heading'));
      const held = await drag('b').hold();
      await held.to({ x: grabbedAt.x + 150, y: grabbedAt.y + 100 });
      corners().forEach(({ x, y }, index) => {
        expect(x - before[index].x).to.be.closeTo(150, 1.5);
        expect(y - before[index].y).to.be.closeTo(100, 1.5);
      });
      await held.release();
    });
  }

  it("for a widget from the gallery, which has its type's size", async () => {
    mount(
      '<wi-widget-type name="chart" label="Chart" colspan="6" height="200"><template>Hi</template></wi-widget-type>',
    );
    const dashboard = await grid('a:6 b:6', 'grid', 'id="board"');
    const gallery = mount('<wi-gallery for="board"></wi-gallery>');
    const pointer = new Pointer();
    await pointer.moveTo(pointIn(await shownPart(gallery, 'label')));
    await pointer.down();
    await pointer.moveTo(over('b', 0.2)());
    const preview = () => dashboard.shadowRoot.querySelector('wi-widget');
    await until(
      () => preview() && part(preview(), 'placeholder')?.checkVisibility(),
      () => pointer.moveBy(1, 0, 1),
    );
    await atRest();
    const [placeholder, b] = [part(preview(), 'placeholder').getBoundingClientRect(), boxOf('b')];
    await pointer.up();
    await atRest();
    expectSameBox(boxOf(idsIn('main')[1]), placeholder, 'the new widget');
    expectSameBox(boxOf('b'), b, 'b');
  });
});

describe('moving in a grid without a drag', () => {
  async function byKeys(id, ...keys) {
    part(id, 'grip').focus();
    await press('Space');
    await until(() => isLifted(id));
    await press(...keys, 'Space');
    await atRest();
  }

  it('goes along the line with the left and right arrows, and to the same place on the next line with up and down', async () => {
    const dashboard = await grid('a:3 b:3 c:3 d:3 e:3 f:3 g:3 h:3');
    await byKeys('a', 'ArrowRight');
    expect(lines()).to.equal('b a c d / e f g h');
    await byKeys('a', 'ArrowDown');
    expect(lines()).to.equal('b c d e / f a g h');
    expect(announcement(dashboard)).to.equal('A moved to column 1 of 1, position 6 of 8');
    await byKeys('a', 'ArrowUp', 'ArrowLeft');
    expect(lines()).to.equal('a b c d / e f g h');
  });

  it('takes a wide widget past a whole line', async () => {
    await grid('a:12 b:4 c:4 d:4');
    await byKeys('a', 'ArrowDown');
    expect(lines()).to.equal('b c d / a');
    await byKeys('a', 'ArrowUp');
    expect(lines()).to.equal('a / b c d');
  });

  it('follows the screen in right-to-left', async () => {
    await grid('a:4 b:4 c:4', 'grid', 'dir="rtl"');
    await byKeys('a', 'ArrowLeft');
    expect(lines()).to.equal('b a c');
  });

  it('leaves the grid at its ends', async () => {
    const dashboard = await board(
      row('one', '', column('main', 'grid', 'a:6 b:6'), column('side', '', 'c')) +
        row('two', '', column('last', '', 'd')),
    );
    await byKeys('b', 'ArrowRight');
    expect(sketch(dashboard)).to.equal('a | c b / d');
    await byKeys('a', 'ArrowDown');
    expect(sketch(dashboard)).to.equal('| c b / a d');
  });

  it('has the same steps in the menu', async () => {
    await board(
      row('one', '', column('main', 'grid width="4fr"', 'a:6 b:6 c:6 d:6'), column('side', '', '')),
    );
    const labels = (await openMenu('b')).map(({ textContent }) => textContent.trim());
    expect(labels.filter((label) => label.startsWith('Move'))).to.deep.equal([
      'Move left',
      'Move right',
      'Move down',
      'Move to next column',
    ]);
    await press('Escape');
    await choose('b', 'Move down');
    expect(lines()).to.equal('a c / d b');
  });
});

describe('switching between a stack and a grid', () => {
  it("is in a column's menu in editing mode", async () => {
    const dashboard = await grid('a:6 b:6', '', 'editing');
    await choose('main', 'Show as a grid');
    await frames(2);
    expect([lines(), announcement(dashboard)]).to.deep.equal(['a b', 'Column 1 is now a grid']);
    await choose('main', 'Show as a stack');
    expect([lines(), 'grid' in dashboard.toJSON().rows[0].columns[0]]).to.deep.equal(['a / b', false]);
  });

  it("is among the toolbar's presets, as one undo step", async () => {
    const dashboard = await board(
      `<wi-toolbar></wi-toolbar>${row('row', '', column('main', '', 'a'), column('side', '', 'b'))}`,
    );
    const toolbar = dashboard.querySelector('wi-toolbar');
    const preset = async (label) => {
      await click(part(toolbar, 'columns-button'));
      const items = [...(await shownPart(toolbar, 'menu')).querySelectorAll('[role=menuitem]')];
      await click(items.find(({ textContent }) => textContent.trim() === label));
    };
    await preset('Grid');
    expect([lines(), item('main').grid]).to.deep.equal(['a b', 12]);
    await preset('1 column');
    expect(lines()).to.equal('a / b');
    dashboard.undo();
    dashboard.undo();
    await settled();
    expect([sketch(dashboard), item('main').grid]).to.deep.equal(['a | b', null]);
  });
});
