import { expect } from '@open-wc/testing';
import { captureWarnings, dashboard, item, mount, settled } from '../harness/index.js';

describe('a boolean attribute', () => {
  for (const tag of ['dashboard', 'page', 'row', 'column', 'widget', 'widget-type']) {
    it(`of <wi-${tag}> is off when its text is "false"`, () => {
      const flags = [...customElements.get(`wi-${tag}`).elementProperties].filter(
        ([, { type }]) => type === Boolean,
      );
      expect(flags).not.to.be.empty;
      for (const [key, { attribute = key }] of [...flags, ['hidden', {}]]) {
        const element = document.createElement(`wi-${tag}`);
        const values = ['false', 'true', 'false', ''].map((text) => {
          element.setAttribute(attribute, text);
          return element[key];
        });
        expect(values, attribute).to.deep.equal([false, true, false, true]);
      }
    });
  }

  it('neither locks nor hides anything with "false", and gives no warning', async () => {
    const warnings = captureWarnings();
    const board = await dashboard(
      `<wi-row><wi-column><wi-widget id="a" no-remove="false" hidden="false" collapsed="false">A</wi-widget></wi-column></wi-row>`,
      'readonly="false" cloak="false"',
    );
    expect([board.readonly, item('a').checkVisibility(), item('a').collapsed]).to.deep.equal([
      false,
      true,
      false,
    ]);
    expect([board.removeItem('a'), warnings]).to.deep.equal([true, []]);
  });

  it('leaves the markup nested with flat="false"', async () => {
    const board = mount('<div></div>');
    board.innerHTML = `<wi-dashboard flat="false"><wi-row id="r"><wi-column><wi-widget id="a"></wi-widget></wi-column></wi-row></wi-dashboard>`;
    await settled();
    expect(board.firstElementChild.toJSON().rows[0].id).to.equal('r');
  });
});
