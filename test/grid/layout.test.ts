import { expect } from '@open-wc/testing';
import {
  captureWarnings,
  emulateMedia,
  expectAccessible,
  frames,
  item,
  mount,
  needs,
  parentOf,
  part,
  recordEvents,
  settled,
} from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { board, boxOf, column, grid, lines, row, setWidth, sizeOf, widgetsOf, WIDTH } from './grids.js';

const widths = (ids) => [...ids].map((id) => sizeOf(id)[0]);
const heights = (ids) => [...ids].map((id) => sizeOf(id)[1]);

describe('a grid', () => {
  it('fills lines in order, and never goes back to fill a gap', async () => {
    await grid('a:3 b:3 c:8 d:4 e:6');
    expect(lines()).to.equal('a b / c d / e');
    expect(widths('abcde')).to.deep.equal([224, 224, 624, 304, 464]);
    expect(
      [boxOf('b').left - boxOf('a').right, boxOf('c').top - boxOf('a').bottom].map(Math.round),
    ).to.deep.equal([16, 16]);
  });

  it('starts on the right in right-to-left', async () => {
    const dashboard = await grid('a:3 b:6', 'grid', 'dir="rtl"');
    expect(boxOf('a').right).to.be.closeTo(dashboard.getBoundingClientRect().right, 0.5);
    expect(boxOf('a').left - boxOf('b').right).to.be.closeTo(16, 0.5);
  });

  it('gives a widget one track, or a third of more than six', async () => {
    await grid('a b c d');
    expect(lines()).to.equal('a b c / d');
    needs('containers in the markup');
    item('main').grid = 4;
    await settled();
    expect(lines()).to.equal('a b c d');
  });

  it('clamps a span for display only', async () => {
    const dashboard = await grid('a b', 'grid="4"');
    dashboard.editItem('a', { colspan: 9, rowspan: 40 });
    await settled();
    expect([lines(), sizeOf('a')[0]]).to.deep.equal(['a / b', WIDTH]);
    expect(dashboard.toJSON().rows[0].columns[0].widgets[0]).to.deep.equal({
      id: 'a',
      colspan: 9,
      rowspan: 40,
    });
  });

  it('lets a widget span lines', async () => {
    await grid('a:6x2 b:6 c:6 d:12');
    expect(lines()).to.equal('a b / c / d');
    expect([boxOf('c').left, boxOf('c').bottom]).to.deep.equal([boxOf('b').left, boxOf('a').bottom]);
  });

  it('shares what is left of a line with justify', async () => {
    await grid('a:3 b:3 c:3 d:8', 'grid justify');
    expect(widths('abcd')).to.deep.equal([304, 304, 304, WIDTH]);
  });

  it('skips hidden widgets, and keeps a title above and a footer below', async () => {
    await board(
      row(
        'row',
        '',
        `<wi-column id="main" grid><h2>Title</h2>${widgetsOf('a:6 b:6:hidden c:6')}<footer>End</footer></wi-column>`,
      ),
    );
    const [title, footer] = ['h2', 'footer'].map((tag) =>
      item('main').querySelector(tag).getBoundingClientRect(),
    );
    expect([lines(), title.width, footer.width]).to.deep.equal(['a c', WIDTH, WIDTH]);
    expect([title.bottom <= boxOf('a').top, footer.top >= boxOf('a').bottom]).to.deep.equal([true, true]);
    item('b').hidden = false;
    await settled();
    expect(lines()).to.equal('a b / c');
  });

  it('lays out widgets that a CMS has wrapped, and gives the wrappers their boxes back as a stack', async () => {
    await board(
      row(
        'row',
        '',
        `<wi-column id="main" grid><div>${widgetsOf('a:6')}</div><div><div>${widgetsOf('b:6')}</div></div></wi-column>`,
      ),
    );
    expect(lines()).to.equal('a b');
    item('main').grid = null;
    await settled();
    expect([lines(), getComputedStyle(parentOf(item('a'))).display]).to.deep.equal(['a / b', 'block']);
  });

  it('keeps and ignores spans in a stack', async () => {
    const dashboard = await board(
      row('row', '', column('main', 'grid width="2fr"', 'a:6 b:6'), column('side', '', 'c')),
    );
    dashboard.moveItem('a', { in: 'side' });
    await settled();
    expect([lines('side'), sizeOf('a')[0], item('a').colspan]).to.deep.equal(['c / a', sizeOf('c')[0], 6]);
    expect(boxOf('a').top - boxOf('c').bottom).to.equal(16);
    dashboard.undo();
    await settled();
    expect(lines()).to.equal('a b');
  });

  it("writes no attribute on the host page's widgets", async () => {
    await grid('a:3 b:6');
    expect(item('b').getAttributeNames()).to.deep.equal(['id', 'heading', 'colspan']);
  });

  it('is laid out for a widget that was added while it was detached', async () => {
    const dashboard = await grid('a:6');
    dashboard.remove();
    dashboard.addWidget({ itemId: 'b', colspan: 6 });
    await settled();
    document.body.append(dashboard);
    await frames(2);
    expect([lines(), widths('ab')]).to.deep.equal(['a b', [464, 464]]);
  });

  it('prints its lines, with all of the content and no corner', async () => {
    await grid('a:6:height=100 b:6', 'grid', 'editing');
    item('a').firstElementChild.style.height = '300px';
    await emulateMedia({ type: 'print' });
    expect([lines(), part('a', 'corner').checkVisibility()]).to.deep.equal(['a b', false]);
    expect(item('a').firstElementChild.getBoundingClientRect().bottom).to.be.below(boxOf('a').bottom);
  });

  it('passes axe-core, in editing mode too', async () => {
    const dashboard = await board(
      row('row', 'heading="Today"', column('main', 'grid', 'a:6:height=200 b:6')),
    );
    await expectAccessible(dashboard);
    dashboard.editing = true;
    await frames(5);
    await expectAccessible(dashboard);
  });
});

