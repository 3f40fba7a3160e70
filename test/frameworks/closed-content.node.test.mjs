// A page's own script draws with ECharts in a widget that the user closed on an earlier visit.
import { after, before, describe, it } from 'node:test';
import { serve } from '../runner/site.mjs';
import { buildClient } from './build-app.mjs';
import { installToolkit } from './install-toolkit.mjs';
import { useBrowser } from './tab.mjs';

const WIDGETS = ['first', 'second']
  .map(
    (id) =>
      `<wi-widget id="${id}" heading="${id}"><div id="${id}-chart" style="height: 150px"></div></wi-widget>`,
  )
  .join('');

const pageWith = (attribute) => `<!doctype html><link rel="icon" href="data:,">
  <script type="module" src="/main.js"></script>
  <wi-dashboard ${attribute} storage-key="home"><wi-toolbar></wi-toolbar>
    ${attribute === 'flat' ? WIDGETS : `<wi-row><wi-column>${WIDGETS}</wi-column></wi-row>`}
  </wi-dashboard>`;

/** Runs in the page: the widgets that a chart fills. */
const drawn = () =>
  [...document.querySelectorAll('canvas')]
    .filter((canvas) => canvas.offsetWidth > 0.9 * innerWidth)
    .map((canvas) => canvas.closest('wi-widget').id);

describe('a script that draws in a closed widget', () => {
  let server;
  before(async () => {
    installToolkit();
    server = await serve({ routes: Object.fromEntries(await buildClient('echarts', 'main.js')) });
  });
  after(() => server?.close());
  const inNewTab = useBrowser();

  async function closeAndReload({ page, user, reads }, attribute) {
    server.routes['/'] = pageWith(attribute);
    await page.goto(server.origin);
    await reads(drawn, ['first', 'second']);
    await user.close('first');
    await reads(drawn, ['second']);
    await page.reload();
  }

  for (const attribute of ['flat', '']) {
    it(`works in ${attribute || 'nested'} markup, and its chart shows when the widget is reopened`, () =>
      inNewTab(async (tab) => {
        await closeAndReload(tab, attribute);
        await tab.reads(drawn, ['second']);
        await tab.user.reopen('first');
        await tab.reads(drawn, ['first', 'second']);
      }));
  }
});
