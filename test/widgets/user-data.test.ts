import { expect } from '@open-wc/testing';
import { en } from '../../src/locales/en.js';
import { sharedWidget } from '../content/elsewhere.js';
import { quiet } from '../content/fakes.js';
import { click, focused, focusedName, item, press, type } from '../harness/index.js';
import { memoryStore } from '../stores/memory-store.js';
import { all, one, stock } from './stock.js';

describe('a note that another tab changes', () => {
  const field = () => one<HTMLTextAreaElement>('textarea');

  for (const text of ['top\none two three', 'one two three\nend', 'top\none two three\nend']) {
    it(`keeps its selection on the same word in ${JSON.stringify(text)}`, async () => {
      const { elsewhere } = await sharedWidget('note', { text: 'one two three' });
      await click(field());
      field().setSelectionRange(4, 7);
      await elsewhere({ text });
      await type('2');
      expect(item('w').settings.text).to.equal(text.replace('two', '2'));
    });
  }

  it('keeps both lines while it has the focus out of view', async () => {
    const { elsewhere } = await sharedWidget(
      'note',
      { text: 'milk' },
      '<wi-widget id="tall" height="3000"></wi-widget>',
    );
    await click(field());
    scrollTo(0, 2000);
    await quiet();
    await elsewhere({ text: 'milk\neggs' });
    expect(scrollY).to.equal(2000);
    await type(' tea');
    expect([field().value, item('w').settings.text]).to.deep.equal(Array(2).fill('milk tea\neggs'));
  });

  it('leaves nothing for the next user, not even to undo', async () => {
    const { board } = await sharedWidget('note');
    await click(field());
    await type('secret');
    await press('Control+a', 'Backspace');
    board.store = memoryStore();
    await quiet();
    await click(field());
    await press('Control+z');
    expect([field().value, item('w').settings]).to.deep.equal(['', {}]);
  });
});

describe('editing links', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((title) => ({ title, url: `https://${title}.example/` }));
  const saved = () => item('w').settings.links;
  const named = (name) => all('button').find((each) => (each.ariaLabel ?? each.textContent) === name);

  async function rename(name, addition) {
    await click(named(en.editLinks));
    await click(named(`Edit ${name}`));
    await press('Tab', 'End');
    await type(addition);
  }

  it('undoes only the last of several changes', async () => {
    const { board } = await stock('links', { links: [a] });
    for (const { title, url } of [b, c]) {
      await click(named(en.addLink));
      await type(url);
      await press('Tab', title, 'Enter');
    }
    await click(named(en.editLinks));
    await click(named('Remove a'));
    board.undo();
    expect(saved()).to.deep.equal([a, b, c]);
  });

  const renamed = { ...a, title: 'a2' };
  for (const [button, links] of Object.entries({
    Done: [renamed, b],
    'Add link': [renamed, b],
    'Edit b': [renamed, b],
    'Remove b': [renamed],
    'Move up: b': [b, renamed],
    Cancel: [a, b],
  })) {
    it(`${button === 'Cancel' ? 'drops' : 'saves'} a new name on ${button}`, async () => {
      await stock('links', { links: [a, b] });
      await rename('a', '2');
      await click(named(button));
      expect(saved()).to.deep.equal(links);
    });
  }

  it('saves a new name when the widget is closed', async () => {
    const { board } = await stock('links', { links: [a] });
    await rename('a', '2');
    board.removeItem('w');
    await quiet();
    expect(board.closedWidgets[0].settings.links).to.deep.equal([renamed]);
  });

  it('keeps a form with a bad address open on Done, and through readonly', async () => {
    const { board } = await stock('links', { links: [a] });
    await click(named(en.editLinks));
    await click(named(en.addLink));
    await type('half');
    await click(named(en.done));
    expect(one('[role=alert]').textContent).to.equal(en.badAddress);
    board.readonly = true;
    await quiet();
    expect(all('input, button')).to.deep.equal([]);
    board.readonly = false;
    await quiet();
    expect(one<HTMLInputElement>('input').value).to.equal('half');
  });

  it('keeps the entries that it cannot show', async () => {
    const hidden = [{ url: 'mailto:ann@example.com' }, 'text'];
    await stock('links', { links: [a, ...hidden, b, c] });
    await click(named(en.editLinks));
    await click(named('Move up: b'));
    await click(named('Remove c'));
    expect(saved()).to.deep.equal([b, ...hidden, a]);
  });

  it('keeps a half-typed link while another tab adds one', async () => {
    const { elsewhere } = await sharedWidget('links', { links: [a] });
    await click(named(en.addLink));
    await type('c.exa');
    await elsewhere({ links: [a, b] });
    await type('mple/');
    await press('Tab', 'c', 'Enter');
    expect(saved()).to.deep.equal([a, b, c]);
  });

  const moved = { ...a, url: 'https://new.example/' };
  for (const [what, links, result] of [
    ['moves', [c, b, a], [c, b, renamed]],
    ['changes', [moved, b], [{ ...moved, title: 'a2' }, b]],
    ['removes', [b], [b, renamed]],
  ]) {
    it(`edits the same link after another tab ${what} it`, async () => {
      const { elsewhere } = await sharedWidget('links', { links: [a, b] });
      await rename('a', '2');
      const field = focused();
      await elsewhere({ links });
      expect(focused() === field).to.equal(true);
      await press('Enter');
      expect(saved()).to.deep.equal(result);
    });
  }

  it('keeps the focus on the same link’s button', async () => {
    const { elsewhere } = await sharedWidget('links', { links: [a, b] });
    await click(named(en.editLinks));
    named('Remove b').focus();
    await elsewhere({ links: [c, a, b] });
    expect(focusedName()).to.equal('Remove b');
  });
});

describe('frames', () => {
  for (const [kind, settings, other] of [
    ['html', { html: 'One' }, { html: 'Two' }],
    ['frame', { url: '/LICENSE' }, { url: '/README.md' }],
  ] as const) {
    it(`${kind} loads again only for other content or a reload`, async () => {
      const { board } = await stock(kind, settings);
      const reloads = [];
      for (const act of [
        () => board.editItem('w', { settings: { height: 111 } }),
        () => (board.messages = { [kind]: 'Other name' }),
        () => board.editItem('w', { settings: other }),
        () => item('w').reload(),
      ]) {
        const iframe = one('iframe');
        act();
        await quiet();
        reloads.push(one('iframe') !== iframe);
      }
      expect(reloads).to.deep.equal([false, false, true, true]);
      expect([one('iframe').offsetHeight, one('iframe').title]).to.deep.equal([111, 'Other name']);
    });
  }
});
