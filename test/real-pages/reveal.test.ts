import { expect } from '@open-wc/testing';
import {
  afterTest,
  click,
  dashboard,
  frames,
  item,
  mount,
  needs,
  part,
  recordEvents,
  settled,
  until,
  watchGlobalListeners,
} from '../harness/index.js';
import { widgetsOf } from './boards.js';

const TARGET = '<div style="height: 1500px"></div><p id="rota">Rota</p>';
const target = () => document.getElementById('rota');
const isOnScreen = (element = target()) => {
  if (!element.checkVisibility()) return false;
  const { left, top, width, height } = element.getBoundingClientRect();
  return document.elementFromPoint(left + width / 2, top + height / 2) === element;
};

const setAddress = (hash = '') => history.replaceState(null, '', location.pathname + location.search + hash);
beforeEach(() => afterTest(setAddress));
const link = (href = '#rota') =>
  mount(`<a href="${href}" style="position: fixed; top: 0; right: 0">Link</a>`);

/** Two pages, the second with a section that holds `b`. */
function twoPages(markup: string, b: string | [string, string], attributes = '', a = 'Text') {
  const column = (id) => ({ id: `column-${id}`, widgets: [{ id }] });
  const layout = {
    version: 1,
    pages: [
      { id: 'one', rows: [{ id: 'top', columns: [column('a')] }] },
      { id: 'two', rows: [{ id: 'section', heading: 'Section', columns: [{ ...column('b'), grid: 1 }] }] },
    ],
  };
  if (markup === 'flat')
    return dashboard(widgetsOf({ a, b }), `flat base-layout='${JSON.stringify(layout)}' ${attributes}`);
  return dashboard(
    `<wi-page id="one"><wi-row id="top"><wi-column id="column-a">${widgetsOf({ a })}</wi-column></wi-row></wi-page>
    <wi-page id="two"><wi-row id="section" heading="Section"><wi-column id="column-b">${widgetsOf({ b })}</wi-column></wi-row></wi-page>`,
    attributes,
  );
}

const HIDE = {
  'a collapsed widget': (board) => board.editItem('b', { collapsed: true }),
  'a collapsed section': (board) => board.editItem('section', { collapsed: true }),
  'another page': (board) => (board.activePage = 'one'),
};
const hideEverywhere = (board) => Object.values(HIDE).forEach((hide) => hide(board));

/** What the browser does when find-in-page stops at a match. No driver can open its search bar. */
function find(element) {
  for (let node = element; node; node = node.assignedSlot ?? node.parentElement ?? node.parentNode.host) {
    if (node.getAttribute('hidden') !== 'until-found') continue;
    node.dispatchEvent(new Event('beforematch', { bubbles: true }));
    if (node.getAttribute('hidden') !== 'until-found') return;
    node.removeAttribute('hidden');
  }
}

for (const markup of ['nested', 'flat']) {
  describe(`hidden content in ${markup} markup`, () => {
    for (const [where, hide] of Object.entries({ ...HIDE, 'all of them': hideEverywhere })) {
      async function hidden() {
        const board = await twoPages(markup, TARGET);
        board.activePage = 'two';
        hide(board);
        await settled();
        expect(target().checkVisibility()).to.equal(false);
        return board;
      }

      it(`in ${where} is revealed by a link, and by the same link again`, async () => {
        const board = await hidden();
        const anchor = link();
        const navigations = recordEvents(window, ['hashchange']);
        for (let count = 0; count < 2; count++) {
          const log = recordEvents(board, ['layoutchange']);
          await click(anchor);
          await until(() => isOnScreen() && navigations.length);
          await frames(3);
          expect(
            log.events.map(({ detail }) => detail.source),
            `click ${count + 1}`,
          ).to.deep.equal(['user']);
          hide(board);
          await settled();
        }
      });

      it(`in ${where} is revealed by find-in-page`, async () => {
        needs('hidden=until-found');
        const board = await hidden();
        find(target());
        expect(target().checkVisibility()).to.equal(true);
        expect([board.activePage.itemId, item('b').collapsed]).to.deep.equal(['two', false]);
      });
    }

    // The browser's own search, which reveals a match as find-in-page does.
    it('is revealed by a link to its text', async () => {
      needs('text fragments in hidden content');
      hideEverywhere(await twoPages(markup, TARGET));
      await click(link('#:~:text=Rota'));
      await until(isOnScreen);
    });

    it('is revealed on load, after the stored layout has hidden it', async () => {
      afterTest(() => localStorage.clear());
      const first = await twoPages(markup, TARGET, 'storage-key="reveal"');
      await first.ready;
      hideEverywhere(first);
      await until(() => first.saveState === 'saved');
      first.remove();
      setAddress('#rota');
      await twoPages(markup, TARGET, 'storage-key="reveal"');
      await until(isOnScreen);
    });

    it('is revealed in a nested dashboard', async () => {
      const inner = `<wi-dashboard flat>${widgetsOf({ inner: ['collapsed', TARGET] })}</wi-dashboard>`;
      hideEverywhere(await twoPages(markup, inner));
      await settled();
      location.hash = 'rota';
      await until(isOnScreen);
    });

    it('is uncovered by a link in a maximised widget, which stays for a link to its own content', async () => {
      const links = '<a href="#own">Own</a> <a href="#rota">Rota</a><p id="own">Own</p>';
      const board = await twoPages(markup, 'Text', '', links);
      mount(`<div>${TARGET}</div>`);
      await click(part('a', 'maximize-button'));
      const log = recordEvents(board, ['maximize']);
      await click(item('a').children[0]);
      await frames(3);
      expect(item('a').maximized).to.equal(true);
      await click(item('a').children[1]);
      await until(isOnScreen);
      expect([item('a').maximized, log]).to.deep.equal([false, ['maximize']]);
    });
  });
}

