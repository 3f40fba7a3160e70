import { expect } from '@open-wc/testing';
import {
  announcement,
  click,
  dashboard,
  drag,
  expectAccessible,
  focusedName,
  item,
  part,
  press,
  recordEvents,
} from '../harness/index.js';
import { boardWith, fakeClock, fakeFetch, hideTab, quiet, shownText, spyType } from './fakes.js';

const NEWS = '<wi-widget id="w" heading="News" src="/news.html"></wi-widget>';

describe('content from src', () => {
  let requests;
  beforeEach(() => void (requests = fakeFetch()));

  it('shows a skeleton, then the fragment, and changes no layout', async () => {
    const board = await boardWith(NEWS);
    const log = recordEvents(board);
    expect(part('w', 'skeleton').offsetHeight).to.equal(96);
    expect(part('w', 'body').ariaBusy).to.equal('true');
    await expectAccessible(board);
    await requests[0].answer('<p>Hello</p><small slot="footer">Today</small>');
    expect([part('w', 'skeleton'), part('w', 'body').ariaBusy]).to.deep.equal([null, null]);
    expect(item('w').querySelector('p').checkVisibility({ visibilityProperty: true })).to.equal(true);
    expect(part('w', 'footer').assignedElements()[0].textContent).to.equal('Today');
    expect(log).to.deep.equal(['contentload']);
  });

  it('shows its children until it has loaded, and the old content during a reload', async () => {
    await boardWith('<wi-widget id="w" src="/news.html"><p>Soon</p></wi-widget>');
    expect([shownText(item('w')), part('w', 'skeleton')]).to.deep.equal(['Soon', null]);
    await requests[0].answer('First');
    item('w').reload();
    await quiet();
    expect(shownText(item('w'))).to.equal('First');
    await requests[1].answer('Second');
    expect(shownText(item('w'))).to.equal('Second');
  });

  it('never lets a stale response replace a newer one', async () => {
    const log = recordEvents(await boardWith(NEWS));
    item('w').src = '/sport.html';
    await quiet();
    expect(requests.map(({ path, signal }) => [path, signal.aborted])).to.deep.equal([
      ['/news.html', true],
      ['/sport.html', false],
    ]);
    await requests[1].answer('Sport');
    await requests[0].answer('News');
    expect(item('w').textContent).to.equal('Sport');
    expect(log).to.deep.equal(['contentload']);
  });

  it('shows why it failed, does not affect other widgets, and retries by keyboard', async () => {
    const board = await boardWith(`${NEWS}<wi-widget id="other" heading="Other" src="/b.html"></wi-widget>`);
    const log = recordEvents(board);
    await requests[0].answer('', 503);
    await requests[1].answer('Fine');
    expect(part('w', 'error').textContent).to.include('/news.html answered 503');
    expect(shownText(item('other'))).to.equal('Fine');
    await expectAccessible(board);
    part('w', 'grip').focus();
    await press('Tab', 'Enter');
    expect(focusedName()).to.equal('Move News');
    await requests[2].answer('Back');
    expect(announcement(board)).to.equal('News refreshed');
    expect([shownText(item('w')), part('w', 'error')]).to.deep.equal(['Back', null]);
    expect(log.filter((name) => name !== 'select')).to.deep.equal([
      'contenterror',
      'contentload',
      'contentload',
    ]);
  });

  it('keeps the old content when a reload fails', async () => {
    await boardWith(NEWS);
    await requests[0].answer('Old');
    item('w').reload();
    await requests[1].answer('', 500);
    expect([shownText(item('w')), !!part('w', 'error')]).to.deep.equal(['Old', true]);
  });

  it('refuses a URL on another origin, and a response that is not HTML', async () => {
    await boardWith(`${NEWS}<wi-widget id="data" src="data:text/html,hello"></wi-widget>`);
    await requests[0].answer('<b>typed</b>', 200, 'text/plain');
    expect(requests).to.have.length(1);
    expect(part('w', 'error').textContent).to.include('not HTML');
    expect(part('data', 'error').textContent).to.include('not on this site');
  });

  const STYLE = '<style>p { color: red }</style>';
  for (const [what, html, path] of [
    ['a redirect to a sign-in page', `<!doctype html>${STYLE}<h1>Welcome</h1>`, '/welcome'],
    ['a redirect to a bare sign-in form', '<form><button>Go</button></form>', '/welcome'],
    ['a redirect to a sign-in address', '<h1>Welcome</h1>', '/accounts/login/'],
    ['a sign-in page with no redirect', `<html>${STYLE}<a href="/">Continue</a></html>`, ''],
  ]) {
    it(`keeps its content, and shows an error, after ${what}`, async () => {
      await boardWith(NEWS);
      await requests[0].answer('<p>Old</p>');
      item('w').reload();
      await requests[1].answer(html, 200, 'text/html', path);
      expect(part('w', 'error').textContent).to.include('sign in again');
      expect(item('w').textContent).to.equal('Old');
    });
  }

  it('refuses a first answer that is a whole page with a password field', async () => {
    await boardWith('<wi-widget id="w" src="/first.html"></wi-widget>');
    await requests[0].answer('<!doctype html><input type="password">');
    expect(part('w', 'error').textContent).to.include('sign in again');
  });

  for (const [src, html, path] of [
    ['/poll', '<form>Fine</form>', '/poll/'],
    ['/poll', '<form>Fine</form>', '/de/poll/index.html'],
    ['/latest', '<p>Fine</p>', '/reports/march'],
    ['/whole', '<!doctype html><p>Fine</p>', ''],
    ['/account', '<form>Fine<input type="password"></form>', ''],
  ]) {
    it(`shows ${src} from ${path || 'its own address'}`, async () => {
      await boardWith(`<wi-widget id="w" src="${src}"></wi-widget>`);
      await requests[0].answer(html, 200, 'text/html', path);
      expect([shownText(item('w')), part('w', 'error')]).to.deep.equal(['Fine', null]);
    });
  }

  it('removes its frames while it is closed, and loads again when it is reopened', async () => {
    const board = await boardWith(NEWS);
    const widget = item('w');
    await requests[0].answer('<iframe title="Player"></iframe>');
    board.removeItem(widget);
    await quiet();
    widget.reload();
    expect([widget.querySelector('iframe'), requests.length]).to.deep.equal([null, 1]);
    board.restoreItem(widget);
    await quiet();
    await requests[1].answer('Back');
    expect(shownText(widget)).to.equal('Back');
  });
});

