import { expect } from '@open-wc/testing';
import { lazyContent } from '../../src/features/content/lazy.js';
import { defineWidget } from '../../src/index.js';
import {
  announcement,
  atRest,
  click,
  drag,
  focused,
  frames,
  isFlatSuite,
  isLifted,
  item,
  part,
  pointIn,
  press,
  recordEvents,
  settled,
  shownPart,
  sketch,
  type,
  until,
} from '../harness/index.js';
import { board, column, row, widgetsOf } from './grids.js';

const sections = (second = '', attributes = '') =>
  board(
    row('today', 'heading="Today"', column('one', '', 'a b')) +
      row('later', `heading="Later" ${second}`, column('two', 'grid', 'c')),
    attributes,
  );

describe('a section', () => {
  it("has the dashboard's heading level, and its widgets the next", async () => {
    const dashboard = await sections('', 'heading-level="3"');
    const levels = () => ['today', 'a'].map((id) => part(id, 'heading')?.localName);
    expect(levels()).to.deep.equal(['h3', 'h4']);
    dashboard.moveItem('one', { in: dashboard.addRow({ columns: 0 }) });
    await settled();
    expect(levels()).to.deep.equal(['h3', 'h3']);
    if (isFlatSuite) dashboard.editItem('later', { heading: null });
    else item('later').heading = '';
    await settled();
    expect([part('later', 'header'), part('c', 'heading').localName]).to.deep.equal([null, 'h3']);
  });

  it('collapses by its button, as an announced change that is saved and can be undone', async () => {
    const dashboard = await sections();
    const log = recordEvents(dashboard);
    await click(part('today', 'collapse-button'));
    expect([log, log.events[1].detail.item.itemId, log.events[1].detail.collapsed]).to.deep.equal([
      ['beforechange', 'collapse', 'layoutchange'],
      'today',
      true,
    ]);
    expect([
      item('a').checkVisibility(),
      part('today', 'collapse-button').ariaExpanded,
      item('today').matches(isFlatSuite ? ':state(collapsed)' : '[collapsed]'),
    ]).to.deep.equal([false, 'false', true]);
    expect(dashboard.toJSON().rows[0].collapsed).to.equal(true);
    await until(() => announcement(dashboard) === 'Today collapsed');
    dashboard.undo();
    await settled();
    expect(item('a').checkVisibility()).to.equal(true);
  });

  it('is collapsed only while it has a heading', async () => {
    await board(row('row', 'collapsed', column('one', '', 'a')));
    expect(item('a').checkVisibility()).to.equal(true);
    item('row').heading = '<b>Now</b>';
    await settled();
    expect([item('a').checkVisibility(), part('row', 'heading').textContent]).to.deep.equal([
      false,
      '<b>Now</b>',
    ]);
  });

  it('cannot be collapsed under no-collapse, whatever a layout says', async () => {
    const dashboard = await sections('no-collapse');
    const layout = dashboard.toJSON();
    layout.rows[1].collapsed = true;
    dashboard.load(layout);
    expect([
      part('later', 'collapse-button'),
      dashboard.editItem('later', { collapsed: true }),
      item('later').collapsed,
    ]).to.deep.equal([null, false, false]);
  });

  it('loads no content while it is collapsed, and keeps the state of what it has', async () => {
    let renders = 0;
    defineWidget({ type: 'counted', render: () => void renders++ });
    const widgets = `<wi-widget id="a" type="counted"></wi-widget>${widgetsOf('b::height=100')}`;
    const dashboard = await board(
      row('row', 'heading="Today" collapsed', `<wi-column id="one">${widgets}</wi-column>`),
    );
    await lazyContent.load();
    await frames(5);
    expect(renders).to.equal(0);
    dashboard.editItem('row', { collapsed: false });
    await until(() => renders);

    item('b').firstElementChild.style.height = '500px';
    part('b', 'body').scrollTop = 80;
    for (let count = 0; count < 2; count++) await click(part('row', 'collapse-button'));
    await until(() => part('b', 'body').scrollTop === 80);
    expect(renders).to.equal(1);
  });

  it('takes the focus from the content that it hides, and restores a maximised widget', async () => {
    const dashboard = await sections();
    part('a', 'grip').focus();
    item('b').maximized = true;
    dashboard.editItem('today', { collapsed: true });
    expect([focused() === part('today', 'collapse-button'), item('b').maximized]).to.deep.equal([
      true,
      false,
    ]);
  });

  it('is renamed by a double click or by keys, and an empty name restores the default', async () => {
    const dashboard = await sections();
    const field = () => item('today').shadowRoot.querySelector('input');
    await click(part('today', 'heading'), { count: 2 });
    await until(field);
    await type('Now');
    await press('Enter');
    expect([item('today').heading, dashboard.toJSON().rows[0].heading]).to.deep.equal(['Now', 'Now']);
    part('today', 'collapse-button').focus();
    await press('ArrowRight', 'Enter');
    await until(field);
    await press('Backspace', 'Enter');
    expect([part('today', 'heading').textContent, 'heading' in dashboard.toJSON().rows[0]]).to.deep.equal([
      'Today',
      // A layout spells out what a base layout gives.
      isFlatSuite,
    ]);
  });

  it('can only be collapsed under readonly', async () => {
    await sections('', 'readonly');
    await click(part('today', 'collapse-button'));
    expect([item('today').collapsed, part('today', 'edit-button')]).to.deep.equal([true, null]);
  });

  it('moves whole in editing mode, collapsed or not, under its own name', async () => {
    const dashboard = await sections('collapsed', 'editing');
    await shownPart('later', 'handle');
    await drag('later', { by: 'grip' }).above('today');
    expect([sketch(dashboard), announcement(dashboard)]).to.deep.equal([
      'c / a b',
      'Later moved to position 1 of 2',
    ]);
  });

  it('shows its name once in editing mode', async () => {
    await sections('', 'editing');
    const handle = await shownPart('later', 'handle');
    expect([handle.textContent.trim(), handle.ariaLabel, part('later', 'heading').textContent]).to.deep.equal(
      ['Row 2', 'Later', 'Later'],
    );
  });

  it('opens when a drag rests on it, and then takes the drop', async () => {
    const dashboard = await sections('collapsed');
    const held = await drag('a').hold();
    await held.to(pointIn(part('later', 'header')));
    await until(() => !item('later').collapsed);
    await held.to(pointIn(item('c'), 0.8));
    await held.release();
    expect([sketch(dashboard), announcement(dashboard)]).to.deep.equal([
      'b / c a',
      'A moved to column 1 of 1, position 2 of 2, row 2 of 2, in Later',
    ]);
  });

  it('takes nothing that the user could not see land', async () => {
    const dashboard = await sections('collapsed no-collapse');
    await drag('a').to(pointIn(part('later', 'header')));
    part('b', 'grip').focus();
    await press('Space');
    await until(() => isLifted('b'));
    await press('ArrowDown', 'Space');
    await atRest();
    expect([sketch(dashboard), item('later').collapsed]).to.deep.equal(['a b / c', true]);
  });

  it('opens for a widget that the user reopens into it', async () => {
    const dashboard = await sections('collapsed');
    dashboard.removeItem('c');
    const toolbox = dashboard.appendChild(document.createElement('wi-toolbox'));
    await click(await shownPart(toolbox, 'restore-button'));
    expect(item('c').checkVisibility()).to.equal(true);
  });
});
