import { expect } from '@open-wc/testing';
import {
  click,
  frames,
  item,
  mount,
  needs,
  part,
  press,
  settled,
  shownPart,
  until,
} from '../harness/index.js';
import {
  board,
  boxOf,
  column,
  dragCorner,
  expectTruePreview,
  grid,
  holdCorner,
  labelsOf,
  lines,
  loadFreeGrids,
  over,
  row,
  saved,
  setWidth,
  sizeOf,
} from './grids.js';

before(loadFreeGrids);

const tracksOf = (id) => Math.round((sizeOf(id)[0] + 16) / 80);
const ratioOf = (id) => {
  const { width, height } = part(id, 'body').getBoundingClientRect();
  return width / height;
};

describe('max-colspan', () => {
  it('stops the corner, the keys and the menu', async () => {
    await grid('a:3:max-colspan=5 b:3');
    const pointer = await holdCorner('a', 400, 0);
    expect([tracksOf('a'), part('a', 'corner').dataset.size]).to.deep.equal([5, '5 / 12']);
    await pointer.up();
    part('a', 'grip').focus();
    await press('Shift+ArrowRight');
    expect(item('a').colspan).to.equal(5);
    expect(await labelsOf('a'))
      .to.include('Narrower')
      .and.not.include('Wider');
  });

  it('shows a greater colspan as the limit, and keeps it', async () => {
    const dashboard = await grid('a:3:max-colspan=5 b:7');
    dashboard.editItem('a', { colspan: 9 });
    await settled();
    expect([tracksOf('a'), lines(), saved(dashboard)[0].colspan]).to.deep.equal([5, 'a b', 9]);
    item('a').maxColspan = null;
    await settled();
    expect(tracksOf('a')).to.equal(9);
  });

  it('leaves the spare tracks of justify to the others, or empty', async () => {
    await grid('a:2:max-colspan=3 b:2 c:9:max-colspan=10', 'grid justify');
    expect([...'abc'].map(tracksOf)).to.deep.equal([3, 9, 10]);
  });

  it('does not keep a widget from filling a broken line', async () => {
    await grid('a:6:max-colspan=6', 'grid', '', 'width:360px');
    expect(sizeOf('a')[0]).to.equal(360);
  });
});

describe('max-height', () => {
  for (const attributes of ['', 'grid="1"']) {
    it(`limits a height and the content, which scrolls, in a ${attributes ? 'grid' : 'stack'}`, async () => {
      await grid(
        'a::height=400:max-height=150 b::max-height=150 c::max-height=150 d::min-height=200:max-height=150',
        attributes,
      );
      item('b').firstElementChild.style.height = '500px';
      expect([...'abd'].map((id) => sizeOf(id)[1])).to.deep.equal([150, 150, 200]);
      expect([
        sizeOf('c')[1] < 150,
        part('b', 'body').scrollHeight > 500,
        part('b', 'body').tabIndex,
      ]).to.deep.equal([true, true, 0]);
      item('b').maximized = true;
      await until(() => sizeOf('b')[1] > 400);
    });
  }

  it('stops the corner, the keys and the menu', async () => {
    await grid('a:6:height=150:max-height=205 b:6');
    await dragCorner('a', 0, 200);
    part('a', 'grip').focus();
    await press('Shift+ArrowDown');
    expect(item('a').height).to.equal(205);
    expect(await labelsOf('a'))
      .to.include('Shorter')
      .and.not.include('Taller');
  });

  it("stops the lower edge in a stack, and is that slider's maximum", async () => {
    await grid('a::height=150:max-height=170', '', 'editing');
    (await shownPart('a', 'resizer')).focus();
    await press('Shift+ArrowDown');
    expect([item('a').height, part('a', 'resizer').ariaValueMax]).to.deep.equal([170, '170']);
  });

  it('limits stretching to a line, and does not limit that line', async () => {
    await grid('a:6:height=150 b:6:max-height=200');
    await dragCorner('a', 0, 150);
    expect([sizeOf('a')[1], sizeOf('b')[1]]).to.deep.equal([300, 200]);
  });

  for (const [name, dashboardAttributes, rowAttributes, other] of [
    ['stretch', '', 'stretch', 'c::height=600'],
    ['fill', 'fill', '', 'c'],
  ]) {
    it(`leaves the spare room of ${name} to the others`, async () => {
      const columns = [column('main', '', 'a::max-height=150 b'), column('side', '', other)];
      const dashboard = await board(
        row('row', rowAttributes, ...columns),
        dashboardAttributes,
        'height:600px',
      );
      expect([sizeOf('a')[1], sizeOf('b')[1]]).to.deep.equal([150, 434]);
      await expectTruePreview(dashboard, 'a', over('b', 0.5, 0.8));
    });
  }
});

