import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, before, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { startSite } from '../runner/site.mjs';

let site;
before(async () => (site = await startSite()));
after(() => site.close());

const SCRIPT = '<script type="module" src="/dist/widget-interface.min.js"></script>';

const boardOf = (attribute, widgets) =>
  `<wi-dashboard ${attribute}><wi-row id="row"><wi-column id="left">${widgets}</wi-column><wi-column id="right"></wi-column></wi-row></wi-dashboard>`;

const widgetsOf = (ids) => ids.map((id) => `<wi-widget id="${id}" heading="Default"></wi-widget>`).join('');

const pageOf = (body, head = SCRIPT) => `<!doctype html><link rel="icon" href="data:,">${head}${body}`;

async function until(condition) {
  const deadline = Date.now() + 20_000;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `Gave up waiting for ${condition}`);
    await pause(10);
  }
}

async function open(path) {
  const { page } = await site.open(path);
  await page.evaluate(() => (globalThis.board = globalThis.document.querySelector('wi-dashboard')).ready);
  return page;
}

const edit = (page, id, values) => page.evaluate((...args) => globalThis.board.editItem(...args), id, values);

const allSaved = (page) => until(() => page.evaluate(() => globalThis.board.saveState === 'saved'));

const close = (page) => page.close();

/** A page whose layout is on the server, with one change saved. The `next` handlers answer the following writes. */
async function savedPage(name) {
  const server = { path: `/${name}.html`, text: '', tag: 0, next: [] };
  site.routes[server.path] = pageOf(boardOf(`storage-url="/${name}"`, widgetsOf(['a', 'b'])));
  site.routes[`/${name}`] = async (request, response) => {
    if (request.method === 'GET')
      return response.writeHead(server.text ? 200 : 404, { etag: `"${server.tag}"` }).end(server.text);
    const body = await text(request).catch(() => undefined);
    if (!body) return;
    if (server.text && request.headers['if-match'] !== `"${server.tag}"`)
      return response.writeHead(412).end();
    const keep = () => Object.assign(server, { text: body, tag: server.tag + 1 });
    if (server.next.length) return server.next.shift()({ keep, socket: request.socket });
    keep();
    response.writeHead(204, { etag: `"${server.tag}"` }).end();
  };
  const page = await open(server.path);
  await edit(page, 'a', { heading: 'First' });
  await allSaved(page);
  return { server, page };
}

test('a change made just before the tab closes reaches the server', async () => {
  const { server, page } = await savedPage('closing');
  await edit(page, 'b', { heading: 'Last' });
  await close(page);
  await until(() => server.text.includes('Last'));
});

for (const arrives of [true, false]) {
  test(`a change queued behind a write that ${arrives ? 'arrives' : 'is lost'} is saved at the next visit`, async () => {
    const { server, page } = await savedPage(`in-flight-${arrives}`);
    server.next.push(({ keep }) => arrives && keep());
    await edit(page, 'a', { heading: 'Second' });
    await until(() => !server.next.length);
    await edit(page, 'b', { heading: 'Last' });
    await close(page);
    assert.doesNotMatch(server.text, /Last/);

    const next = await open(server.path);
    await until(() => server.text.includes('Last'));
    assert.match(server.text, /Second/);
    await close(next);
  });
}

test('a change too large for keepalive is saved by the next visit', async () => {
  const { server, page } = await savedPage('large');
  // Over loopback, an ordinary request can finish before its tab closes.
  let isOpen = true;
  const ignore = () => isOpen && server.next.push(ignore);
  server.next.push(ignore);
  await edit(page, 'b', { settings: { note: 'x'.repeat(100_000) } });
  await close(page);
  isOpen = false;
  server.next.length = 0;

  const next = await open(server.path);
  await until(() => server.text.length > 100_000);
  await close(next);
});

