import { expect } from '@open-wc/testing';
import { defineWidget } from '../../src/index.js';
import { boardWith, captureErrors, quiet, shownText, typedWidget, updatingType } from '../content/fakes.js';
import { click, expectAccessible, focused, item, mount, press } from '../harness/index.js';
import { control, entryOf, fill, openPanel, panel } from './panel.js';

const field = () => item('w').querySelector('[name=rows]');

function rowsForm(container, { settings, change }) {
  container.innerHTML = '<form><label>Count <input name="rows" type="number" min="1"></label></form>';
  field().value = settings.rows;
  field().onchange = () => change({ rows: field().valueAsNumber });
}

async function openForm(renderSettings = rowsForm) {
  const forms = [];
  const { type, definition, renders, updates } = updatingType({
    settings: { rows: { kind: 'number', label: 'Rows', default: 10 } },
    renderSettings(container, context) {
      forms.push({ container, ...context });
      return renderSettings(container, context);
    },
  });
  defineWidget(definition);
  const board = await boardWith(typedWidget('w', type));
  await openPanel();
  return { board, definition, forms, renders, previews: () => updates.map(({ settings }) => settings.rows) };
}

describe('renderSettings', () => {
  it('shows in the panel in place of the fields, where the page’s CSS applies', async () => {
    mount('<style>[name=rows] { width: 77px; box-sizing: border-box }</style>');
    const { board } = await openForm();
    expect([field().value, field().offsetWidth, control('Rows')]).to.deep.equal(['10', 77, undefined]);
    await expectAccessible(board);
  });

  it('previews a change, which Cancel discards', async () => {
    const { board, forms, renders, previews } = await openForm();
    await fill(field(), '25');
    await press('Tab');
    await quiet();
    expect([previews(), entryOf(board).settings]).to.deep.equal([[25], undefined]);
    await click(control('Cancel'));
    forms[0].change({ rows: 99 });
    await quiet();
    expect([previews(), board.canUndo, field(), forms[0].signal.aborted]).to.deep.equal([
      [25, 10],
      false,
      null,
      true,
    ]);
    expect([forms.length, renders.length]).to.deep.equal([1, 1]);
  });

  for (const [way, save] of Object.entries({
    Save: () => click(control('Save')),
    Enter: () => press('Enter'),
  })) {
    it(`saves the field that has the focus too, as one undo step, by ${way}`, async () => {
      const { board, forms } = await openForm();
      forms[0].change({ tags: ['a'] });
      await fill(field(), '25');
      await save();
      expect([entryOf(board).settings, panel(), focused().ariaLabel]).to.deep.equal([
        { tags: ['a'], rows: 25 },
        null,
        'Edit',
      ]);
      board.undo();
      expect([entryOf(board).settings, board.canUndo]).to.deep.equal([undefined, false]);
    });
  }

  it('saves nothing that was changed back, and refuses what is not JSON', async () => {
    const { board, forms } = await openForm();
    for (const rows of [25, 10]) forms[0].change({ rows });
    expect(() => forms[0].change({ day: new Date() })).to.throw('not JSON');
    await click(control('Save'));
    expect([panel(), board.canUndo]).to.deep.equal([null, false]);
  });

  it('obeys the constraints of its fields', async () => {
    const { board } = await openForm();
    await fill(field(), '0');
    await click(control('Save'));
    expect([focused() === field(), board.canUndo]).to.deep.equal([true, false]);
  });

  const error = new Error('<b>no</b>');
  for (const [way, renderSettings] of Object.entries({
    throws() {
      throw error;
    },
    rejects: () => Promise.reject(error),
    'calls fail': (container, { fail }) => requestAnimationFrame(() => fail(error)),
  })) {
    it(`shows an error if it ${way}, and the content and the rest of the panel work`, async () => {
      const errors = captureErrors();
      const { board, forms } = await openForm(renderSettings);
      await quiet();
      expect(panel().querySelector('[role=alert]').textContent).to.include('<b>no</b>');
      expect([errors.length, forms[0].signal.aborted, shownText(item('w'))]).to.deep.equal([
        1,
        true,
        'render 1',
      ]);
      await fill(control('Heading'), 'Mine');
      await press('Enter');
      expect(entryOf(board).heading).to.equal('Mine');
    });
  }

  for (const [cause, end] of Object.entries({
    'the widget is closed': ({ board }) => board.removeItem('w'),
    'the dashboard is removed': ({ board }) => board.remove(),
    'the type becomes unavailable': ({ definition }) => defineWidget({ ...definition, available: false }),
  })) {
    it(`ends when ${cause}`, async () => {
      const opened = await openForm();
      end(opened);
      await quiet();
      const [{ signal, container }] = opened.forms;
      expect([signal.aborted, container.parentNode]).to.deep.equal([true, null]);
    });
  }
});
