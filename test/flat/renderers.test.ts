import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { defineWidget } from '../../src/index.js';
import { afterTest, captureWarnings, focused, item, mount, settled, until } from '../harness/index.js';
import { baseOf, shown, widgets } from './flat.js';

defineWidget({
  type: 'memo',
  label: 'Memo',
  render(body, { settings }) {
    body.append(Object.assign(document.createElement('textarea'), { value: settings.text ?? '' }));
  },
});

const nested = (left) => `<wi-dashboard storage-key="k"><wi-row>
  <wi-column id="c1">${widgets(left)}</wi-column><wi-column id="c2">${widgets('d')}</wi-column>
</wi-row></wi-dashboard>`;

const PAGES = {
  flat: (left) =>
    `<wi-dashboard flat storage-key="k" ${baseOf('a b c | d')}>${widgets(`${left} d`)}</wi-dashboard>`,
  nested,
};

async function visit(html) {
  afterTest(() => localStorage.clear());
  const board = mount(html);
  await board.ready;
  await settled();
  return board;
}

async function leave(board) {
  await settled();
  await until(() => board.saveState === 'saved');
  board.remove();
}

async function rearrange(board) {
  board.moveItem('a', { after: 'd' });
  board.removeItem('c');
  board.editItem('d', { collapsed: true });
  board.addWidget({ type: 'memo', settings: { text: 'Milk' } }, { in: 'c2' });
  await until(() => board.querySelector('textarea')?.checkVisibility({ visibilityProperty: true }));
}

async function expectArrangement(board, sketch) {
  await settled();
  await until(() => board.querySelector('textarea')?.checkVisibility({ visibilityProperty: true }));
  expect({
    shown: shown(board),
    closed: board.closedWidgets.map(({ id }) => id),
    collapsed: item('d').collapsed,
    memos: [...board.querySelectorAll('textarea')].map(({ value }) => value),
    absent: board.toJSON().absent,
  }).to.deep.equal({ shown: sketch, closed: ['c'], collapsed: true, memos: ['Milk'], absent: undefined });
}

for (const [kind, page] of Object.entries(PAGES)) {
  describe(`a ${kind} dashboard under a renderer`, () => {
    let warnings;
    beforeEach(() => (warnings = captureWarnings()));

    for (const morphStyle of ['outerHTML', 'innerHTML']) {
      it(`takes new content from a morph of its ${morphStyle}, and keeps the user’s arrangement`, async () => {
        const board = await visit(page('a b c'));
        await rearrange(board);
        for (const left of ['a b c', 'a b e c']) {
          const template = document.createElement('template');
          template.innerHTML = page(left).replaceAll('About', 'News of');
          Idiomorph.morph(board, template.content.firstElementChild[morphStyle], { morphStyle });
          await expectArrangement(board, `${left.slice(2, -2)} | d a (memo)`);
        }
        expect(item('a').textContent).to.equal('News of a');
        expect(warnings.map((text) => /morph.*flat/.test(text))).to.deep.equal(kind === 'flat' ? [] : [true]);

        board.editItem('b', { heading: 'Saved' });
        await leave(board);
        await expectArrangement(await visit(page('a b e c')), 'b e | d a (memo)');
      });
    }

    it('is as it was left in a snapshot, and saves nothing of that as the author’s', async () => {
      const first = await visit(page('a b c'));
      await rearrange(first);
      const snapshot = first.outerHTML;
      await leave(first);

      const board = await visit(snapshot);
      await expectArrangement(board, 'b | d a (memo)');
      board.restoreItem('c');
      await settled();
      expect([shown(board), item('c').checkVisibility()]).to.deep.equal(['b c | d a (memo)', true]);
      board.removeItem('c');
      board.editItem('b', { heading: 'Saved' });
      await leave(board);
      await expectArrangement(await visit(page('a b c')), 'b | d a (memo)');
    });

    it('gives the focus back to a widget that a morph took out', async () => {
      const board = await visit(page('a b c').replace('<wi-widget id="b"', '<wi-widget id="b" type="memo"'));
      const html = page('a b c').replace('<wi-widget id="b"', '<wi-widget id="b" type="memo"');
      await until(() => board.querySelector('textarea')?.checkVisibility({ visibilityProperty: true }));
      const field = board.querySelector('textarea');
      field.focus();
      Idiomorph.morph(board, html);
      await settled();
      expect([...board.querySelectorAll('textarea')]).to.deep.equal([field]);
      expect(focused()).to.equal(field);
    });

    it('renders content again after a morph has overwritten it', async () => {
      const html = page('a b c').replace('<wi-widget id="b"', '<wi-widget id="b" type="memo"');
      const board = await visit(html);
      await until(() => board.querySelector('textarea'));
      Idiomorph.morph(board, html.replace('About b</p>', 'About b</p><div>More</div>'));
      await until(() => board.querySelector('textarea')?.checkVisibility({ visibilityProperty: true }));
      expect(board.querySelectorAll('textarea')).to.have.length(1);
    });

    it('lets scripts find closed content', async () => {
      const html = page('a b c').replace('<p>About c</p>', '<div id="chart"></div>');
      const first = await visit(html);
      first.removeItem('c');
      await leave(first);
      const board = await visit(html);
      const isFound = () => !!document.getElementById('chart');
      expect([isFound(), warnings]).to.deep.equal([true, []]);
      board.removeItem('c');
      expect(isFound()).to.equal(true);
    });
  });
}