test('a write is retried after its connection drops', async () => {
  const { server, page } = await savedPage('dropped');
  // Send a partial response, because the browser itself retries a request that got none.
  server.next.push(({ socket }) => socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n{'));
  await page.evaluate(() => {
    const { board } = globalThis;
    board.states = [];
    board.addEventListener('savestatechange', ({ detail }) => board.states.push(detail.saveState));
  });
  await edit(page, 'b', { heading: 'Last' });
  await allSaved(page);
  assert.match(server.text, /Last/);
  assert.deepEqual(await page.evaluate(() => globalThis.board.states), ['saving', 'failed', 'saved']);
  await close(page);
});

test('two tabs on storage-key that make 100 changes at once both end with all of them', async () => {
  const ids = Array.from({ length: 100 }, (_, index) => `w${index}`);
  site.routes['/tabs.html'] = pageOf(boardOf('storage-key="tabs"', widgetsOf(ids)));
  const tabs = [await open('/tabs.html'), await open('/tabs.html')];

  const change = async (ids, start) => {
    const { port1, port2 } = new MessageChannel();
    for (const [index, id] of ids.entries()) {
      // Both tabs act at the same moment. Timers are throttled in the hidden one, so they cannot be used.
      do await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(null)));
      while (Date.now() < start + index * 10);
      if (index % 2) globalThis.board.moveItem(id, { in: 'right' });
      else globalThis.board.editItem(id, { heading: 'Changed' });
    }
  };
  const start = Date.now() + 100;
  await Promise.all(
    tabs.map((tab, index) => tab.evaluate(change, ids.slice(index * 50, index * 50 + 50), start)),
  );

  const layoutIn = (tab) => tab.evaluate(() => JSON.stringify(globalThis.board.toJSON()));
  const changesIn = (layout) => {
    const [left, right] = JSON.parse(layout).rows[0].columns;
    return left.widgets.filter(({ heading }) => heading === 'Changed').length + right.widgets.length;
  };
  await until(async () => {
    const [one, other] = await Promise.all(tabs.map(layoutIn));
    return one === other && changesIn(one) === 100;
  });
  await Promise.all(tabs.map(close));
  const later = await open('/tabs.html');
  assert.equal(changesIn(await layoutIn(later)), 100);
  await close(later);
});

for (const place of ['first', 'last']) {
  test(`storage-key shows in the first frame and loads an iframe once, with the script ${place}`, async () => {
    const board = boardOf(
      `storage-key="${place}"`,
      '<wi-widget id="map"><iframe src="/map"></iframe></wi-widget>',
    );
    const script = SCRIPT.replace('src', place === 'first' ? 'async src' : 'src');
    const probe = `<script>
      const look = () => {
        const map = customElements.get('wi-dashboard') && document.getElementById('map');
        if (map?.checkVisibility({ visibilityProperty: true })) window.firstSeenIn = map.parentElement.itemId;
        else requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
      customElements.whenDefined('wi-dashboard').then(() => fetch('/defined'));
    </script>`;
    const columns = [
      { id: 'left', widgets: [] },
      { id: 'right', widgets: [{ id: 'map' }] },
    ];
    const layout = JSON.stringify({ version: 1, rows: [{ id: 'row', columns }] });
    const head = `${probe}<script>localStorage.${place} = '${layout}'</script>`;

    let loads = 0;
    site.routes['/map'] = (_, response) => response.end(`Load ${++loads}`);
    site.routes['/defined'] = '';
    site.routes['/frame.html'] = (_, response) => {
      response.setHeader('content-type', 'text/html');
      if (place === 'last') return response.end(pageOf(board + script, head));
      // The parser gets the dashboard only once its tag is defined.
      response.write(pageOf('<body>', head + script));
      site.routes['/defined'] = (_, other) => (other.end(), response.end(board));
    };

    const { page, problems } = await site.open('/frame.html');
    await until(() => page.evaluate(() => globalThis.firstSeenIn));
    const shown = await page.evaluate(() => [
      globalThis.firstSeenIn,
      globalThis[0].document.body.textContent,
    ]);
    assert.deepEqual([...shown, loads, problems], ['right', 'Load 1', 1, []]);
    await close(page);
  });
}