describe('a link', () => {
  for (const [href, html, selector] of [
    ['#caf%C3%A9', '<p id="café">Menu</p>', 'p'],
    ['#old', '<a name="old">Old</a>', 'a'],
    ['#b', '<p>The widget itself</p>', 'p'],
    ['#two', '<p>Its page</p>', 'p'],
  ]) {
    it(`finds its target by ${href}`, async () => {
      if (href === '#two') needs('containers in the markup');
      await twoPages('nested', [href === '#two' ? '' : 'collapsed', html], 'readonly');
      await click(link(href));
      await until(() => isOnScreen(item('b').querySelector(selector)));
    });
  }

  it('leaves a widget collapsed if the target is in its header', async () => {
    await twoPages('nested', ['collapsed', '<b slot="heading" id="rota">Rota</b>']);
    await click(link());
    await until(isOnScreen);
    expect(item('b').collapsed).to.equal(true);
  });

  for (const [why, attributes, prepare] of [
    ['a lock keeps it collapsed', 'collapsed no-collapse', () => {}],
    ['the host page hides it', 'collapsed hidden', () => {}],
    [
      'a listener refuses',
      'collapsed',
      (board) => board.addEventListener('beforechange', (event) => event.preventDefault()),
    ],
  ]) {
    it(`shows nothing if ${why}`, async () => {
      prepare(await twoPages('nested', [attributes, TARGET]));
      await click(link());
      await frames(5);
      expect([item('b').collapsed, target().checkVisibility()]).to.deep.equal([true, false]);
    });
  }

  it('is left alone if a script has handled it', async () => {
    const board = await twoPages('nested', TARGET);
    setAddress('#rota');
    const anchor = link();
    anchor.onclick = (event) => event.preventDefault();
    await click(anchor);
    await frames(5);
    expect(board.activePage.itemId).to.equal('one');
  });

  it('is no longer listened for once the dashboard is removed', async () => {
    const listeners = watchGlobalListeners();
    (await dashboard('a')).remove();
    expect(listeners()).to.deep.equal([]);
  });
});

describe('an item in a hidden wrapper', () => {
  const column = (id) => `<wi-column id="${id}">${widgetsOf({ [`in-${id}`]: 'Text' })}</wi-column>`;
  const shown = () => ['one', 'two'].filter((id) => item(`in-${id}`).checkVisibility());

  for (const [attribute, value] of [
    ['hidden', ''],
    ['style', 'display: none'],
    ['class', 'away'],
  ]) {
    it(`stays hidden, takes no room, and follows ${attribute}`, async () => {
      mount('<style>.away { display: none }</style>');
      const html = `<wi-row id="row"><div ${attribute}="${value}"><div>${column('one')}</div></div>${column('two')}</wi-row>`;
      const board = await dashboard(html, 'stack-below="0"');
      const wrapper = board.querySelector('div');
      const share = () => Math.round(item('row').offsetWidth / item('two').offsetWidth);
      expect([shown(), share()]).to.deep.equal([['two'], 1]);
      expect(board.addWidget({ heading: 'New' }).parentElement.id).to.equal('two');

      wrapper.removeAttribute(attribute);
      await settled();
      expect([shown(), share()]).to.deep.equal([['one', 'two'], 2]);
      wrapper.setAttribute(attribute, value);
      await settled();
      expect([shown(), share()]).to.deep.equal([['two'], 1]);
    });
  }

  it('stays hidden when a layout moves it, and hides no widget that is moved beside it', async () => {
    const hidden = `<div hidden>${widgetsOf({ a: 'Text', b: 'Text' })}</div>`;
    const board = await dashboard(
      `<wi-row><wi-column grid="2">${hidden}</wi-column>${column('two')}</wi-row>`,
    );
    board.moveItem('in-two', { after: 'b' });
    board.moveItem('a', { in: 'two' });
    await settled();
    const seen = () => ['a', 'b', 'in-two'].filter((id) => item(id).checkVisibility());
    expect(seen()).to.deep.equal(['in-two']);
    board.querySelector('div').hidden = false;
    await settled();
    expect(seen()).to.have.length(3);
  });
});
