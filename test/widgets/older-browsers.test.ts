import { expect } from '@open-wc/testing';
import '../../src/widgets/index.js';
import { afterTest, dashboard, until } from '../harness/index.js';

describe('without URL.parse, as in Safari 17', () => {
  beforeEach(() => {
    const descriptor = Object.getOwnPropertyDescriptor(URL, 'parse');
    delete URL.parse;
    afterTest(() => descriptor && Object.defineProperty(URL, 'parse', descriptor));
  });

  const inContent = (widget, selector) =>
    [...widget.querySelectorAll('*')]
      .map((element) => element.shadowRoot?.querySelector(selector))
      .find(Boolean);

  it('shows links', async () => {
    const links = [{ title: 'Help', url: '/help' }];
    const widget = (await dashboard('a')).addWidget({ type: 'links', settings: { links } });
    await until(() => inContent(widget, 'a'));
    expect(inContent(widget, 'a').pathname).to.equal('/help');
  });

  it('shows a frame', async () => {
    const board = await dashboard('a', 'frame-origins="https://example.com"');
    const widget = board.addWidget({ type: 'frame', settings: { url: '/test/widgets/report-origin.html' } });
    await until(() => inContent(widget, 'iframe'));
    expect(inContent(widget, 'iframe').src).to.include('report-origin.html');
  });
});
