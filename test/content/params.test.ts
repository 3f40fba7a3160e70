import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { captureWarnings, item, mount, until } from '../harness/index.js';
import { one, stock } from '../widgets/stock.js';
import { boardWith, fakeFetch, freshName, quiet, shownText, typedWidget, updatingType } from './fakes.js';

async function setParams(board, params) {
  board.params = params;
  await quiet();
}

describe('dashboard.params', () => {
  it('reach render and update, unless they are equal, and are not saved', async () => {
    const { type, definition, renders, updates } = updatingType();
    defineWidget(definition);
    const board = await boardWith(typedWidget('w', type), `params='{"range":[1,7]}'`);
    const layout = board.toJSON();
    await setParams(board, { range: [1, 7] });
    await setParams(board, { range: [1, 30] });
    expect([renders, updates].map((calls) => calls.map(({ params }) => params))).to.deep.equal([
      [{ range: [1, 7] }],
      [{ range: [1, 30] }],
    ]);
    expect([board.toJSON(), board.canUndo]).to.deep.equal([layout, false]);
  });

  it('render a type with no update again only if it has read them', async () => {
    const [reads, ignores] = [freshName(), freshName()];
    defineWidget({ type: reads, render: (body, { params }) => body.append(params.text ?? '') });
    defineWidget({ type: ignores, render: (body) => body.append(document.createElement('input')) });
    const board = await boardWith(typedWidget('a', reads) + typedWidget('b', ignores));
    const field = item('b').querySelector('input');
    await setParams(board, { text: '<b>text</b>' });
    expect([shownText(item('a')), field.isConnected]).to.deep.equal(['<b>text</b>', true]);
  });

  it('reach what is out of sight once, when it is next seen', async () => {
    const { type, definition, updates } = updatingType();
    defineWidget(definition);
    const board = await boardWith(typedWidget('w', type));
    board.editItem('w', { collapsed: true });
    await quiet();
    for (const days of [7, 30]) await setParams(board, { days });
    expect(updates).to.have.length(0);
    board.editItem('w', { collapsed: false });
    await until(() => updates.length);
    await quiet();
    expect(updates.map(({ params }) => params)).to.deep.equal([{ days: 30 }]);
  });

  it('fill the query of a src, encoded, and no other part of it', async () => {
    const requests = fakeFetch();
    const src = '/{q}/list?q={q}&ids={ids}&on={on}&none={none}&c={constructor}';
    const board = await boardWith('');
    board.params = { q: '../a&b=#{on}$&\ud800', ids: [1, 'x,y'], on: false };
    board.addWidget({ src });
    await until(() => requests.length);
    expect(requests[0]).to.include({
      path: '/%7Bq%7D/list',
      query: '?q=..%2Fa%26b%3D%23%7Bon%7D%24%26%EF%BF%BD&ids=1,x%2Cy&on=false&none=&c=',
    });
  });

  it('reload only a src that names one which has changed, and drop the outdated answer', async () => {
    const requests = fakeFetch();
    const board = await boardWith(
      '<wi-widget id="a" src="/a?d={days}"></wi-widget><wi-widget id="b" src="/b?r={region}"></wi-widget>',
    );
    await setParams(board, { days: 7 });
    expect(requests.map(({ path, query }) => path + query)).to.deep.equal(['/a?d=', '/b?r=', '/a?d=7']);
    await requests[2].answer('new');
    await requests[0].answer('old');
    expect(shownText(item('a'))).to.equal('new');
  });

  it('fill the src of a <wi-widget-type>', async () => {
    const requests = fakeFetch();
    const name = freshName();
    mount(`<wi-widget-type name="${name}" src="/a?d={days}"></wi-widget-type>`);
    const board = await boardWith(typedWidget('w', name), `params='{"days":7}'`);
    await until(() => requests.length);
    board.params = { days: 30 };
    await until(() => requests.length > 1);
    expect(requests.map(({ query }) => query)).to.deep.equal(['?d=7', '?d=30']);
  });

  it('do not reload a stock frame', async () => {
    const { board } = await stock('html', { html: 'Hello' });
    const frame = one('iframe');
    await setParams(board, { days: 7 });
    expect(frame.isConnected).to.equal(true);
  });

  it('must be a JSON object', async () => {
    const warnings = captureWarnings();
    const board = await boardWith('', 'params="{days: 7}"');
    expect(board.params).to.deep.equal({});
    expect(warnings.join()).to.include('params is not a JSON object');
    expect(() => (board.params = { from: new Date() })).to.throw(/params.*not JSON/);
  });
});
