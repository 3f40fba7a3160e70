import { expect } from '@open-wc/testing';
import { click, dashboard, item, part, settled, sketch } from '../harness/index.js';
import { column } from './menus.js';

const describeButtons = (id) =>
  [...part(id, 'header').querySelectorAll('button')].map(({ ariaLabel, title, ariaExpanded }) =>
    [ariaLabel, title === ariaLabel ? '' : `titled ${title}`, ariaExpanded].filter(Boolean).join(' '),
  );

describe('a header’s buttons', () => {
  // Later widgets copy the buttons of a document's first, so this test comes first.
  it('are the widget’s own, however unusual the first widget is', async () => {
    const board = await dashboard(
      column(`<wi-widget id="a" heading="A" collapsed no-edit no-move></wi-widget>
        <wi-widget id="b" heading="B"></wi-widget>
        <wi-widget id="c" heading="C" no-collapse no-remove></wi-widget>`),
    );
    expect([...'abc'].map(describeButtons)).to.deep.equal([
      ['Expand false', 'Maximise', 'Close A'],
      ['Move B', 'Collapse true', 'Maximise', 'Edit false', 'Options false', 'Close B'],
      ['Move C', 'Maximise', 'Edit false', 'Options false'],
    ]);
    await click(part('b', 'remove-button'));
    expect(sketch(board)).to.equal('a c');
  });

  it('do their own job after others have come and gone, and keep the focus meanwhile', async () => {
    const board = await dashboard('a b');
    const close = part('a', 'remove-button');
    close.focus();
    for (const controls of ['remove', 'edit remove', 'collapse remove']) {
      item('a').controls = controls;
      await settled();
      expect(item('a').shadowRoot.activeElement === close).to.equal(true);
    }
    await click(part('a', 'collapse-button'));
    expect([item('a').collapsed, sketch(board)]).to.deep.equal([true, 'a b']);
  });

  it('are up to date when a hidden header comes back', async () => {
    const board = await dashboard('a b');
    item('a').noHeader = true;
    await settled();
    Object.assign(item('a'), { heading: 'Sales', noEdit: true });
    board.headingLevel = 4;
    await settled();
    item('a').noHeader = false;
    await settled();
    expect(describeButtons('a')).to.deep.equal([
      'Move Sales',
      'Collapse true',
      'Maximise',
      'Options false',
      'Close Sales',
    ]);
    const { localName, textContent } = part('a', 'heading');
    expect([localName, textContent]).to.deep.equal(['h4', 'Sales']);
  });
});