describe('heights in a grid', () => {
  it('stretch to the tallest widget of the line, unless collapsed', async () => {
    await grid('a:4:height=300 b:4:height=150 c:2 d:2:collapsed e:12');
    expect(heights('abc')).to.deep.equal([300, 300, 300]);
    expect([sizeOf('d')[1] < 100, sizeOf('e')[1] < 150]).to.deep.equal([true, true]);
  });

  it('do not count the content of a widget that has a height', async () => {
    await grid('a:6:height=150 b:6');
    item('a').firstElementChild.style.height = '900px';
    expect(heights('ab')).to.deep.equal([150, 150]);
    expect(part('a', 'body').scrollHeight).to.be.above(900);
  });

  it('let content with height: 100% fill the body, and shrink again', async () => {
    const dashboard = await grid('a:6:height=300 b:6');
    const contents = [...'ab'].map((id) => item(id).firstElementChild);
    for (const content of contents) content.style.height = '100%';
    const spare = () =>
      [...'ab'].map((id, index) => part(id, 'body').clientHeight - contents[index].offsetHeight);
    expect(spare()).to.deep.equal([28, 28]);
    dashboard.editItem('a', { height: 180 });
    await settled();
    expect([spare(), heights('ab')]).to.deep.equal([
      [28, 28],
      [180, 180],
    ]);
  });
});

describe('a grid on a narrow screen', () => {
  it('breaks four tiles into two and two, saves nothing, and goes back', async () => {
    const dashboard = await grid('a:3 b:3 c:3 d:3 e:8 f:4');
    const [log, before] = [recordEvents(dashboard), dashboard.toJSON()];
    await setWidth(dashboard, 376);
    expect([lines(), widths('abcdef')]).to.deep.equal(['a b / c d / e / f', [180, 180, 180, 180, 376, 376]]);
    await setWidth(dashboard, 280);
    expect(lines()).to.equal('a / b / c / d / e / f');
    await setWidth(dashboard, WIDTH);
    expect([lines(), log, dashboard.toJSON()]).to.deep.equal(['a b c d / e f', [], before]);
  });

  it('breaks for a min-width at any width, into equal parts that need not be whole tracks', async () => {
    await grid('a:2:min-width=250 b:2 c:2 d:2 e:2', 'grid="10"');
    expect([lines(), widths('abcde')]).to.deep.equal(['a b c / d e', [304, 304, 304, 464, 464]]);
  });

  it('follows the width once a wide grid is given a min-width', async () => {
    const dashboard = await grid('a:6 b:6');
    item('a').minWidth = 400;
    await setWidth(dashboard, 700);
    expect(lines()).to.equal('a / b');
    await setWidth(dashboard, 900);
    expect(lines()).to.equal('a b');
  });

  it('drops the row spans that a break touches', async () => {
    const dashboard = await grid('a:6x2 b:6 c:6');
    await setWidth(dashboard, 400);
    expect([lines(), new Set(heights('abc')).size]).to.deep.equal(['a / b / c', 1]);
  });

  it("gives a widget whose row span is dropped one line's share of its height", async () => {
    const dashboard = await grid('a:6x2:height=416 b:6:height=200 c:6:height=200');
    await setWidth(dashboard, 400);
    expect([heights('abc'), item('a').height]).to.deep.equal([[200, 200, 200], 416]);
    await setWidth(dashboard, WIDTH);
    expect(heights('abc')).to.deep.equal([416, 200, 200]);
  });

  it('never overflows, by a lone widget or by the gaps of 24 tracks', async () => {
    const dashboard = await grid('a:1 b:1 c:22 d:5:min-width=900', 'grid="24"');
    await setWidth(dashboard, 300);
    const { left, right } = dashboard.getBoundingClientRect();
    expect(
      [...'abcd'].filter((id) => boxOf(id).left < left - 0.5 || boxOf(id).right > right + 0.5),
    ).to.deep.equal([]);
    expect(dashboard.scrollWidth).to.equal(300);
  });
});