describe('aspect-ratio', () => {
  for (const attributes of ['', 'grid']) {
    it(`shapes the body whatever its content or height, in a ${attributes ? 'grid' : 'stack'}`, async () => {
      const dashboard = await grid('a:6:aspect-ratio=16/9:height=100 b:6:height=500', attributes);
      const content = item('a').firstElementChild;
      content.style.height = '100%';
      expect(content.offsetHeight).to.be.closeTo(part('a', 'body').clientHeight - 28, 1);
      content.style.height = '2000px';
      for (const width of [944, 700, 360]) {
        await setWidth(dashboard, width);
        expect(ratioOf('a')).to.be.closeTo(16 / 9, 0.01);
        expect(boxOf('a').bottom).to.be.closeTo(part('a', 'body').getBoundingClientRect().bottom + 1, 0.5);
      }
    });
  }

  it('does not stretch under fill, and gives way to a limit', async () => {
    await grid('a:4:aspect-ratio=2 b:4:aspect-ratio=1:max-height=200 c:4', 'grid', 'fill', 'height:600px');
    expect(ratioOf('a')).to.be.closeTo(2, 0.01);
    expect([sizeOf('b'), sizeOf('c')[1]]).to.deep.equal([[304, 200], 600]);
  });

  it('is resized by its width alone', async () => {
    const dashboard = await grid('a:3:aspect-ratio=2 b:3');
    await dragCorner('a', 160, 120);
    part('a', 'grip').focus();
    await press('Shift+ArrowDown');
    expect(saved(dashboard)).to.deep.equal([{ id: 'a', colspan: 5 }, { id: 'b' }]);
    expect(ratioOf('a')).to.be.closeTo(2, 0.01);
    expect((await labelsOf('a')).filter((label) => /Taller|Shorter/.test(label))).to.deep.equal([]);
  });

  it('has no lower edge to drag in a stack', async () => {
    await grid('a::aspect-ratio=4 b', '', 'editing');
    await until(() => part('b', 'resizer'));
    expect(part('a', 'resizer')).to.equal(null);
  });

  it('is previewed as it lands, as are the other limits', async () => {
    const dashboard = await board(
      row(
        'row',
        '',
        column(
          'main',
          'grid justify width="3fr"',
          'a:4:aspect-ratio=2 b:4:max-height=130:max-colspan=5 c:4:height=260 d:6',
        ),
        column('side', '', 'e'),
      ),
    );
    await expectTruePreview(dashboard, 'c', over('d', 0.8));
    await expectTruePreview(dashboard, 'a', over('e', 0.5, 0.25));
    await expectTruePreview(dashboard, 'a', over('d', 0.2));
  });
});

describe('hide-below', () => {
  it("hides a widget by the dashboard's width, leaves no hole, and saves nothing", async () => {
    const dashboard = await grid('a:4 b:4:hide-below=800 c:4', 'grid justify');
    const layout = dashboard.toJSON();
    await setWidth(dashboard, 799);
    expect([item('b').checkVisibility(), Math.round(boxOf('c').left - boxOf('a').right)]).to.deep.equal([
      false,
      16,
    ]);
    expect(boxOf('c').right).to.be.closeTo(dashboard.getBoundingClientRect().right, 0.5);
    expect([dashboard.toJSON(), item('b').hidden]).to.deep.equal([layout, false]);
    await setWidth(dashboard, 800);
    expect([item('b').checkVisibility(), lines()]).to.deep.equal([true, 'a b c']);
  });

  it('applies from the start, follows its property, and is skipped by a move', async () => {
    await grid('a b::hide-below=2000 c', '');
    part('a', 'grip').focus();
    await press('Enter', 'ArrowDown', 'Enter');
    await until(() => boxOf('a').top > boxOf('c').top);
    item('b').hideBelow = null;
    item('c').setAttribute('hide-below', '1000px');
    await settled();
    expect([item('b').checkVisibility(), item('c').checkVisibility()]).to.deep.equal([true, false]);
  });

  it('restores a maximised widget', async () => {
    const dashboard = await grid('a::hide-below=800 b');
    await click(part('a', 'maximize-button'));
    await setWidth(dashboard, 700);
    expect([item('a').maximized, item('b').inert]).to.deep.equal([false, false]);
  });
});

