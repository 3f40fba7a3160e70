import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { afterTest, item, part, until } from '../harness/index.js';
import { arrange, ARRANGEMENTS, loadScript, steady } from './boards.js';

before(() => loadScript('/node_modules/chart.js/dist/chart.umd.js'));

function draw(canvas, options = {}) {
  const chart = new window.Chart(canvas, {
    type: 'bar',
    data: { labels: ['a', 'b'], datasets: [{ data: [1, 2] }] },
    options: { maintainAspectRatio: false, animation: false, ...options },
  });
  afterTest(() => chart.destroy());
  return chart;
}

defineWidget({
  type: 'chart',
  render: (body) => void draw(body.appendChild(document.createElement('canvas'))),
});

const canvas = () => item('a').querySelector('canvas');
const sizes = () => ({ chart: canvas().clientHeight, widget: item('a').offsetHeight });

function expectToFit(chart) {
  const body = part('a', 'body');
  expect([body.scrollWidth, body.scrollHeight]).to.deep.equal([body.clientWidth, body.clientHeight]);
  // Otherwise CSS would be squeezing the drawing.
  expect(chart.width).to.be.closeTo(canvas().clientWidth, 1);
  expect(chart.height).to.be.closeTo(canvas().clientHeight, 1);
}

const CONTENTS = {
  'directly in the widget': '<canvas></canvas>',
  'in a box that fills the widget': '<div style="height: 100%"><canvas></canvas></div>',
  'in a widget type': ['type="chart"', ''],
};

for (const arrangement of ARRANGEMENTS) {
  describe(`Chart.js in a ${arrangement}`, () => {
    for (const [where, content] of Object.entries(CONTENTS)) {
      it(`${where} keeps a size, and returns to it after each action`, async () => {
        const board = await arrange(arrangement, { a: content, b: 'Text' });
        await until(canvas);
        const chart = window.Chart.getChart(canvas()) ?? draw(canvas());
        const before = await steady(sizes);
        expect(before.chart).to.be.within(100, 260);
        expectToFit(chart);

        const actions = {
          maximising: [() => (item('a').maximized = true), () => (item('a').maximized = false)],
          'a height': [() => board.editItem('a', { height: 520 }), () => board.undo()],
          'a small height': [() => board.editItem('a', { height: 150 }), () => board.undo()],
          'a tall neighbour': [() => board.editItem('b', { height: 520 }), () => board.undo()],
          collapsing: [() => board.editItem('a', { collapsed: true }), () => board.undo()],
        };
        for (const [name, [act, revert]] of Object.entries(actions)) {
          act();
          const during = await steady(sizes);
          if (name === 'a height') expect(during.chart, name).to.be.within(430, 470);
          revert();
          const after = await steady(sizes);
          expect(after.chart, `after ${name}`).to.be.closeTo(before.chart, 1);
          expect(after.widget, `after ${name}`).to.be.closeTo(before.widget, 1);
        }
        expectToFit(chart);
      });
    }
  });
}

describe('a canvas directly in a widget', () => {
  it('fits beside other content in a widget that has a height', async () => {
    await arrange('nested stack', { a: ['height="300"', '<p>Orders</p><canvas></canvas>'] });
    const chart = draw(canvas());
    expect((await steady(sizes)).chart).to.be.within(150, 220);
    expectToFit(chart);
  });

  it('keeps a size while Chart.js animates it', async () => {
    await arrange('nested stack', { a: '<canvas></canvas>' });
    const chart = draw(canvas(), { animation: { duration: 300 } });
    await until(() => chart.height === 240);
    expect((await steady(sizes)).chart).to.equal(240);
  });

  it('keeps its aspect ratio if the chart has one', async () => {
    await arrange('nested stack', { a: '<canvas></canvas>' });
    const chart = draw(canvas(), { maintainAspectRatio: true, aspectRatio: 1 });
    await steady(sizes);
    expect(canvas().clientHeight).to.be.above(400);
    expectToFit(chart);
  });

  it('keeps a size that the host page gives it', async () => {
    await arrange('nested stack', {
      a: '<canvas style="max-height: 400px"></canvas>',
      b: '<canvas width="300" height="600" style="display: block"></canvas>',
    });
    draw(canvas());
    expect((await steady(sizes)).chart).to.equal(400);
    expect(item('b').firstElementChild.clientHeight).to.equal(600);
  });
});

describe('a widget with a chart', () => {
  it('still grows with its content', async () => {
    await arrange('nested grid', { a: '<div style="height: 100px"><canvas></canvas></div>', b: 'Text' });
    draw(canvas());
    const before = await steady(sizes);
    canvas().parentElement.style.height = '400px';
    expect(await steady(sizes)).to.deep.equal({ chart: 400, widget: before.widget + 300 });
  });

  it('shrinks again when the dashboard stops filling its height', async () => {
    const board = await arrange('nested stack', { a: CONTENTS['in a box that fills the widget'] });
    draw(canvas());
    const before = await steady(sizes);
    board.style.height = '560px';
    board.fill = true;
    expect((await steady(sizes)).chart).to.be.above(450);
    board.fill = false;
    expect(await steady(sizes)).to.deep.equal(before);
  });
});
