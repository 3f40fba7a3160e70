import { lazyUrlStores } from '../../src/features/persistence/storage-properties.js';
import { lazyConfirm } from '../../src/features/user-actions/user-actions.js';
import { lazyMerge } from '../../src/features/user-data/lazy.js';
import { lazyWaiting } from '../../src/stores/waiting/lazy.js';
import { afterTest, click, dashboard, part, settled, until } from '../harness/index.js';

// Loading these takes real time, which a test that holds the timers does not wait for.
before(() =>
  Promise.all([lazyConfirm, lazyMerge, lazyUrlStores, lazyWaiting].map((module) => module.load())),
);

/** Keeps the dashboard's timers from running until `tick()`. Returns the delays of those that wait. */
export function holdTimers() {
  const { setTimeout, clearTimeout } = window;
  const waiting = new Map();
  let lastId = 0;
  window.setTimeout = (task, delay) => {
    const [, callersFolder] = new Error().stack.match(/\/src\/(\w+)\//) ?? [];
    if (callersFolder !== 'stores') return setTimeout(task, delay);
    waiting.set(--lastId, { task, delay });
    return lastId;
  };
  window.clearTimeout = (id) => waiting.delete(id) || clearTimeout(id);
  afterTest(() => Object.assign(window, { setTimeout, clearTimeout }));
  return waiting;
}

/** Replaces `fetch` until the test is over. */
export function fakeFetch(answer) {
  const { fetch } = window;
  window.fetch = async (url, init) => answer(url, init);
  afterTest(async () => {
    // A dashboard writes as it is removed, and that must not reach the next test's server.
    await settled();
    window.fetch = fetch;
    localStorage.clear();
  });
}

/**
 * A fake layout server that replaces `fetch`, with control of the page's timers. `tagOf` gives the ETag that it sends,
 * and `strongTagOf` the one that `If-Match` must have.
 */
export function fakeServer(
  layout = null,
  {
    tagOf = (count) => `"${count}"`,
    strongTagOf = tagOf,
    ignoresConditions = false,
    conflictStatus = 412,
  } = {},
) {
  const timers = holdTimers();
  let count = 1;
  const server = {
    text: layout && JSON.stringify(layout),
    /** As `PUT "1"`: the method and its condition. */
    log: [],
    requests: [],
    /** Handlers for the next requests. Each receives a function that gives the normal response. */
    script: [],
    /** The same, for the next writes. */
    writeScript: [],
    get delays() {
      return [...timers.values()].map(({ delay }) => delay);
    },
    set(layout) {
      server.text = JSON.stringify(layout);
      count++;
    },
    /** Delays the next request in a script. Returns the function that lets it continue. */
    hold(script = server.script) {
      const { promise, resolve } = Promise.withResolvers();
      script.push((answer) => promise.then(answer));
      return resolve;
    },
    /** Runs the timers that wait, and whatever follows at once. */
    async tick() {
      const due = [...timers.values()];
      timers.clear();
      for (const { task } of due) task();
      await settled();
    },
    async open(markup = 'a b c |') {
      const board = await dashboard(markup, 'storage-url="/layout"');
      await board.ready;
      await settled();
      return board;
    },
    allSaved: (board) => settled().then(() => until(() => board.saveState === 'saved', server.tick)),
  };

  const answer = ({ method, headers, body }) => {
    if (method === 'PUT') {
      const [match, noneMatch] = [headers.get('If-Match'), headers.get('If-None-Match')];
      const isOutdated = (match && match !== strongTagOf(count)) || (noneMatch && server.text);
      if (isOutdated && !ignoresConditions) return reply(conflictStatus);
      server.set(JSON.parse(body));
    }
    if (!server.text) return reply(404, 'Not found');
    return reply(200, method === 'GET' ? server.text : '', tagOf(count) ? { ETag: tagOf(count) } : {});
  };

  fakeFetch((_, init) => {
    const condition = init.headers.get('If-Match') ?? init.headers.get('If-None-Match') ?? '';
    server.log.push(`${init.method} ${condition}`.trim());
    server.requests.push(init);
    const handle = (init.method === 'PUT' && server.writeScript.shift()) || server.script.shift();
    return handle ? handle(() => answer(init)) : answer(init);
  });
  return server;
}

/** Not a real `Response`, whose body takes an unknown number of tasks to read. */
export function reply(status, body = '', headers = {}) {
  return { status, ok: status < 300, headers: new Headers(headers), text: async () => body };
}

/** The response at the end of a redirect to a sign-in service. */
export const signIn = () => ({ ...reply(200, '{"signedIn":false}'), redirected: true, url: '/sign-in' });

export const dropped = () => Promise.reject(new TypeError('Failed to fetch'));

/** Waits for the dashboard's dialog, and clicks one of its buttons. */
export async function answerQuestion(board, label, pause?) {
  await until(() => part(board, 'dialog'), pause);
  await click(
    [...part(board, 'dialog').querySelectorAll('button')].find(({ innerText }) => innerText === label),
  );
  await settled();
}

export const collapse = (board, id) => board.editItem(id, { collapsed: true });

/** The ids of the collapsed widgets in a layout's text. */
export const collapsedIn = (text) =>
  JSON.parse(text)
    .rows.flatMap(({ columns }) => columns.flatMap(({ widgets }) => widgets))
    .flatMap(({ id, collapsed }) => (collapsed ? id : []))
    .join(' ');

export function withCollapsed(...ids) {
  const widgets = ['a', 'b', 'c'].map((id) => (ids.includes(id) ? { id, collapsed: true } : { id }));
  const rows = [{ id: 'row-1', columns: [{ id: 'column-1-1', widgets }] }];
  return { version: 1, rows, sync: { owner: 'annannannannanna' } };
}
