import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { saved } from '../dom/saved-layout.js';
import {
  captureWarnings,
  dashboard,
  drag,
  isFlatSuite,
  item,
  markupOf,
  mount,
  needs,
  part,
  recordEvents,
  settled,
  shownPart,
  sketch,
  until,
} from '../harness/index.js';
import { choose } from '../toolbar/toolbar-actions.js';
import { dropped, fakeFetch, reply } from './http-server.js';

const READER = 'base-url="/base" storage-url="/mine"';
const ADMINISTRATOR = 'base-url="/base" storage-url="/x/../base"';

/** Serves layouts by path. In place of a layout, a function gives the response. */
function serve(files) {
  const requests = [];
  fakeFetch((url, { method, body, headers }) => {
    const { pathname } = new URL(url, location.href);
    requests.push({ url, method, headers });
    if (typeof files[pathname] === 'function') return files[pathname]();
    if (body) files[pathname] = JSON.parse(body);
    return files[pathname] ? reply(200, JSON.stringify(files[pathname]), { ETag: '"tag"' }) : reply(404);
  });
  return requests;
}

let current;

async function visit(attributes, markup = 'a b | c') {
  current?.remove();
  current = await dashboard(markup, attributes);
  await current.ready;
  return current;
}

const allSaved = (board) => settled().then(() => until(() => board.saveState === 'saved'));
const NOT_LOADED = 'The shared layout could not be loaded.';
const noticeOf = (board) => part(board, 'notice')?.textContent.trim();
const returnToTab = () => document.dispatchEvent(new Event('visibilitychange'));

