import { expect } from '@open-wc/testing';
import { defineLocale } from '../../src/index.js';
import { en } from '../../src/locales/en.js';
import { locales } from '../../src/locales/register.js';
import { dashboard, mount, part, settled } from '../harness/index.js';

const collapseLabel = () => part('news', 'collapse-button').ariaLabel;

describe('languages', () => {
  it('is in English until the locale is imported, and then follows it', async () => {
    await dashboard('news', 'lang="de"');
    expect(collapseLabel()).to.equal('Collapse');
    await import('../../src/locales/de.js');
    await settled();
    expect(collapseLabel()).to.equal('Einklappen');
  });

  it('follows the nearest lang, through a shadow root and as it changes', async () => {
    await Promise.all([import('../../src/locales/fr.js'), import('../../src/locales/es.js')]);
    const outer = mount('<div lang="fr-CA"><div></div></div>');
    const inner = outer.firstElementChild;
    await dashboard('news', '', inner.attachShadow({ mode: 'open' }));
    expect(collapseLabel()).to.equal('Réduire');
    inner.lang = 'ES';
    await settled();
    expect(collapseLabel()).to.equal('Contraer');
    inner.lang = 'tlh';
    await settled();
    expect(collapseLabel()).to.equal('Collapse');
  });

  it('prefers a region’s messages to its language’s, and the host page’s messages to both', async () => {
    defineLocale('xx', { cancel: 'language', remove: 'language', undo: 'language' });
    defineLocale('xx-YY', { remove: 'region', undo: 'region' });
    const board = await dashboard('news', 'lang="xx-yy"');
    board.messages = { undo: 'page', collapseButton: (name) => `Fold ${name}` };
    await settled();
    const { dismiss, cancel, remove, undo } = board.messages;
    expect([dismiss, cancel, remove, undo]).to.deep.equal(['Dismiss', 'language', 'region', 'page']);
    expect(collapseLabel()).to.equal('Fold News');
  });

  it('changes only the messages that are overridden', async () => {
    const board = await dashboard('news');
    board.messages = { removeItem: (name) => `Drop ${name}` };
    await settled();
    expect(part('news', 'remove-button').ariaLabel).to.equal('Close News');
    board.messages = { closeItem: (name) => `Hide ${name}` };
    await settled();
    expect(part('news', 'remove-button').ariaLabel).to.equal('Hide News');
  });

  for (const language of ['de', 'fr', 'es', 'ja', 'ar']) {
    it(`has every message in ${language}, using all of its parameters`, async () => {
      await import(`../../src/locales/${language}.ts`);
      const messages = locales.entries.get(language);
      expect(Object.keys(messages)).to.have.members(Object.keys(en));

      // A sample that can stand for a name, a number, a list or a count, and shows as its digits.
      const sample = (digits) => Object.assign([digits], { number: digits, of: 99 });
      const digitsIn = (message) => String(message(...[71, 72, 73].map(sample))).match(/7\d/g) ?? [];
      for (const [key, english] of Object.entries(en)) {
        expect(typeof messages[key], key).to.equal(typeof english);
        if (typeof english === 'function')
          expect(digitsIn(messages[key]), key).to.have.members(digitsIn(english));
      }
    });
  }
});