describe('when content loads', () => {
  it('waits until the widget is scrolled to or expanded', async () => {
    const { type, renders } = spyType();
    await boardWith(
      `<wi-widget id="shut" type="${type}" collapsed></wi-widget><wi-widget height="3000"></wi-widget><wi-widget id="far" type="${type}"></wi-widget>`,
    );
    const loaded = () => renders.map(({ widget }) => widget.id);
    expect(loaded()).to.deep.equal([]);
    await click(part('shut', 'collapse-button'));
    await quiet();
    expect(loaded()).to.deep.equal(['shut']);
    item('far').scrollIntoView();
    await quiet();
    expect(loaded()).to.deep.equal(['shut', 'far']);
  });

  const AWAY = {
    collapsed: (board, away) => board.editItem('w', { collapsed: away }),
    'on another page': (board, away) => (board.activePage = item(away ? 'b' : 'a')),
    'in a hidden tab': (_, away) => hideTab(away),
    closed: (board, away) => (away ? board.removeItem('w') : board.restoreItem('w')),
  };
  for (const [where, setAway] of Object.entries(AWAY)) {
    it(`refreshes on time, pauses while ${where}, and catches up once`, async () => {
      const clock = fakeClock();
      const { type, renders } = spyType({ refresh: 5 });
      const row = `<wi-row><wi-column><wi-widget id="w" type="${type}" refresh="60"></wi-widget></wi-column></wi-row>`;
      const board = await dashboard(
        `<wi-page id="a" label="A">${row}</wi-page><wi-page id="b" label="B"></wi-page>`,
      );
      await quiet();
      await clock.advance(59);
      expect(renders).to.have.length(1);
      await clock.advance(1);
      expect(renders).to.have.length(2);
      setAway(board, true);
      await quiet();
      expect(clock.timers.size).to.equal(0);
      await clock.advance(600);
      expect(renders).to.have.length(2);
      setAway(board, false);
      await quiet();
      expect(renders.map(({ signal }) => signal.aborted)).to.deep.equal([true, true, false]);
    });
  }

  it('reloads nothing for a drag, a collapse, a maximise, a rename or a load', async () => {
    const { type, renders } = spyType();
    const board = await boardWith(`<wi-widget id="w" type="${type}"></wi-widget>`);
    const before = board.toJSON();
    for (const act of [
      () => drag('w').into('two'),
      () => board.editItem('w', { collapsed: true }),
      () => board.editItem('w', { collapsed: false, heading: 'Mine' }),
      () => (item('w').maximized = true),
      () => board.load(before),
    ]) {
      await act();
      await quiet();
    }
    expect(renders.map(({ signal }) => signal.aborted)).to.deep.equal([false]);
  });

  it('aborts, and leaves no timer, when the dashboard is removed', async () => {
    const clock = fakeClock();
    const { type, renders } = spyType({ refresh: 5 });
    const board = await boardWith(`<wi-widget type="${type}"></wi-widget>`);
    expect(clock.timers.size).to.equal(1);
    board.remove();
    await quiet();
    expect([clock.timers.size, renders[0].signal.aborted]).to.deep.equal([0, true]);
  });
});