describe('baseLayout', () => {
  afterEach(() => localStorage.clear());

  it('is where a user starts and what a reset returns to, and is no undo step and not saved', async () => {
    const board = await visit(`storage-key="home" base-layout='${JSON.stringify(saved('c | b a'))}'`);
    expect([sketch(board), board.canUndo, localStorage.length]).to.deep.equal(['c | b a', false, 0]);
    await drag('a').below('c');
    expect(board.toJSON()).to.deep.equal(saved('c a | b'));
    board.reset();
    await settled();
    expect([sketch(board), JSON.parse(localStorage.home).rows]).to.deep.equal(['c | b a', []]);
  });

  it('keeps the user’s order when a script sets it after the store has been read', async () => {
    const columns = [
      ['left', 'ab'],
      ['right', 'cd'],
    ].map(([id, ids]) => ({ id, widgets: [...ids].map((id) => ({ id })) }));
    const open = async () => {
      const board = await visit('storage-key="home"', 'a b c d');
      board.baseLayout = { version: 1, rows: [{ id: 'published', columns }] };
      await board.ready;
      return board;
    };
    const first = await open();
    first.moveItem('a', { after: 'd' });
    await allSaved(first);
    expect(sketch(first)).to.contain('b | c d a');
    const layout = first.toJSON();
    expect((await open()).toJSON()).to.deep.equal(layout);
  });

  for (const isFirstVisit of [true, false]) {
    it(`is not upset by a change before a script sets it, at ${isFirstVisit ? 'the first' : 'a later'} visit`, async () => {
      const columns = [
        ['left', 'ab'],
        ['right', 'cde'],
      ].map(([id, ids]) => ({ id, widgets: [...ids].map((id) => ({ id })) }));
      const open = () => visit('storage-key="home"', 'a b c d e');
      const setBase = (board) => {
        board.baseLayout = { version: 1, rows: [{ id: 'published', columns }] };
        return board.ready.then(() => allSaved(board));
      };
      const collapse = (board) => (board.editItem('b', { collapsed: true }), allSaved(board));
      const leave = async (board) => {
        await collapse(board);
        await setBase(await open());
      };

      const results = [];
      for (const steps of [[setBase, collapse], [collapse, setBase], [leave]]) {
        localStorage.clear();
        if (!isFirstVisit) {
          await setBase(await open());
          current.moveItem('a', { after: 'd' });
          await allSaved(current);
        }
        const board = await open();
        for (const step of steps) await step(board);
        results.push(current.toJSON());
        await setBase(await open());
        results.push(current.toJSON());
      }
      expect(sketch(current)).to.contain(isFirstVisit ? 'a b | c d e' : 'b | c d a e');
      for (const result of results) expect(result).to.deep.equal(results[0]);
    });
  }

  it('is withdrawn by leaving the attribute out, or by an empty layout from a script', async () => {
    needs('markup below the base layout');
    const base = saved('c | b a');
    (await visit(`storage-key="home" base-layout='${JSON.stringify(base)}'`)).editItem('a', {
      heading: 'Mine',
    });
    await allSaved(current);
    expect(sketch(await visit('storage-key="home"'))).to.equal('a b | c');

    current.baseLayout = base;
    await current.ready;
    current.editItem('b', { heading: 'Mine' });
    await allSaved(current);
    expect(sketch(await visit('storage-key="home"'))).to.equal('c | b a');
    current.baseLayout = { version: 1, rows: [] };
    await current.ready;
    expect(sketch(current)).to.equal('a b | c');
  });

  it('can be replaced and removed, and needs no store', async () => {
    needs('markup below the base layout');
    const board = await visit('');
    expect(board.ready).to.equal(board.ready);
    board.editItem('a', { heading: 'Mine' });
    for (const [base, expected] of [
      [saved('c | b x a', { a: { heading: 'Base' }, x: { type: 'note' } }), 'c | b x a'],
      [saved('c b | a'), 'c b | a'],
      [null, 'a b | c'],
    ]) {
      board.baseLayout = base;
      await board.ready;
      expect([sketch(board), item('a').heading]).to.deep.equal([expected, 'Mine']);
      expect(board.ready).to.equal(board.ready);
    }
  });

  it('takes away a widget that resolveWidget could still build', async () => {
    const board = await visit('storage-key="home"');
    board.resolveWidget = () => ({});
    board.baseLayout = saved('a b | x c');
    await board.ready;
    expect(sketch(board)).to.equal('a b | x c');
    board.baseLayout = saved('a b | c');
    await board.ready;
    expect(sketch(board)).to.equal('a b | c');
  });

  it('waits until a drag ends', async () => {
    const board = await visit('');
    const held = await drag('a').hold();
    board.baseLayout = saved('a b | c', { b: { heading: 'Base' } });
    await held.below('c');
    expect(item('b').heading).to.equal('B');
    await held.release();
    await board.ready;
    expect([sketch(board), item('b').heading]).to.deep.equal(['b | c a', 'Base']);
  });

  it('gives way to the markup’s locks', async () => {
    needs('markup below the base layout');
    const markup = markupOf('a b | c').replace('id="a"', 'id="a" no-move');
    expect(sketch(await visit(`base-layout='${JSON.stringify(saved('| c b a'))}'`, markup))).to.equal(
      'a | c b',
    );
  });

  it('arranges markup that arrives late', async () => {
    needs('containers in the markup');
    const board = await visit('storage-key="home"');
    board.moveItem('a', { after: 'c' });
    await settled();
    const base = localStorage.home;
    const late = await visit(`base-layout='${base}'`, '');
    late.insertAdjacentHTML('beforeend', markupOf('a b | c'));
    await settled();
    expect(sketch(late)).to.equal('b | c a');
  });

  it('does not choose the page', async () => {
    const pages = ['one', 'two'].map((id) => ({ id, rows: [] }));
    const board = await visit(`base-layout='${JSON.stringify({ version: 1, pages, activePage: 'two' })}'`);
    expect(board.toJSON().activePage).to.equal('one');
  });

  for (const [text, cause] of [
    ['{"version":1,"ro', /not JSON/],
    ['{"version":1,"rows":[{}]}', /rows\[0\]\.id/],
  ]) {
    it(`of ${text} gives a layouterror and a warning that name the cause`, async () => {
      needs('markup below the base layout');
      const warnings = captureWarnings();
      const log = recordEvents(document, ['layouterror']);
      const board = await visit(`base-layout='${text}'`);
      expect([sketch(board), log.events.map(({ detail }) => detail.data)]).to.deep.equal(['a b | c', [text]]);
      expect(log.events[0].detail.error.message)
        .to.contain('the base layout cannot be read')
        .and.to.match(cause);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(cause);
    });
  }
});

