import { expect } from '@open-wc/testing';
import { dashboard, focused, frames, markupOf, mount, needs, press } from '../harness/index.js';

describe('when the host page hides the first button', () => {
  for (const [where, rule, markup, next] of [
    ['the toolbar', 'wi-toolbar::part(toolbox-button)', '<wi-toolbar></wi-toolbar>', 'editing-button'],
    ['a header', 'wi-widget::part(grip)', markupOf('news'), 'collapse-button'],
    ['a section', 'wi-row::part(collapse-button)', '<wi-row heading="Today"></wi-row>', 'edit-button'],
  ]) {
    it(`Tab still reaches ${where}`, async () => {
      if (where === 'a section') needs('containers in the markup');
      mount(`<style>${rule} { display: none }</style>`);
      const before = mount('<button>Before</button>');
      await dashboard(markup);
      await frames(2);
      before.focus();
      await press('Tab');
      expect([...focused().part]).to.include(next);
    });
  }
});
