import { expect } from '@open-wc/testing';
import { emulateMedia, frames, item, part, settled, until } from '../harness/index.js';
import { board, boxOf, column, row, setWidth, sizeOf } from './grids.js';

const heights = (ids) => [...ids].map((id) => sizeOf(id)[1]);
const bottoms = (ids) => [...ids].map((id) => Math.round(boxOf(id).bottom));
const bottomOf = (element) => Math.round(element.getBoundingClientRect().bottom);

describe('a row with stretch', () => {
  const stretched = (first, attributes = '') =>
    board(row('row', 'stretch', column('one', attributes, first), column('two', '', 'z::height=600')));

  it('ends its columns level, by sharing the room among open widgets that have no height', async () => {
    await stretched('a b::height=100 c::collapsed d');
    expect(bottoms('d')).to.deep.equal(bottoms('z'));
    expect([sizeOf('a')[1], sizeOf('b')[1], sizeOf('c')[1] < 60]).to.deep.equal([sizeOf('d')[1], 100, true]);
  });

  it("shares it among a grid's lines", async () => {
    await stretched('a:6 b:6 c:12:height=100', 'grid width="3fr"');
    expect([heights('abc'), bottoms('c')]).to.deep.equal([[484, 484, 100], bottoms('z')]);
  });

  it('lets content with height: 100% fill the body', async () => {
    await stretched('a');
    item('a').firstElementChild.style.height = '100%';
    expect(item('a').firstElementChild.offsetHeight).to.equal(part('a', 'body').clientHeight - 28);
  });

  it("keeps a column's title and footer at their own heights", async () => {
    await stretched('a::height=100 b');
    item('one').insertAdjacentHTML('afterbegin', '<h2 style="height:30px;margin:0"></h2>');
    item('one').insertAdjacentHTML('beforeend', '<footer style="height:20px"></footer>');
    await settled();
    expect(heights('ab')).to.deep.equal([100, 600 - 30 - 100 - 20 - 3 * 16]);
  });

  it('can be turned off and on', async () => {
    await stretched('a b');
    item('row').stretch = false;
    await settled();
    expect([sizeOf('a')[1] < 150, boxOf('b').top - boxOf('a').bottom]).to.deep.equal([true, 16]);
    item('row').stretch = true;
    await settled();
    expect(heights('ab')).to.deep.equal([292, 292]);
  });
});

describe('min-height', () => {
  for (const attributes of ['', 'grid="1"']) {
    it(`holds whatever the height, unless collapsed, in a ${attributes ? 'grid' : 'stack'}`, async () => {
      const sketch =
        'a::min-height=200 b::height=100:min-height=150 c::min-height=200 d::collapsed:min-height=200';
      await board(row('row', '', column('main', attributes, sketch)));
      item('c').firstElementChild.style.height = '300px';
      expect([heights('ab'), sizeOf('c')[1] > 300, sizeOf('d')[1] < 60]).to.deep.equal([
        [200, 150],
        true,
        true,
      ]);
    });
  }
});

