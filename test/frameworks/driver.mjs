import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';

/** `'left: news mail=Inbox | right:'` as an app's state. A widget's heading is its id unless given. */
export function columnsOf(sketch) {
  return sketch.split('|').map((column) => {
    const [id, ...widgets] = column.match(/[\w=]+/g);
    return {
      id,
      widgets: widgets.map((widget) => widget.split('=')).map(([id, heading = id]) => ({ id, heading })),
    };
  });
}

/** Runs in the page: the same notation, with `#n` for a counter that is not at 0, and the closed widgets. */
function describe() {
  const scope = document.querySelector('app-board')?.shadowRoot ?? document;
  const dashboard = scope.querySelector('wi-dashboard');
  if (!dashboard) return 'no dashboard';
  const name = (widget) => {
    const content = widget.firstElementChild;
    const count = (content.shadowRoot ?? content).textContent;
    return (
      widget.id +
      (widget.heading === widget.id ? '' : `=${widget.heading}`) +
      (count === '0' ? '' : `#${count}`)
    );
  };
  const columns = [...dashboard.querySelectorAll('wi-column')];
  const inDom = columns.map(({ id, children }) => [id, [...children].map(({ id }) => id)]);
  const inLayout = dashboard
    .toJSON()
    .rows[0].columns.map(({ id, widgets }) => [id, widgets.map(({ id }) => id)]);
  if (JSON.stringify(inDom) !== JSON.stringify(inLayout)) return `DOM ${inDom}, but layout ${inLayout}`;
  const closed = dashboard.closedWidgets.map(name).join(' ');
  const shown = columns.map(({ id, children }) => [`${id}:`, ...[...children].map(name)].join(' '));
  return shown.join(' | ') + (closed && ` (closed: ${closed})`);
}

/** Runs in the page: a widget, one of its parts, or its counter. */
function find(id, part) {
  const widget = (document.querySelector('app-board')?.shadowRoot ?? document).getElementById(id);
  if (part !== 'counter') return part ? widget?.shadowRoot.querySelector(`[part~=${part}]`) : widget;
  const content = widget?.firstElementChild;
  return (content?.shadowRoot ?? widget)?.querySelector('button');
}

/** Serves one app with nothing stored, and acts on it as a person and as its state would. */
export async function drive(page, scripts, scenario) {
  let html;
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', scripts.has(url) ? 'text/javascript' : 'text/html');
    response.end(scripts.get(url) ?? html);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  let isFirstVisit = true;

  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isComplaint = ['warn', 'error'].includes(message.type());
    if (isComplaint && !message.text().startsWith('Lit is in dev mode')) complaints.push(message.text());
  });

  const frame = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  async function pointIn(id, part, down = 0.5) {
    const { x, y, width, height } = await (await page.waitForFunction(find, {}, id, part)).boundingBox();
    return [x + width / 2, y + height * down];
  }

  const app = {
    page,
    async open(owner, sketch, rendered = '') {
      const given = JSON.stringify({ owner, columns: columnsOf(sketch) });
      html = `<!doctype html><html lang="en"><title>App</title><div id="root">${rendered}</div>
        <script>given = ${given}; heard = [];</script><script type="module" src="/main.js"></script>`;
      // An earlier scenario may have had the same port.
      if (isFirstVisit) html += '<script>localStorage.clear();</script>';
      isFirstVisit = false;
      await page.goto(origin);
      await page.waitForFunction(() => window.app);
    },
    async render(sketch) {
      await page.evaluate((columns) => window.app.setColumns(columns), columnsOf(sketch));
      await frame();
    },
    unmount: () => page.evaluate(() => window.app.unmount()),
    heard: () => page.evaluate(() => window.heard),
    count: async (id) => page.mouse.click(...(await pointIn(id, 'counter'))),
    close: async (id) => page.mouse.click(...(await pointIn(id, 'remove-button'))),
    async dragBelow(id, other) {
      const widget = await page.waitForFunction(find, {}, id);
      const [x, y] = await pointIn(id, 'heading');
      await page.mouse.move(x, y);
      await page.mouse.down();
      // The drag engine loads on demand, so the hand may have to keep moving for a moment.
      for (let step = 0; !(await widget.evaluate((element) => element.matches(':state(lifted)'))); step++) {
        assert.ok(step < 300, `${id} was never lifted`);
        await page.mouse.move(x + 10 + (step % 2), y);
      }
      await page.mouse.move(...(await pointIn(other, 'frame', 0.9)), { steps: 3 });
      await frame();
      await page.mouse.up();
      await page.waitForFunction((element) => !element.matches(':state(lifted)'), {}, widget);
    },
    /** Waits for the page to look like one of the sketches. */
    async shows(...sketches) {
      let seen;
      for (let frames = 0; frames < 60 && !sketches.includes(seen); frames++) {
        await frame();
        seen = await page.evaluate(describe);
      }
      assert.deepEqual(complaints, []);
      if (!sketches.includes(seen)) assert.equal(seen, sketches[0]);
    },
  };

  try {
    // What the page complained of explains a failure better than the timeout that followed.
    await scenario(app).finally(() => assert.deepEqual(complaints, []));
  } finally {
    page.removeAllListeners('pageerror').removeAllListeners('console');
    server.close();
    server.closeAllConnections();
  }
}
