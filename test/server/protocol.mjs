// The protocol of docs/server.md, as tests that every server must pass.
import assert from 'node:assert/strict';
import { it } from 'node:test';

export const HOME = '/layouts/home';
export const FIRST = { 'If-None-Match': '*' };
export const LIMIT = 5 * 1024 * 1024;

/** Each body, and what `parseLayout` says of it. */
export const NOT_LAYOUTS = {
  'an empty body': ['', /not JSON/],
  'broken JSON': ['{"version":1,', /not JSON/],
  'other JSON': ['[]', /not a layout/],
  'a newer version': ['{"version":2,"rows":[]}', /version/],
  'a bad width': [
    '{"version":1,"rows":[{"id":"r","columns":[{"id":"c","width":"wide","widgets":[]}]}]}',
    /rows\[0\]\.columns\[0\]\.width/,
  ],
};

export const layout = (id) => JSON.stringify({ version: 1, rows: [{ id, columns: [] }] });

/** `credentials` are the headers that say who sends the request. */
export async function send(url, credentials, init = {}) {
  const headers = { 'Content-Type': 'application/json', ...credentials, ...init.headers };
  const response = await fetch(url, { ...init, headers });
  return {
    status: response.status,
    headers: response.headers,
    etag: response.headers.get('ETag'),
    text: await response.text(),
  };
}

const clientOf = (server, visitor) => ({
  get: (path = HOME) => server.request(visitor, path),
  put: (body, headers, path = HOME) => server.request(visitor, path, { method: 'PUT', body, headers }),
});

/** Spreads simultaneous writes over `servers`, which share a database. */
export async function assertOneWriteWins(servers, visitor) {
  const clients = servers.map((server) => clientOf(server, visitor));
  let headers = FIRST;
  for (let round = 0; round < 10; round++) {
    const bodies = Array.from({ length: 10 }, (_, index) => layout(`row-${round}-${index}`));
    const answers = await Promise.all(
      bodies.map((body, index) => clients[index % clients.length].put(body, headers)),
    );
    const statuses = answers.map(({ status }) => status);
    assert.deepEqual(statuses.toSorted(), [204, ...Array(9).fill(412)]);
    const { text, etag } = await clients[0].get();
    const winner = statuses.indexOf(204);
    assert.deepEqual([text, etag], [bodies[winner], answers[winner].etag]);
    headers = { 'If-Match': etag };
  }
}

/** Call in a `describe`. `server` has `newVisitor()`, and `request(visitor, path, init)`. */
export function checkProtocol(server) {
  const newUser = async () => clientOf(server, await server.newVisitor());

  it('has no layout at first, then returns the text that it was sent, with a strong ETag', async () => {
    const { get, put } = await newUser();
    const none = await get();
    assert.equal(none.status, 204);
    const text = '{ "version": 1, "rows": [], "unknown": "größe 🙂" }';
    const written = await put(text, FIRST);
    assert.equal(written.status, 204);
    assert.match(written.etag, /^"[^"]+"$/);
    const read = await get();
    assert.deepEqual([read.status, read.etag, read.text], [200, written.etag, text]);
    assert.match(read.headers.get('Content-Type'), /^application\/json/);
    for (const { headers } of [none, read]) assert.match(headers.get('Cache-Control'), /no-store/);
  });

  for (const [name, headers, status] of [
    ['the current tag', ({ current }) => ({ 'If-Match': current }), 204],
    ['an old tag', ({ old }) => ({ 'If-Match': old }), 412],
    ['a weak tag', ({ current }) => ({ 'If-Match': `W/${current}` }), 412],
    ['If-None-Match: *', () => FIRST, 412],
    ['no condition', () => ({}), 428],
  ]) {
    it(`answers ${status} to an overwrite with ${name}`, async () => {
      const { get, put } = await newUser();
      const { etag: old } = await put(layout('old'), FIRST);
      const { etag: current } = await put(layout('current'), { 'If-Match': old });
      assert.equal((await put(layout('new'), headers({ old, current }))).status, status);
      assert.equal((await get()).text, layout(status === 204 ? 'new' : 'current'));
    });
  }

  it('answers 428 to a first write with no condition', async () => {
    const { get, put } = await newUser();
    assert.deepEqual([(await put(layout('new'))).status, (await get()).status], [428, 204]);
  });

  it('lets exactly one of many simultaneous writes win', async () => {
    await assertOneWriteWins([server], await server.newVisitor());
  });

  it('answers 412 to another user’s tag, both before and after this user’s first write', async () => {
    const [first, second] = [await newUser(), await newUser()];
    const { etag } = await first.put(layout('first'), FIRST);
    const putWithTag = () => second.put(layout('first'), { 'If-Match': etag });
    assert.deepEqual([(await putWithTag()).status, (await second.get()).status], [412, 204]);
    assert.equal((await second.put(layout('second'), FIRST)).status, 204);
    assert.equal((await putWithTag()).status, 412);
    assert.deepEqual(
      [(await first.get()).text, (await second.get()).text],
      [layout('first'), layout('second')],
    );
  });

  it('gives two users different tags for the same first layout', async () => {
    const [first, second] = [await newUser(), await newUser()];
    assert.notEqual(
      (await first.put(layout('same'), FIRST)).etag,
      (await second.put(layout('same'), FIRST)).etag,
    );
  });

  it('stores each dashboard separately', async () => {
    const { get, put } = await newUser();
    const path = '/layouts/sales_2-b';
    await put(layout('home'), FIRST);
    await put(layout('sales'), FIRST, path);
    assert.deepEqual([(await get()).text, (await get(path)).text], [layout('home'), layout('sales')]);
  });

  for (const [name, [body]] of Object.entries(NOT_LAYOUTS)) {
    it(`answers 422 to ${name}, and keeps what it had`, async () => {
      const { get, put } = await newUser();
      const { etag } = await put(layout('kept'), FIRST);
      assert.equal((await put(body, { 'If-Match': etag })).status, 422);
      assert.equal((await get()).text, layout('kept'));
    });
  }

  it('accepts a body of exactly 5 MB, and answers 413 to a larger one', async () => {
    const { get, put } = await newUser();
    const { status, etag } = await put(layout('large').padEnd(LIMIT), FIRST);
    assert.equal(status, 204);
    assert.equal((await put(layout('larger').padEnd(LIMIT + 1), { 'If-Match': etag })).status, 413);
    assert.equal((await get()).etag, etag);
  });

  it('refuses a write when nobody is signed in', async () => {
    assert.match(String((await clientOf(server, '').put(layout('new'), FIRST)).status), /^40[13]$/);
  });
}