describe('a dashboard with fill', () => {
  const rows =
    row('top', '', column('main', 'grid', 'a:6:height=120 b:6:height=120 c:8 d:4')) +
    row('bottom', 'heading="More"', column('one', '', 'e'), column('two', '', 'f'));

  for (const style of ['height:700px', 'min-height:700px']) {
    it(`fills its ${style}: widgets keep a height, and the others share the rest`, async () => {
      const dashboard = await board(rows, 'fill', style);
      expect([heights('ab'), new Set(heights('cdef')).size]).to.deep.equal([[120, 120], 1]);
      expect([bottoms('ef'), dashboard.offsetHeight]).to.deep.equal([
        [bottomOf(dashboard), bottomOf(dashboard)],
        700,
      ]);
    });
  }

  it('scrolls only bodies, which the keyboard can reach', async () => {
    const dashboard = await board(rows, 'fill', 'height:700px');
    const before = heights('cdef');
    item('c').firstElementChild.style.height = '2000px';
    item('d').firstElementChild.style.height = '100%';
    expect([heights('cdef'), dashboard.scrollHeight, part('c', 'body').tabIndex]).to.deep.equal([
      before,
      700,
      0,
    ]);
    expect(part('c', 'body').scrollHeight).to.be.above(2000);
    expect(item('d').firstElementChild.offsetHeight).to.equal(part('d', 'body').clientHeight - 28);
  });

  it('makes no widget shorter than its min-height', async () => {
    const dashboard = await board(rows, 'fill', 'height:700px');
    item('d').minHeight = 380;
    await settled();
    expect(sizeOf('d')[1]).to.be.at.least(380);
    expect(bottoms('e')).to.deep.equal([bottomOf(dashboard)]);
  });

  it('gives the room of a collapsed section to the others', async () => {
    const dashboard = await board(rows, 'fill', 'height:700px');
    dashboard.editItem('bottom', { collapsed: true });
    await settled();
    expect([bottomOf(item('bottom')), item('bottom').offsetHeight < 50]).to.deep.equal([
      bottomOf(dashboard),
      true,
    ]);
  });

  const tall =
    row('top', 'heading="Top"', column('main', 'grid', 'a:6:height=400 b:6')) +
    row('bottom', 'heading="More"', column('one', '', 'e::height=200 f::height=200'));
  const endsAt = (dashboard, id, height) =>
    until(() => Math.abs(bottoms(id)[0] - bottomOf(dashboard)) <= 1 && dashboard.scrollHeight === height);

  for (const property of ['height', 'min-height']) {
    it(`scales heights that do not fit its ${property}, or that would leave it part empty`, async () => {
      const dashboard = await board(tall, 'fill', `${property}:720px`);
      await endsAt(dashboard, 'f', 720);
      expect(sizeOf('a')[1]).to.be.closeTo(2 * sizeOf('e')[1], 2);
      dashboard.editItem('top', { collapsed: true });
      await until(() => sizeOf('e')[1] > 300);
      await endsAt(dashboard, 'f', 720);
      dashboard.style.setProperty(property, '900px');
      await endsAt(dashboard, 'f', 900);
      dashboard.fill = false;
      await until(() => heights('ef').join() === '200,200');
      expect([item('e').height, dashboard.toJSON().rows[1].columns[0].widgets[0]]).to.deep.equal([
        200,
        { id: 'e' },
      ]);
    });
  }

  it('keeps the heights if it has no height to fill', async () => {
    await board(tall, 'fill');
    await frames(3);
    expect(heights('aef')).to.deep.equal([400, 200, 200]);
  });

  it('fills what a toolbar and tabs leave', async () => {
    const dashboard = await board(
      `<wi-toolbar></wi-toolbar><wi-page id="p">${rows}</wi-page><wi-page id="q"></wi-page>`,
      'fill',
      'height:700px',
    );
    await frames(5);
    expect([bottoms('e'), dashboard.scrollHeight]).to.deep.equal([[bottomOf(dashboard)], 700]);
  });

  it('is off while the columns are stacked, and when it is unset', async () => {
    const dashboard = await board(rows, 'fill', 'min-height:1500px');
    await setWidth(dashboard, 500);
    expect(Math.max(...heights('cdef'))).to.be.below(150);
    await setWidth(dashboard, 900);
    expect(Math.min(...heights('cdef'))).to.be.above(500);
    dashboard.fill = false;
    await settled();
    expect(Math.max(...heights('cdef'))).to.be.below(150);
  });

  it('prints all of the content', async () => {
    await board(rows, 'fill', 'height:700px');
    item('c').firstElementChild.style.height = '900px';
    await emulateMedia({ type: 'print' });
    expect(bottomOf(item('c').firstElementChild)).to.be.below(bottoms('c')[0]);
  });
});
