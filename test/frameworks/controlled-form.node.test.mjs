import assert from 'node:assert/strict';
import { it } from 'node:test';
import { build } from 'esbuild';
import { startSite } from '../runner/site.mjs';

const APP = `
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function Form() {
  const [state, setState] = useState({ rows: '10', wide: false, sort: 'name' });
  const bind = (name, key = 'value') => ({
    name,
    [key]: state[name],
    onChange: ({ target }) => setState({ ...state, [name]: target[key] }),
  });
  return (
    <form slot="settings" data-state={JSON.stringify(Object.values(state))}>
      <input type="number" {...bind('rows')} />
      <input type="checkbox" {...bind('wide', 'checked')} />
      <select {...bind('sort')}><option>name</option><option>date</option></select>
    </form>
  );
}

createRoot(document.querySelector('main')).render(
  <wi-dashboard flat><wi-widget id="w" heading="Orders"><Form /></wi-widget></wi-dashboard>,
);`;

it('keeps controlled React inputs in a settings form in step with their state', async (test) => {
  const { outputFiles } = await build({
    stdin: { contents: APP, loader: 'jsx', resolveDir: import.meta.dirname },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  const site = await startSite({
    routes: {
      '/app.js': outputFiles[0].text,
      '/app.html': `<!doctype html><link rel="icon" href="data:,"><main></main>
        <script type="module" src="/dist/cdn/widget-interface.js"></script><script type="module" src="/app.js"></script>`,
    },
  });
  test.after(() => site.close());
  const { page, problems } = await site.open('/app.html');

  async function open() {
    await page.locator('#w >>> [part~=edit-button]').click();
    await page.waitForFunction(
      () => document.querySelector('#w').shadowRoot.activeElement?.name === 'heading',
    );
  }
  async function edit(rows, sort, key) {
    await open();
    await page.locator('[name=wide]').click();
    await page.select('[name=sort]', sort);
    await page.locator('[name=rows]').click({ count: 3 });
    await page.keyboard.type(rows);
    await page.keyboard.press(key);
    await page.waitForFunction(() => !document.querySelector('form').checkVisibility());
  }
  async function expectBoth(values) {
    const found = await page.$eval('form', ({ rows, wide, sort, dataset }) => ({
      fields: [rows.value, wide.checked, sort.value],
      state: JSON.parse(dataset.state),
    }));
    assert.deepEqual(found, { fields: values, state: values });
  }

  await edit('25', 'date', 'Enter');
  await expectBoth(['25', true, 'date']);
  await edit('99', 'name', 'Escape');
  await expectBoth(['25', true, 'date']);
  await page.$eval('wi-dashboard', (dashboard) => dashboard.undo());
  await open();
  await expectBoth(['10', false, 'name']);
  assert.deepEqual(problems, []);
});
