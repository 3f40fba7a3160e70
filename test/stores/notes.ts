// A dashboard with the stock note, and a server that has a layout for each user.
import '../../src/widgets/index.js';
import { dashboard, itemsIn, settled, until } from '../harness/index.js';
import { fakeFetch, holdTimers, reply } from './http-server.js';

export const NOTE_PAGE =
  '<wi-row id="row"><wi-column id="left"><wi-widget id="note" type="note"></wi-widget></wi-column>' +
  '<wi-column id="right"><wi-widget id="news" heading="News"></wi-widget></wi-column></wi-row>';

export const fieldOf = (widget) =>
  widget.querySelector('[slot=content]')?.shadowRoot?.querySelector('textarea');

export const noteOf = (board, id = 'note') => itemsIn(board, 'wi-widget').find(({ itemId }) => itemId === id);

/** Changes a note's field as typing does, without the focus, so that a test can have several tabs. */
export function setText(field, text) {
  field.value = text;
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

export async function append(board, text, id = 'note') {
  await until(() => fieldOf(noteOf(board, id)));
  const field = fieldOf(noteOf(board, id));
  setText(field, field.value + text);
}

/** The texts of a layout's notes, the open ones first. */
export function textsIn(layout) {
  const { rows = [], closed = [] } = typeof layout === 'string' ? JSON.parse(layout) : (layout ?? {});
  const open = rows.flatMap(({ columns }) => columns.flatMap(({ widgets }) => widgets));
  return [...open, ...closed].flatMap(({ settings }) => settings?.text || []);
}

/** It follows the protocol. The user is the request's `Authorization` header, or else `signedIn`. */
export function userServer({ none = 204 } = {}) {
  const timers = holdTimers();
  const tags = {};
  let writeCount = 0;
  const server = {
    signedIn: 'ann',
    texts: {},
    requestCount: 0,
    /** While this is set, it answers every request. It gets the function that gives the normal response. */
    fault: undefined,
    async tick() {
      const due = [...timers.values()];
      timers.clear();
      for (const { task } of due) task();
      await settled();
    },
    async open(attributes = 'storage-url="/layout"') {
      const board = await dashboard(NOTE_PAGE, attributes);
      await board.ready;
      await settled();
      return board;
    },
    allSaved: (board) => settled().then(() => until(() => board.saveState === 'saved', server.tick)),
    /** Closes the tab. It hears no more responses. */
    async leave(board) {
      const { fault } = server;
      server.fault = (answer) => new Promise(() => fault || answer());
      dispatchEvent(new Event('pagehide'));
      await settled();
      board.remove();
      await settled();
      server.fault = fault;
    },
    /** A visit in which the user adds to their note. `url` differs for another device. */
    async write(text, url = '/layout') {
      const board = await server.open(`storage-url="${url}"`);
      await append(board, text);
      await server.allSaved(board);
      board.remove();
    },
  };

  const answer = ({ body, headers }) => {
    const user = headers.get('Authorization') ?? server.signedIn;
    if (!user) return reply(401);
    if (!body) return server.texts[user] ? reply(200, server.texts[user], { ETag: tags[user] }) : reply(none);
    if ((headers.get('If-Match') ?? undefined) !== tags[user]) return reply(412);
    server.texts[user] = body;
    return reply(204, '', { ETag: (tags[user] = `"${++writeCount}"`) });
  };
  fakeFetch((_, init) => {
    server.requestCount++;
    return server.fault ? server.fault(() => answer(init)) : answer(init);
  });
  return server;
}

export const returnToTab = () => document.dispatchEvent(new Event('visibilitychange'));
