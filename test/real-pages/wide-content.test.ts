import { expect } from '@open-wc/testing';
import { expectAccessible, item, mount, part, until } from '../harness/index.js';
import { arrange, ARRANGEMENTS, steady } from './boards.js';

const TABLE = `<table><tr>${'<td>1,234,567,890.00</td>'.repeat(10)}</tr></table>`;
const dropdown = (width: number) =>
  `<div style="position: relative"><div id="menu" style="position: absolute; z-index: 1; width: ${width}px; height: 200px"></div></div>`;

const scrolls = (id: string, name = 'body') => getComputedStyle(part(id, name)).overflowX === 'auto';

for (const arrangement of ARRANGEMENTS) {
  describe(`wide content in a ${arrangement}`, () => {
    it('scrolls inside its widget, while a dropdown in another still overflows', async () => {
      await arrange(arrangement, { a: TABLE, b: dropdown(600) });
      await until(() => scrolls('a'));
      const body = part('a', 'body');
      body.scrollLeft = 9999;
      const right = (element) => element.getBoundingClientRect().right;
      expect(right(item('a').querySelector('td:last-child'))).to.be.below(right(item('a')));
      expect([await steady(() => scrolls('a')), body.tabIndex]).to.deep.equal([true, 0]);

      const { left, bottom } = document.getElementById('menu').getBoundingClientRect();
      expect(document.elementFromPoint(left + 5, bottom - 5).id).to.equal('menu');
      await expectAccessible(item('a'));
    });
  });
}

describe('wide content', () => {
  for (const [name, content] of Object.entries({
    'preformatted text': `<pre>${'code '.repeat(60)}</pre>`,
    'a table in wrappers': `<div><section>${TABLE}</section></div>`,
    'a line that does not wrap': `<p style="white-space: nowrap">${'word '.repeat(60)}</p>`,
    'a box with a width': '<div style="width: 900px; height: 10px"></div>',
  })) {
    it(`scrolls in both directions of writing: ${name}`, async () => {
      const board = await arrange('nested stack', { a: content });
      await until(() => scrolls('a'));
      board.style.width = '3000px';
      await until(() => !scrolls('a'));
      board.dir = 'rtl';
      board.style.width = '400px';
      await until(() => scrolls('a'));
    });
  }

  it('is noticed when it comes and goes later, although the widget keeps its size', async () => {
    await arrange('nested stack', { a: '<div style="height: 60px"><pre style="margin: 0">Soon</pre></div>' });
    await steady(() => scrolls('a'));
    const text = item('a').querySelector('pre').firstChild;
    text.data = 'code '.repeat(60);
    await until(() => scrolls('a'));
    text.data = 'Done';
    await until(() => !scrolls('a'));
    expect(part('a', 'body').hasAttribute('tabindex')).to.equal(false);
  });

  it('scrolls in a footer, and after a widget has been expanded', async () => {
    const board = await arrange('nested stack', {
      a: ['collapsed', TABLE],
      b: `<div slot="footer">${TABLE}</div>`,
    });
    board.editItem('a', { collapsed: false });
    await until(() => scrolls('a') && scrolls('b', 'footer'));
    expect(scrolls('b')).to.equal(false);
  });

  it('does not make the widget scroll if it scrolls by itself, or is in a nested dashboard', async () => {
    await arrange('nested stack', { a: `<div style="overflow: auto">${TABLE}</div>${dropdown(900)}`, b: '' });
    const inner = `<wi-dashboard flat><wi-widget id="inner">${TABLE}</wi-widget></wi-dashboard>`;
    await mount(inner, item('b')).updateComplete;
    await until(() => item('inner').hasUpdated && scrolls('inner'));
    expect(await steady(() => [scrolls('a'), scrolls('b')])).to.deep.equal([false, false]);
  });
});