describe('limits', () => {
  it('come from a type, unless the widget has its own', async () => {
    const type =
      '<wi-widget-type name="tile" max-colspan="4" max-height="300" aspect-ratio="2/1" hide-below="700"><template>Hi</template></wi-widget-type>';
    const dashboard = await board(
      type + row('row', '', column('main', 'grid', 'a:6:type=tile b:6:type=tile:max-colspan=5:hide-below=1')),
    );
    await until(() => tracksOf('a') === 4);
    expect([tracksOf('b'), item('a').maxHeight, item('a').aspectRatio]).to.deep.equal([5, 300, 2]);
    await setWidth(dashboard, 650);
    expect([item('a').checkVisibility(), item('b').checkVisibility()]).to.deep.equal([false, true]);
  });

  it('can be given to addWidget, which names one that it cannot read', async () => {
    const dashboard = await grid('a');
    const limits = { maxColspan: 2, maxHeight: 200, aspectRatio: 1.5, hideBelow: 300 };
    expect(dashboard.addWidget({ ...limits, aspectRatio: '3 / 2' })).to.include(limits);
    for (const init of [
      { maxColspan: 1.5 },
      { maxHeight: 'tall' },
      { aspectRatio: '16/0' },
      { aspectRatio: '1/2/3' },
      { hideBelow: -1 },
    ])
      expect(() => dashboard.addWidget(init)).to.throw(`init.${Object.keys(init)[0]} must be`);
  });

  it('stop the gestures in a free grid', async () => {
    const dashboard = await grid(
      'a:3:height=150:max-colspan=4:max-height=200 b:3:colstart=7:aspect-ratio=2',
      'grid free',
    );
    await dragCorner('a', 300, 200);
    await dragCorner('b', 80, 100);
    expect(saved(dashboard)[0]).to.include({ colspan: 4, height: 200 });
    expect(saved(dashboard)[1]).to.include({ colspan: 4 }).and.not.have.property('height');
    expect((await labelsOf('a')).filter((label) => /Wider|Taller/.test(label))).to.deep.equal([]);
  });

  it('hold in a free grid', async () => {
    const dashboard = await grid(
      'a:6:max-colspan=4:aspect-ratio=2 b:4:height=400:max-height=150 c:4:hide-below=2000 d:4:height=100 e:12',
      'grid free',
    );
    await until(() => Math.abs(boxOf('e').top - boxOf('a').bottom - 16) < 1);
    expect([tracksOf('a'), sizeOf('b')[1], boxOf('d').top]).to.deep.equal([4, 150, boxOf('a').top]);
    dashboard.style.height = '700px';
    dashboard.fill = true;
    await until(() => Math.abs(boxOf('e').bottom - dashboard.getBoundingClientRect().bottom) < 1);
    expect(ratioOf('a')).to.be.closeTo(2, 0.01);
    expect([sizeOf('b')[1], item('b').offsetHeight]).to.deep.equal([150, 150]);
    expect(item('a').offsetHeight).to.be.closeTo(sizeOf('a')[1], 1);
  });
});

describe("display: none from the host page's CSS", () => {
  const hide = async (id) => mount(`<style>@media (width > 1px) { #${id} { display: none } }</style>`);

  for (const attributes of ['grid', 'grid justify', 'grid free']) {
    it(`leaves no hole in a ${attributes}, and the widget comes back`, async () => {
      const dashboard = await grid('a:4 b:4 c:4', attributes);
      const style = await hide('b');
      await until(() => Math.round(boxOf('c').left - boxOf('a').right) === 16);
      expect(tracksOf('c')).to.equal(attributes.includes('justify') ? 6 : 4);
      style.remove();
      await until(() => Math.round(boxOf('c').left - boxOf('b').right) === 16);
      expect([lines(), dashboard.canUndo]).to.deep.equal(['a b c', false]);
    });
  }

  it('leaves none for a column either', async () => {
    needs('containers in the markup');
    await board(row('row', '', column('one', '', 'a'), column('two', '', 'b'), column('three', '', 'c')));
    await hide('two');
    await until(() => sizeOf('a')[0] === 464 && sizeOf('c')[0] === 464);
  });

  it('is noticed in a widget that was also hidden, or is added later', async () => {
    const dashboard = await grid('a:4 b:4:hidden c:4', 'grid justify');
    await hide('b, #d');
    await frames(3);
    item('b').hidden = false;
    dashboard.addWidget({ id: 'd', colspan: 1 }, { after: 'a' });
    await frames(2);
    await until(() => tracksOf('a') === 6 && tracksOf('c') === 6);
  });
});