describe("a grid's values", () => {
  it('are defaults that an edit overrides, a store saves and a reset restores', async () => {
    const store = memoryStore();
    const dashboard = await grid('a:3 b:3');
    dashboard.store = store;
    await dashboard.ready;
    const log = recordEvents(dashboard, ['edit']);
    dashboard.editItem('a', { colspan: 6 });
    dashboard.editItem('main', { grid: null });
    item('a').colspan = 2;
    item('b').colspan = 5;
    await settled();
    expect([item('a').colspan, item('b').colspan, item('main').grid, lines()]).to.deep.equal([
      6,
      5,
      null,
      'a / b',
    ]);
    expect([log.events[0].detail.colspan, log.events[1].detail.grid]).to.deep.equal([6, null]);
    expect(store.data.rows[0].columns).to.deep.equal([
      { id: 'main', grid: null, width: '1fr', widgets: [{ id: 'a', colspan: 6 }, { id: 'b' }] },
    ]);
    dashboard.reset();
    await settled();
    expect([item('a').colspan, item('main').grid, lines()]).to.deep.equal([2, 12, 'a b']);
  });

  it('are unset silently by what frameworks pass', async () => {
    needs('containers in the markup');
    const warnings = captureWarnings();
    await grid('a:3');
    for (const [id, name] of [
      ['main', 'grid'],
      ...['colspan', 'rowspan', 'minWidth', 'minHeight'].map((name) => ['a', name]),
    ]) {
      for (const value of [0, false, null, undefined]) {
        item(id)[name] = 4;
        expect(item(id)[name]).to.equal(4);
        item(id)[name] = value;
        expect(item(id)[name], `${name} = ${value}`).to.equal(null);
      }
    }
    expect([true, ''].map((value) => ((item('main').grid = value), item('main').grid))).to.deep.equal([
      12, 12,
    ]);
    expect(warnings).to.deep.equal([]);
  });

  for (const value of ['wide', '2.5', '-1', '3 4']) {
    it(`fall back to the default with one warning for colspan="${value}"`, async () => {
      const warnings = captureWarnings();
      await board(
        row(
          'row',
          '',
          `<wi-column id="main" grid><wi-widget id="a" colspan="${value}"></wi-widget></wi-column>`,
        ),
      );
      expect([sizeOf('a')[0], warnings.length]).to.deep.equal([304, 1]);
      expect(warnings[0]).to.contain(`"${value}" is not a colspan`);
    });
  }

  it('fall back to 12 tracks with one warning for too many', async () => {
    needs('containers in the markup');
    const warnings = captureWarnings();
    await grid('a', 'grid="25"');
    expect([item('main').grid, warnings.length]).to.deep.equal([12, 1]);
  });

  it('throw in a method when they cannot be read', async () => {
    const dashboard = await grid('a');
    expect(() => dashboard.editItem('a', { colspan: 'wide' })).to.throw(
      'colspan: "wide" is not a whole number',
    );
    expect(() => dashboard.addWidget({ rowspan: 1.5 })).to.throw('rowspan: 1.5');
    expect(() => dashboard.addColumn({ grid: 25 })).to.throw('grid: 25 is not a number of tracks');
    expect(() => dashboard.addWidget({ minWidth: 'wide' })).to.throw('minWidth');
    expect(dashboard.canUndo).to.equal(false);
  });

  it('can be given to new items', async () => {
    const dashboard = await board(row('row', ''));
    const added = dashboard.addColumn({ itemId: 'main', grid: true, justify: true });
    const widget = dashboard.addWidget({
      colspan: 5,
      rowspan: 2,
      minWidth: 200,
      minHeight: 120,
      noResize: true,
    });
    expect([added.grid, added.justify]).to.deep.equal([12, true]);
    expect([widget.colspan, widget.rowspan, widget.minWidth, widget.minHeight]).to.deep.equal([
      5, 2, 200, 120,
    ]);
  });

  it('come from the type of a new widget', async () => {
    mount(
      '<wi-widget-type name="chart" colspan="8" height="240px" min-width="300"><template>Hi</template></wi-widget-type>',
    );
    const dashboard = await grid('');
    const [plain, own] = [{}, { colspan: 2 }].map((init) => dashboard.addWidget({ type: 'chart', ...init }));
    expect([plain.colspan, plain.height, plain.minWidth, own.colspan]).to.deep.equal([8, 240, 300, 2]);
    dashboard.load(dashboard.toJSON());
    expect([plain.colspan, plain.height, plain.minWidth]).to.deep.equal([8, 240, 300]);
  });
});
