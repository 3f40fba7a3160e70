import { lazyContent } from '../../src/features/content/lazy.js';
import { defineWidget } from '../../src/index.js';
import { afterTest, dashboard, frames, settled } from '../harness/index.js';

let serial = 0;

/** A type name that no other test has used, because a type cannot be undefined. */
export const freshName = () => `type-${++serial}`;

/** Defines a type that records its renders. By default each render shows its number. */
export function spyType({ render, ...definition } = {}) {
  const renders = [];
  const type = definition.type ?? freshName();
  defineWidget({
    label: 'Spy',
    ...definition,
    type,
    render(body, context) {
      renders.push({ body, ...context });
      body.textContent = `render ${renders.length}`;
      return render?.(body, context);
    },
  });
  return { type, renders };
}

/** A definition with an `update`, and the context of each call to that or to its `render`. */
export function updatingType({ render, update, ...rest } = {}) {
  const renders = [];
  const updates = [];
  const definition = {
    type: freshName(),
    ...rest,
    render(body, context) {
      renders.push({ body, ...context });
      body.textContent = `render ${renders.length}`;
      return render?.(body, context);
    },
    update(body, context) {
      updates.push({ body, ...context });
      return update?.(body, context);
    },
  };
  return { type: definition.type, definition, renders, updates };
}

/** The arguments of each `console.error`, which is silenced until the test ends. */
export function captureErrors() {
  const errors = [];
  replace(console, 'error', (...args) => errors.push(args));
  return errors;
}

export const typedWidget = (id, type, attributes = '') =>
  `<wi-widget id="${id}" type="${type}" ${attributes}></wi-widget>`;

/** Long enough for the observer to report, and for a load that should not happen to begin. */
export async function quiet() {
  await frames(3);
  await settled();
}

/** A dashboard with these widgets in its first column, `one`, and an empty second, `two`. */
export async function boardWith(widgets: string, attributes = '') {
  await lazyContent.load();
  const columns = `<wi-column id="one">${widgets}</wi-column><wi-column id="two"></wi-column>`;
  const board = await dashboard(`<wi-row id="row">${columns}</wi-row>`, attributes);
  await quiet();
  return board;
}

/** The visible text of a widget's content. */
export const shownText = (widget) => widget.innerText.trim();

function replace(owner, name, value) {
  const original = owner[name];
  owner[name] = value;
  afterTest(() => (owner[name] = original));
}

/** A live list of requests, each waiting for its `answer`. It ignores aborts, to simulate a late response. */
export function fakeFetch() {
  const requests = [];
  replace(window, 'fetch', (url, { signal }) => {
    const { promise, resolve } = Promise.withResolvers();
    const answer = async (html, status = 200, type = 'text/html', redirectedTo = '') => {
      const bytes = new TextEncoder().encode(html).buffer;
      const response = new Response(null, { status, headers: { 'Content-Type': type } });
      const redirect = { redirected: { value: true }, url: { value: location.origin + redirectedTo } };
      if (redirectedTo) Object.defineProperties(response, redirect);
      resolve(Object.assign(response, { arrayBuffer: async () => bytes }));
      await quiet();
    };
    requests.push({ path: url.pathname, query: url.search, signal, answer, resolve });
    return promise;
  });
  return requests;
}

/** Stops the clock for the loader alone, since the test runner needs real timers. */
export function fakeClock() {
  const { setTimeout: realSet, clearTimeout: realClear } = window;
  const timers = new Map();
  let now = Date.now();
  let lastId = 0;
  replace(Date, 'now', () => now);
  replace(window, 'setTimeout', (run, delay) => {
    if (!new Error().stack.includes('/content/loader')) return realSet(run, delay);
    timers.set(--lastId, { run, at: now + delay });
    return lastId;
  });
  replace(window, 'clearTimeout', (id) => timers.delete(id) || realClear(id));
  return {
    timers,
    async advance(seconds) {
      now += seconds * 1000;
      for (const [id, { run, at }] of [...timers]) if (at <= now && timers.delete(id)) run();
      await quiet();
    },
  };
}

export function hideTab(hidden: boolean) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  afterTest(() => Reflect.deleteProperty(document, 'hidden'));
  document.dispatchEvent(new Event('visibilitychange'));
}
