import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import '../../src/widgets/index.js';
import { click, dashboard, item, itemsIn, mount, part, settled, sketch, until } from '../harness/index.js';

const doubleClick = (target) => click(target, { count: 2 });

/** The first element that matches, through open shadow roots. */
function find(root, selector) {
  const inside = [root, ...root.querySelectorAll('*')].flatMap((element) => element.shadowRoot ?? []);
  return root.querySelector(selector) ?? inside.map((shadow) => find(shadow, selector)).find(Boolean);
}

defineWidget({
  type: 'tally',
  label: 'Tally',
  render(body, { settings, save }) {
    let count = Number(settings.count ?? 0);
    const onclick = () => save({ count: ++count });
    body.append(
      Object.assign(document.createElement('button'), { textContent: 'More', className: 'more', onclick }),
    );
  },
});

describe('a double click', () => {
  it('closes one widget, and a later click closes the next', async () => {
    const board = await dashboard('a b c');
    await doubleClick(part(item('a'), 'remove-button'));
    expect(sketch(board)).to.equal('b c');
    await click(part(item('c'), 'remove-button'));
    expect(sketch(board)).to.equal('b');
  });

  it('removes one row', async () => {
    const board = await dashboard('<wi-row><wi-column></wi-column></wi-row>'.repeat(3), 'editing');
    const button = () => find(itemsIn(board, 'wi-row')[0].shadowRoot, '[part~=remove-button]');
    await until(button);
    await doubleClick(button());
    expect(itemsIn(board, 'wi-row')).to.have.length(2);
  });

  it('adds one widget from a gallery outside the dashboard', async () => {
    const gallery = mount('<wi-gallery for="board"></wi-gallery>');
    const board = await dashboard('a', 'id="board"');
    await until(() => find(gallery, 'button[part~=card], [part~=card] button'));
    await doubleClick(find(gallery, 'button[part~=card], [part~=card] button'));
    expect(itemsIn(board, 'wi-widget')).to.have.length(2);
  });

  it('removes one link', async () => {
    const board = await dashboard('a');
    const links = ['One', 'Two', 'Three'].map((title) => ({ title, url: `https://example.com/${title}` }));
    const widget = board.addWidget({ type: 'links', settings: { links } });
    await until(() => find(widget, '#toggle')?.checkVisibility({ visibilityProperty: true }));
    await click(find(widget, '#toggle'));
    const content = find(widget, '#toggle').getRootNode();
    await doubleClick(content.querySelector('.remove'));
    expect(widget.settings.links.map(({ title }) => title)).to.deep.equal(['Two', 'Three']);
  });

  it('undoes two steps', async () => {
    const toolbar = mount('<wi-toolbar for="board"></wi-toolbar>');
    const board = await dashboard('a b c', 'id="board"');
    board.removeItem('a');
    board.removeItem('b');
    await settled();
    await doubleClick(part(toolbar, 'undo-button'));
    expect(sketch(board)).to.equal('a b c');
  });

  it('reaches a button in a widget’s own content twice', async () => {
    const widget = (await dashboard('a')).addWidget({ type: 'tally' });
    await until(() => find(widget, '.more')?.checkVisibility({ visibilityProperty: true }));
    await doubleClick(find(widget, '.more'));
    expect(widget.settings.count).to.equal(2);
  });
});
