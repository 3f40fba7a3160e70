import { expect } from '@open-wc/testing';
import { en } from '../../src/locales/en.js';
import { typedAddress } from '../../src/widgets/address.js';
import { click, item, press, type } from '../harness/index.js';
import { one, stock } from './stock.js';

describe('the address of a link', () => {
  it('stays relative when it is edited, and is never an e-mail address', async () => {
    await stock('links', { links: [{ title: 'Demo', url: 'builder.html' }] });
    await click(one('#toggle'));
    await click(one('#edit-0'));
    for (const address of ['bob@example.com', 'cms.html']) {
      one<HTMLInputElement>('#url').select();
      await type(address);
      await press('Enter');
      expect(one('[role=alert]')?.textContent).to.equal(address === 'cms.html' ? undefined : en.badAddress);
    }
    expect(item('w').settings.links).to.deep.equal([{ title: 'Demo', url: 'cms.html' }]);
  });

  const cases: [typed: string, original: string | undefined, saved: string | undefined][] = [
    ['cms.html?a=1#b', undefined, 'cms.html?a=1#b'],
    ['docs/report.pdf', undefined, 'docs/report.pdf'],
    ['todo.md', 'notes.md', 'todo.md'],
    ['sales/2025', 'reports', 'sales/2025'],
    ['sales', 'builder.html', 'sales'],
    ['sales', 'https://example.com', undefined],
    ['', 'builder.html', undefined],
    ['example.com', 'builder.html', 'https://example.com'],
    ['example.org', 'https://example.org/a', 'https://example.org'],
    ['example.com/a.html', undefined, 'https://example.com/a.html'],
    ['localhost:8080?a', 'reports', 'https://localhost:8080?a'],
    ['example.com/@bob', undefined, 'https://example.com/@bob'],
    ['example.com?to=bob@example.com', undefined, 'https://example.com?to=bob@example.com'],
    ['bob.lee@example.com/a', undefined, undefined],
    ['bob@example', 'reports', undefined],
    ['mailto:bob@example.com', undefined, undefined],
  ];
  for (const [typed, original, saved] of cases) {
    it(`is ${saved ?? 'refused'} for "${typed}"${original ? `, edited from ${original}` : ''}`, () => {
      expect(typedAddress(typed, original)).to.equal(saved);
    });
  }
});
