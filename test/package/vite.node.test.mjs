import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { startSite } from '../runner/site.mjs';
import { assertDrags, boardPage, STOCK_TYPES, widgetTypes } from './board.mjs';
import { bundle, install, pack, scratch } from './consumer.mjs';

const CORE_TAGS = ['wi-dashboard', 'wi-page', 'wi-row', 'wi-column', 'wi-widget'];
const ALL_TAGS = [...CORE_TAGS, 'wi-widget-type', 'wi-gallery', 'wi-toolbox', 'wi-outline', 'wi-toolbar'];

const bareImports = (...paths) => paths.map((path) => `import 'widget-interface${path}';`).join('\n');

const holds = (file, pattern) => file.moduleIds?.some((id) => pattern.test(id));

/** On a busy machine the browser may never call itself idle. */
const idleAtOnce = () => (window.requestIdleCallback = (callback) => setTimeout(callback));

/** Idle callbacks run in order, so whatever the dashboard put off has been asked for by then. */
async function settle(page) {
  await page.waitForSelector('#news >>> [part~=heading]', { visible: true });
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  await page.waitForNetworkIdle({ idleTime: 100 });
}

test('installed from a tarball and bundled with Vite', async (t) => {
  const folder = scratch(t);
  const app = await install(folder, await pack(folder));
  const site = await startSite();
  t.after(() => site.close());

  async function open({ routes, script }, attributes) {
    Object.assign(site.routes, routes, { '/page.html': boardPage(script, attributes) });
    const requests = [];
    const opened = await site.open('/page.html', (page) => {
      page.on('request', (request) => requests.push(new URL(request.url()).pathname.slice(1)));
      return page.evaluateOnNewDocument(idleAtOnce);
    });
    return { ...opened, requests };
  }

  for (const [path, tags, types] of [
    ['', ALL_TAGS, []],
    ['/core', CORE_TAGS, []],
    ['/widgets', CORE_TAGS, STOCK_TYPES],
    ['/dist/widget-interface.min.js', ALL_TAGS, []],
    ['/dist/widgets.min.js', ALL_TAGS, STOCK_TYPES],
  ]) {
    await t.test(`a bare import of widget-interface${path} defines its tags and runs a drag`, async () => {
      const { page, problems } = await open(await bundle(app, bareImports(path)));
      await assertDrags(page);
      const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), ALL_TAGS);
      assert.deepEqual(
        { problems, tags: defined, types: await widgetTypes(page) },
        { problems: [], tags, types },
      );
    });
  }

  await t.test('bare imports of a locale and of the style sheet survive', async () => {
    const built = await bundle(app, bareImports('/core', '/locales/de', '/widget-interface.css'));
    const { page } = await open(built, 'lang="de"');
    assert.match(await page.$eval('wi-dashboard', ({ messages }) => messages.exportLayout), /exportieren/);
    assert.match(built.output.find((file) => file.fileName.endsWith('.css')).source, /wi-row/);
  });

  await t.test('the layout module and the types leave nothing behind when unused', async () => {
    const { output } = await bundle(
      app,
      bareImports('/layout', '/types/react', '/types/vue', '/types/svelte'),
    );
    assert.deepEqual(
      output.map((file) => file.code.trim()),
      [''],
    );
  });

  const core = await bundle(app, bareImports('/core'));

  await t.test('core leaves out the code of the other tags', () => {
    const isBundled = (name) => core.output.some((file) => holds(file, new RegExp(`/elements/${name}/`)));
    assert.deepEqual(['widget', 'widget-type', 'gallery', 'toolbox', 'toolbar'].filter(isBundled), [
      'widget',
    ]);
  });

  await t.test('core does not take the other tags for mistyped ones', async () => {
    const { page, problems } = await open(core);
    const tags = [...ALL_TAGS.slice(CORE_TAGS.length), 'wi-galery'];
    const warned = new Promise((resolve) => page.once('console', resolve));
    await page.$eval(
      'wi-dashboard',
      (board, tags) => board.append(...tags.map((tag) => document.createElement(tag))),
      tags,
    );
    await warned;
    await settle(page);
    assert.deepEqual(
      problems.map((text) => /<(.*?)>/.exec(text)[1]),
      ['wi-galery'],
    );
  });

  await t.test('a failed fetch of the HTTP store is tried again', async (t) => {
    const chunk = core.output.find((file) => holds(file, /http-store/));
    let isDown = true;
    let stored = '';
    const routes = {
      ...core.routes,
      [`/${chunk.fileName}`]: (_, response) =>
        response.writeHead(isDown ? 503 : 200, { 'content-type': 'text/javascript' }).end(chunk.code),
      '/layout': async (request, response) => {
        if (request.method === 'PUT') stored = await text(request);
        response.writeHead(200, { etag: '"1"' }).end(stored);
      },
    };
    const { page } = await open({ ...core, routes }, 'storage-url="/layout"');
    const isFound = () => page.evaluate(`import('/late.js').then(() => true, () => false)`);
    await isFound();
    site.routes['/late.js'] = 'export {};';
    if (!(await isFound())) return t.skip('This browser never fetches a failed import again.');

    await page.$eval('wi-dashboard', (dashboard) => dashboard.ready.then(() => dashboard.removeItem('news')));
    await page.waitForFunction(() => document.querySelector('wi-dashboard').saveState === 'failed');
    isDown = false;
    await page.waitForFunction(() => document.querySelector('wi-dashboard').saveState === 'saved');
  });

  await t.test(
    'the drag engine is fetched with no wait for the pointer, but never under readonly',
    async () => {
      const engine = core.output.find((file) => holds(file, /pointer-drag/)).fileName;
      const { page, requests } = await open(core, 'readonly');
      await page.waitForNetworkIdle({ idleTime: 100 });
      await page.hover('#news >>> [part~=heading]');
      await settle(page);
      assert.equal(requests.includes(engine), false);

      const fetched = page.waitForRequest((request) => request.url().endsWith(engine));
      await page.$eval('wi-dashboard', (dashboard) => (dashboard.readonly = false));
      await fetched;
    },
  );
});
