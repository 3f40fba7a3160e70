// What must hold for widgets that are components, in every framework.
import assert from 'node:assert/strict';

/** Runs in the page: the text of each open widget's component, in the layout's order. `#n` is the component's state. */
function describeComponents() {
  const dashboard = document.querySelector('wi-dashboard:state(ready)');
  const widgets = [...(dashboard?.querySelectorAll('wi-widget') ?? [])];
  return dashboard?.toJSON().rows[0].columns[0].widgets.map(({ id }) => {
    const widget = widgets.find(({ itemId }) => itemId === id);
    if (widget.shadowRoot.querySelector('[part~=error]')) return 'error';
    const button = widget.querySelector('[slot=content] button');
    return button?.checkVisibility({ visibilityProperty: true }) ? button.textContent.trim() : 'loading';
  });
}

const mounted = () => Number(document.documentElement.dataset.mounted);

/** The user configures, adds, duplicates, drags, closes, undoes and reloads. `open(isReload)` loads the page. */
export async function keepsComponentsMounted({ page, user, reads }, open) {
  let year = 2025;
  async function shows(...sketches) {
    const texts = sketches.map((sketch) => sketch.replace(' ', ` ${year} EUR `));
    await reads(describeComponents, texts);
    await reads(mounted, texts.length);
  }

  await open(false);
  await shows('sales #0', 'visits #0');
  await user.click('#a [slot=content] button');
  await user.click('#b [slot=content] button');
  await user.edit('a', async () => {
    await (await page.waitForSelector('#a >>> select', { visible: true })).select('visits');
    await shows('visits #1', 'visits #1');
  });
  await user.add('Key figure');
  await shows('visits #1', 'visits #1', 'sales #0');
  await user.duplicate('a');
  await shows('visits #1', 'visits #0', 'visits #1', 'sales #0');
  await user.dragAfter('a', 'b');
  await shows('visits #0', 'visits #1', 'visits #1', 'sales #0');

  await user.click('#next-year');
  year++;
  await shows('visits #0', 'visits #1', 'visits #1', 'sales #0');
  await user.close('b');
  await shows('visits #0', 'visits #1', 'sales #0');
  await user.undo();
  await shows('visits #0', 'visits #0', 'visits #1', 'sales #0');
  await user.undo();
  await shows('visits #1', 'visits #0', 'visits #0', 'sales #0');

  await reads(() => document.querySelector('wi-dashboard').saveState, 'saved');
  await open(true);
  year = 2025;
  await shows('visits #0', 'visits #0', 'visits #0', 'sales #0');
}

/** What the adapters add: inline components, a form, a slot, the layout as the app's state, and errors. */
export async function adapts({ page, user, reads, complaints }) {
  const shows = (...texts) => reads(describeComponents, texts);
  const orderInState = () => window.state.layout?.rows[0].columns[0].widgets.map(({ id }) => id);

  await shows('0 2025 #0', '0 2025 #0');
  await reads(() => document.querySelector('wi-dashboard').canUndo, false);
  await user.click('#a [slot=content] button');
  await reads(() => document.querySelector('#a > [slot=footer]')?.textContent, 'Clicked 1');
  await user.edit('a', async () => {
    await user.click('#raise');
    await user.click('#raise');
    await shows('2 2025 #1', '0 2025 #0');
  });
  await user.dragAfter('a', 'b');
  await reads(orderInState, ['b', 'a']);
  assert.deepEqual(await page.evaluate(() => window.heard), ['a']);
  const dragged = await page.evaluateHandle(() => window.state.layout);

  await user.click('#next-year');
  await shows('0 2026 #0', '2 2026 #1');
  await reads(() => document.querySelector('#a').heading, 'Goal for 2026');
  await user.undo();
  await reads(orderInState, ['a', 'b']);
  await user.undo();
  await shows('0 2026 #1', '0 2026 #0');
  await reads(() => document.querySelector('wi-dashboard').saveState, 'saved');
  await dragged.evaluate((layout) => window.state.setLayout(layout));
  await shows('0 2026 #0', '2 2026 #1');

  assert.deepEqual(complaints, []);
  await page.evaluate(() => (window.broken = 'b'));
  await user.click('#next-year');
  await shows('error', '2 2027 #1');
  await user.click('#b >>> [part~=error] button');
  await shows('error', '2 2027 #1');
  await page.evaluate(() => delete window.broken);
  await user.click('#b >>> [part~=error] button');
  await shows('0 2027 #0', '2 2027 #1');
  await user.click('#a > [slot=footer] button');
  await shows('0 2027 #0', '9 2027 #1');
  assert.ok(complaints.splice(0).some((text) => text.includes('"goal"')));
}

/** With `manualSave`, the app's state gets a draft only when it is saved. */
export async function savesDrafts({ page, user, reads }) {
  const orderInState = () => window.state.layout?.rows[0].columns[0].widgets.map(({ id }) => id) ?? null;
  await reads(describeComponents, ['0 2025 #0', '0 2025 #0']);
  await user.click('#manual-save');
  await user.startDraft();
  await user.dragAfter('a', 'b');
  await user.click('#next-year');
  await reads(() => window.heard, ['unchanged', 'changed', 'a'], ['unchanged', 'a', 'changed']);
  assert.equal(await page.evaluate(orderInState), null);
  await user.saveDraft();
  await reads(orderInState, ['b', 'a']);
  await reads(() => window.heard.at(-1), 'none');
}

/** React's Fast Refresh replaces the component's function, while the definition still names the old one. */
export async function reloadsHot({ page, user, reads }) {
  await user.click('#a [slot=content] button');
  await page.evaluate(() => {
    const { Kpi } = window.app;
    window.hotReload(Kpi, (props) => Kpi({ ...props, params: { year: 'edited' } }));
  });
  await reads(describeComponents, ['sales edited EUR #1', 'visits edited EUR #0']);
}