describe('an added widget', () => {
  it('keeps its content through a morph, and is not turned into a widget that the morph appends', async () => {
    const page = (ids) => `<wi-dashboard flat>${widgets(ids)}</wi-dashboard>`;
    const board = await visit(page('a'));
    const memo = board.addWidget({ type: 'memo', minWidth: 300 });
    await until(() => board.querySelector('textarea'));
    const field = board.querySelector('textarea');
    Idiomorph.morph(board, page('a b'));
    // Content loads once it has been seen, so this loads no sooner than a new render of the first would.
    const probe = board.addWidget({ type: 'memo' });
    await until(() => probe.querySelector('textarea'));
    await settled();
    expect([shown(board), item('b').minWidth]).to.deep.equal(['a b (memo) (memo)', null]);
    expect([memo.isConnected, memo.contains(field)]).to.deep.equal([true, true]);
  });
});

describe('settings that a template sets as text', () => {
  it('are read as the attribute would be', async () => {
    await visit(PAGES.flat('a b c'));
    item('a').settings = '{"text": "Tea"}';
    expect(item('a').settings).to.deep.equal({ text: 'Tea' });
  });
});

describe('nested markup', () => {
  it('holds closed widgets outside every row, unseen', async () => {
    const board = await visit(nested('a b c'));
    mount('<style>[hidden] { display: block !important }</style>');
    const c = item('c');
    let events = 0;
    board.addEventListener('remove', () => events++);
    board.removeItem(c);
    await settled();
    expect([c.isConnected, c.closest('wi-row'), c.checkVisibility(), events]).to.deep.equal([
      true,
      null,
      false,
      1,
    ]);
    expect(c.matches(':state(closed)')).to.equal(true);
    board.undo();
    expect([shown(board), board.childElementCount, c.matches(':state(closed)')]).to.deep.equal([
      'a b c | d',
      1,
      false,
    ]);
  });

  for (const [from, parentOf] of Object.entries({
    'the column that it put it in': () => item('c1'),
    'its present parent': (widget) => widget.parentNode,
  })) {
    it(`lets a framework remove a closed widget from ${from}`, async () => {
      const board = await visit(nested('a b c'));
      const c = item('c');
      board.removeItem(c);
      parentOf(c).removeChild(c);
      await settled();
      expect([c.isConnected, board.closedWidgets, board.childElementCount]).to.deep.equal([false, [], 1]);
    });
  }
});