describe('a typed widget that the markup has only for some users', () => {
  defineWidget({
    type: 'margin',
    label: 'Margin',
    settings: { text: { kind: 'longtext', label: 'Text' }, region: { kind: 'text', label: 'Region' } },
    render: (body, { settings }) => (body.textContent = settings.text),
  });
  const WITH = markupOf('a m | c').replace('id="m"', 'id="m" type="margin"');
  const ATTRIBUTES = `storage-key="home" base-layout='${JSON.stringify(saved('a m | c'))}'`;
  const closedIn = (board) => board.closedWidgets.map(({ itemId }) => itemId);
  afterEach(() => localStorage.clear());

  it('is gone when the user loses the role, and returns as they had arranged it', async () => {
    await visit(ATTRIBUTES, WITH);
    await drag('m').below('c');
    current.editItem('m', { height: 200, settings: { region: 'North' } });
    await allSaved(current);
    const layout = current.toJSON();

    const board = await visit(ATTRIBUTES, 'a | c');
    expect([sketch(board), closedIn(board)]).to.deep.equal(['a | c', []]);
    board.editItem('a', { heading: 'Mine' });
    board.editItem('a', { heading: undefined });
    await allSaved(board);
    expect((await visit(ATTRIBUTES, WITH)).toJSON()).to.deep.equal(layout);
  });

  it('is closed, with a notice, if the user wrote in it', async () => {
    (await visit(ATTRIBUTES, WITH)).editItem('m', { settings: { text: 'milk' } });
    await allSaved(current);
    const board = await visit(ATTRIBUTES, 'a | c');
    expect([sketch(board), closedIn(board)]).to.deep.equal(['a | c', ['m']]);
    expect((await shownPart(board, 'notice')).textContent).to.contain('What you wrote is kept');
    board.restoreItem('m');
    await until(() => item('m').textContent === 'milk');
  });

  it('keeps the user’s text in reach when it has no id, and others take its position', async () => {
    captureWarnings();
    const open = (...widgets) =>
      visit(
        'storage-key="home"',
        `<wi-row id="row"><wi-column id="column">${widgets.join('')}</wi-column></wi-row>`,
      );
    const [margin, news, mail] = ['type="margin"', 'heading="News"', 'heading="Mail"'].map(
      (attribute) => `<wi-widget ${attribute}></wi-widget>`,
    );
    const textsIn = (widgets = []) => widgets.map(({ settings }) => settings?.text);
    (await open(news, margin)).editItem('widget-2', { settings: { text: 'milk' } });
    await allSaved(current);

    for (const widgets of [[news], [mail, news]]) {
      const board = await open(...widgets);
      expect([closedIn(board).length, textsIn(board.toJSON().closed)]).to.deep.equal([1, ['milk']]);
      board.editItem('widget-1', { height: 200 });
      await allSaved(board);
    }
    const { rows } = (await open(mail, news, margin)).toJSON();
    expect(textsIn(rows[0].columns[0].widgets)).to.include('milk');
  });

  it('opens again, and the notice goes, if it was only late', async () => {
    (await visit(ATTRIBUTES, WITH)).editItem('m', { settings: { text: 'milk' } });
    await allSaved(current);
    const board = await visit(ATTRIBUTES, 'a | c');
    await shownPart(board, 'notice');
    item('a').insertAdjacentHTML('afterend', '<wi-widget id="m" type="margin"></wi-widget>');
    await until(() => sketch(board) === 'a m | c' && item('m').textContent === 'milk' && !noticeOf(board));
  });

  it('cannot be reopened if it was closed when the open page lost it', async () => {
    const board = await visit('storage-key="home"', WITH);
    const element = item('m');
    board.removeItem('m');
    await allSaved(board);
    element.remove();
    board.editItem('a', { heading: 'Mine' });
    await allSaved(board);
    expect(closedIn(await visit('storage-key="home"', 'a | c'))).to.deep.equal([]);
  });

  it('gives a notice when a new base layout closes it with the user’s text', async () => {
    const board = await visit(ATTRIBUTES, WITH);
    board.editItem('m', { settings: { text: 'milk' } });
    board.baseLayout = saved('a | c', {}, { closed: [{ id: 'm' }] });
    expect((await shownPart(board, 'notice')).textContent).to.contain('What you wrote is kept');
    expect(board.toJSON().closed[0].settings).to.deep.equal({ text: 'milk' });
  });
});

