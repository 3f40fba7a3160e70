import { expect } from '@open-wc/testing';
import { boardWith, freshName, quiet, spyType } from '../content/fakes.js';
import { click, expectAccessible, focused, item, mount, press, recordEvents } from '../harness/index.js';
import { CHANGES, control, entryOf, fill, openPanel, panel, SAVED } from './panel.js';

describe('declared settings', () => {
  let board, renders;
  beforeEach(async () => {
    const spy = spyType({
      settings: {
        city: { kind: 'text', label: 'City', default: 'Oslo', required: true, hint: '<b>Any</b> town' },
        notes: { kind: 'longtext', label: 'Notes' },
        days: { kind: 'number', label: 'Days', default: 3, min: 1, max: 7 },
        wind: { kind: 'boolean', label: 'Wind' },
        unit: { kind: 'choice', label: 'Unit', options: ['C', { value: 2, label: '<b>F</b>' }] },
        tint: { kind: 'color', label: 'Tint' },
        link: { kind: 'url', label: 'Link' },
      },
    });
    renders = spy.renders;
    board = await boardWith(`<wi-widget id="w" type="${spy.type}"></wi-widget>`);
    await openPanel();
  });

  it('saves each kind, only where it changed, as one change', async () => {
    const log = recordEvents(board, CHANGES);
    await fill(control('Notes'), '<b>');
    await press('Enter');
    await fill(control('Days'), '5');
    await press('Tab', 'Space', 'Tab', 'ArrowDown');
    await fill(control('Tint'), 'teal');
    await fill(control('Link'), 'example.com/a');
    expect(panel().querySelector('b')).to.equal(null);
    await press('Enter');
    expect(entryOf(board).settings).to.deep.equal({
      notes: '<b>\n',
      days: 5,
      wind: true,
      unit: 2,
      tint: 'teal',
      link: 'https://example.com/a',
    });
    expect(log).to.deep.equal(SAVED);
  });

  for (const [button, cities] of [
    ['Save', ['Oslo', 'Rome']],
    ['Cancel', ['Oslo', 'Rome', 'Oslo']],
  ]) {
    it(`previews in the content, and renders no more than ${button} needs`, async () => {
      await fill(control('City'), 'Rome');
      await press('Tab');
      await click(control(button));
      await quiet();
      expect(renders.map(({ settings }) => settings.city)).to.deep.equal(cities);
    });
  }

  it('can be cancelled with one click while a field is wrong', async () => {
    await fill(control('Days'), '8');
    await click(control('Cancel'));
    expect([panel(), board.canUndo]).to.deep.equal([null, false]);
  });

  for (const [label, wrong, problem, right] of [
    ['City', ' ', 'Fill this in.', 'Rome'],
    ['Days', '8', 'Use a number from 1 up to 7.', '7'],
    ['Tint', 'red;top:0', 'Use a colour like #2b6cb0 or teal.', 'red'],
    ['Link', 'bob@example.com', 'Use a web address like https://example.com.', 'cms.html'],
    ['Link', 'javascript:x()', 'Use a web address like https://example.com.', '/a'],
  ]) {
    it(`refuses "${wrong}" for ${label} until it is fixed`, async () => {
      const field = control(label);
      const note = () =>
        field.getRootNode().getElementById(field.getAttribute('aria-describedby')).textContent;
      await fill(field, wrong);
      await click(control('Save'));
      expect([note(), field.ariaInvalid, focused(), board.canUndo]).to.deep.equal([
        problem,
        'true',
        field,
        false,
      ]);
      expect(renders).to.have.length(1);
      await fill(field, right);
      expect(field.ariaInvalid).to.equal('false');
      // A preview may fetch, which should not happen at each key.
      expect(renders).to.have.length(1);
      await press('Enter');
      expect([panel(), board.canUndo]).to.deep.equal([null, true]);
    });
  }

  it('passes axe-core with an error shown, in light and dark', async () => {
    await fill(control('Days'), '9');
    await press('Enter');
    await expectAccessible(board);
    Object.assign(board.style, { colorScheme: 'dark', background: 'Canvas', color: 'CanvasText' });
    await expectAccessible(board);
  });
});

describe('<form slot="settings">', () => {
  const FORM = `<form slot="settings">
    <label>City <input name="city" value="Oslo" required></label>
    <label>Days <input name="days" type="number" value="3"></label>
    <label>Wind <input name="wind" type="checkbox"></label>
    <label>Key <input name="key" type="password"></label>
  </form>`;
  const field = (name) => item('w').querySelector(`[name=${name}]`);
  const withForm = () => boardWith(`<wi-widget id="w" heading="Weather">${FORM}</wi-widget>`);

  it('shows only in the panel, with the settings, and saves what changed but no password', async () => {
    const board = await withForm();
    board.editItem('w', { settings: { city: 'Rome' } });
    expect(field('city').checkVisibility()).to.equal(false);
    await openPanel();
    expect(field('city').value).to.equal('Rome');
    await expectAccessible(board);
    await click(field('wind'));
    await fill(field('key'), 'secret');
    await fill(field('days'), '5');
    await press('Enter');
    expect([entryOf(board).settings, panel()]).to.deep.equal([{ city: 'Rome', days: 5, wind: true }, null]);
    expect(focused().ariaLabel).to.equal('Edit');
  });

  it('obeys the form’s constraints, and forgets what was cancelled', async () => {
    const board = await withForm();
    await openPanel();
    await fill(field('city'), '');
    await click(control('Save'));
    expect([focused(), board.canUndo]).to.deep.equal([field('city'), false]);
    await click(control('Cancel'));
    await openPanel();
    expect(field('city').value).to.equal('Oslo');
  });

  it('keeps what was saved, and shows its default again once that is undone', async () => {
    const board = await withForm();
    await openPanel();
    await fill(field('days'), '5');
    await press('Enter');
    expect(field('days').value).to.equal('5');
    board.undo();
    await openPanel();
    expect(field('days').value).to.equal('3');
  });

  it('shows its default for a saved value that no field can hold', async () => {
    const board = await withForm();
    board.editItem('w', { settings: { city: { toString: 1 } } });
    await openPanel();
    expect(field('city').value).to.equal('Oslo');
  });

  it('is kept when it is part of content that a preview renders again', async () => {
    const name = freshName();
    mount(`<wi-widget-type name="${name}"><template><p>Sunny</p>${FORM}</template></wi-widget-type>`);
    const board = await boardWith(`<wi-widget id="w" type="${name}"></wi-widget>`);
    await openPanel();
    await fill(field('city'), 'Rome');
    await press('Tab');
    await quiet();
    expect(focused()).to.equal(field('days'));
    await fill(field('days'), '5');
    await press('Enter');
    expect(entryOf(board).settings).to.deep.equal({ city: 'Rome', days: 5 });
    expect(item('w').querySelectorAll('form')).to.have.length(1);
  });
});