describe('base-url', () => {
  it('brings what an administrator publishes to a user, in all that the user has not changed', async () => {
    const files = {};
    serve(files);
    const change = async (attributes, act) => {
      act(await visit(attributes));
      await allSaved(current);
    };
    await change(ADMINISTRATOR, (board) => board.moveItem('b', { after: 'c' }));
    await change(READER, (board) => board.editItem('a', { heading: 'Mine' }));
    await change(ADMINISTRATOR, (board) => ['a', 'c'].map((id) => board.editItem(id, { heading: 'Ours' })));
    const board = await visit(READER);
    expect([sketch(board), item('a').heading, item('c').heading]).to.deep.equal([
      isFlatSuite ? 'a c b' : 'a | c b',
      'Mine',
      'Ours',
    ]);

    files['/base'] = saved('b a | c');
    returnToTab();
    await until(() => sketch(board) === 'b a | c');
  });

  for (const slow of ['/base', '/mine']) {
    it(`leaves a layout with no note all the user’s, when ${slow} answers last`, async () => {
      const files = { '/base': saved('c | b a'), '/mine': saved('a b | c') };
      const [layout, { promise, resolve }] = [files[slow], Promise.withResolvers()];
      const requests = serve({ ...files, [slow]: () => promise });
      const board = await dashboard('a b | c', READER);
      await until(() => requests.length === 2);
      await settled();
      resolve(reply(200, JSON.stringify(layout)));
      await board.ready;
      expect(sketch(board)).to.equal('a b | c');
    });
  }

  for (const [name, failure, cause] of [
    ['unreachable', dropped, /Failed to fetch/],
    ['unavailable', () => reply(503), /GET \/base answered 503/],
    ['forbidden', () => reply(403), /GET \/base answered 403/],
    ['unreadable', () => reply(200, '{"version":2}'), /base layout cannot be read.*newer/],
  ]) {
    it(`loses nothing while it is ${name}`, async () => {
      const files = { '/base': saved('c | b a', { b: { heading: 'Old' } }) };
      serve(files);
      (await visit(READER)).editItem('a', { heading: 'Mine' });
      await allSaved(current);

      files['/base'] = failure;
      const log = recordEvents(document, ['layouterror']);
      const board = await visit(READER);
      expect([sketch(board), item('b').heading, log.length]).to.deep.equal(['c | b a', 'Old', 1]);
      expect(log.events[0].detail.error.message).to.match(cause);
      await shownPart(board, 'notice');
      expect([board.saveState, noticeOf(board)]).to.deep.equal(['failed', NOT_LOADED]);
      board.editItem('c', { heading: 'Mine too' });
      await until(() => JSON.stringify(files['/mine']).includes('Mine too'));

      files['/base'] = saved('b c | a', { b: { heading: 'New' } });
      expect(sketch(await visit(READER))).to.equal('b c | a');
      expect([...'abc'].map((id) => item(id).heading)).to.deep.equal(['Mine', 'New', 'Mine too']);
    });
  }

  it('shows the page with a notice while it hangs, and follows it once it answers', async () => {
    const { promise, resolve } = Promise.withResolvers();
    serve({ '/base': () => promise });
    const board = await visit(`${READER} cloak`);
    await shownPart(board, 'notice');
    expect([board.saveState, noticeOf(board)]).to.deep.equal(['failed', NOT_LOADED]);
    expect(item('a').checkVisibility({ visibilityProperty: true })).to.equal(true);

    resolve(reply(200, JSON.stringify(saved('c | b a'))));
    await until(() => sketch(board) === 'c | b a' && !noticeOf(board));
    expect(board.saveState).to.equal('saved');
  });

  it('keeps the base that it has, with no notice, when reading it again fails', async () => {
    const files = { '/base': saved('c | b a') };
    serve(files);
    const board = await visit(READER);
    const log = recordEvents(document, ['layouterror']);
    files['/base'] = () => reply(503);
    returnToTab();
    await until(() => log.length);
    expect([sketch(board), board.saveState]).to.deep.equal(['c | b a', 'saved']);
  });

  for (const hasChanges of [true, false]) {
    it(`is read again at a reset by a user who has ${hasChanges ? 'some' : 'no'} changes`, async () => {
      const files = { '/base': saved('c | b a') };
      serve(files);
      const board = await visit(READER);
      if (hasChanges) board.moveItem('a', { before: 'c' });
      await allSaved(board);
      files['/base'] = saved('b | a c');
      board.reset();
      await until(() => sketch(board) === 'b | a c');
      await allSaved(board);
      expect(sketch(await visit(READER))).to.equal('b | a c');
    });
  }

  it('gives a user three pages when they and the administrator each add the first extra one', async () => {
    serve({});
    for (const [attributes, label] of [
      [READER, 'Mine'],
      [ADMINISTRATOR, 'Ours'],
    ]) {
      (await visit(attributes)).addPage({ label });
      await allSaved(current);
    }
    const { pages } = (await visit(READER)).toJSON();
    expect(pages.map(({ label, rows }) => label ?? rows.length)).to.deep.equal([1, 'Ours', 'Mine']);
  });

  it('keeps the administrator’s earlier choices when a listener cancels the switch to editing it', async () => {
    const files = { '/base': saved('c | b a', { b: { heading: 'Ours' } }) };
    serve(files);
    const board = await visit(READER);
    board.addEventListener(
      'beforechange',
      (event) => event.detail.source === 'store' && event.preventDefault(),
    );
    board.storageUrl = '/base';
    await board.ready;
    board.editItem('a', { heading: 'New' });
    await allSaved(board);
    expect([sketch(await visit(READER)), item('a').heading, item('b').heading]).to.deep.equal([
      'c | b a',
      'New',
      'Ours',
    ]);
  });

  it('gets storage-headers only on the origin of storage-url', async () => {
    const requests = serve({});
    for (const url of ['/base', 'https://cdn.invalid/base'])
      await visit(`storage-url="/mine" base-url="${url}" storage-headers='{"X-Token":"secret"}'`);
    const withToken = requests.filter(({ headers }) => headers.has('X-Token')).map(({ url }) => url);
    expect([requests.length, withToken.sort()]).to.deep.equal([4, ['/base', '/mine', '/mine']]);
  });

  for (const [who, attributes, isWarned] of [
    ['the administrator', ADMINISTRATOR, true],
    ['a user', READER, false],
  ]) {
    it(`has the toolbar tell ${who} whom a reset is for`, async () => {
      serve({ '/base': saved('c | b a') });
      await visit(`id="board" ${attributes}`);
      const bar = mount('<wi-toolbar for="board"></wi-toolbar>');
      if (isWarned) current.startDraft();
      await settled();
      await choose(bar, 'more', 'Reset layout');
      expect((await shownPart(bar, 'dialog')).textContent.includes('for everyone')).to.equal(isWarned);
    });
  }
});
