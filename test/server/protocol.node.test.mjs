import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { after, before, beforeEach, describe, it } from 'node:test';
import { assertOneWriteWins, checkProtocol, FIRST, HOME, layout, LIMIT, NOT_LAYOUTS } from './protocol.mjs';
import { ReferenceServer } from './reference-server.mjs';

describe('the reference server', { timeout: 60_000 }, () => {
  const server = new ReferenceServer();
  let visitor;
  before(() => server.start());
  after(() => server.dispose());
  beforeEach(async () => (visitor = await server.newVisitor()));

  const get = ({ as = visitor, path = HOME } = {}) => server.request(as, path);
  const put = (body, headers, { as = visitor, path = HOME } = {}) =>
    server.request(as, path, { method: 'PUT', body, headers });

  checkProtocol(server);

  it('listens on loopback by default', () => assert.equal(server.url.hostname, '127.0.0.1'));

  for (const [name, headers] of [
    ['a list with the current tag', ({ old, current }) => ({ 'If-Match': `${old}, ${current}` })],
    ['If-Match: *', () => ({ 'If-Match': '*' })],
  ]) {
    it(`accepts an overwrite with ${name}`, async () => {
      const { etag: old } = await put(layout('old'), FIRST);
      const { etag: current } = await put(layout('current'), { 'If-Match': old });
      assert.equal((await put(layout('new'), headers({ old, current }))).status, 204);
      assert.equal((await get()).text, layout('new'));
    });
  }

  it('lets exactly one of many simultaneous writes win, even across two processes', async (test) => {
    const twin = await new ReferenceServer(server.folder).start();
    test.after(() => twin.kill());
    await assertOneWriteWins([server, twin], visitor);
  });

  it('says why a body is not a layout', async () => {
    for (const [body, cause] of Object.values(NOT_LAYOUTS))
      assert.match(JSON.parse((await put(body, FIRST)).text).error, cause);
  });

  for (const [name, headers, bytes] of [
    ['declared', { 'Content-Length': LIMIT + 1 }, 1],
    ['chunked', { 'Transfer-Encoding': 'chunked' }, LIMIT + 1],
  ]) {
    it(`refuses an oversized ${name} body without waiting for its end`, async () => {
      const upload = request(new URL(HOME, server.url), {
        method: 'PUT',
        headers: { Cookie: visitor, ...FIRST, ...headers },
      });
      upload.write(' '.repeat(bytes));
      const [{ statusCode }] = await once(upload, 'response');
      upload.destroy();
      assert.equal(statusCode, 413);
      assert.equal((await get()).status, 204);
    });
  }

  it('gives a random HttpOnly, SameSite cookie, which is Secure behind HTTPS', async () => {
    const cookie = async (path, headers) =>
      (await server.request('', path, { headers })).headers.get('Set-Cookie');
    for (const path of ['/', HOME]) {
      assert.match(await cookie(path), /^visitor=[\w-]{43}; Max-Age=\d+; Path=\/; HttpOnly; SameSite=Lax$/);
    }
    assert.notEqual(await cookie(HOME), await cookie(HOME));
    assert.match(await cookie(HOME, { 'X-Forwarded-Proto': 'https' }), /; Secure/);
  });

  it('refuses a write with a missing or malformed cookie', async () => {
    for (const as of ['', 'visitor=', 'visitor=admin']) {
      assert.equal((await put(layout('row'), FIRST, { as })).status, 401, as);
    }
  });

  it('refuses bad names', async () => {
    for (const name of ['a%20b', '..%2Fhome', "a'b", '%00', '%E0%A4', 'home%0A', 'x'.repeat(65)]) {
      const path = `/layouts/${name}`;
      assert.deepEqual(
        [(await get({ path })).status, (await put(layout('row'), FIRST, { path })).status],
        [400, 400],
        name,
      );
    }
  });

  it('refuses other methods, and serves none of its own files', async () => {
    assert.equal((await server.request(visitor, HOME, { method: 'POST', body: layout('row') })).status, 405);
    for (const path of ['/layouts', '/main.mjs', '/layouts.sqlite', '/shared/..%2Fserver/main.mjs']) {
      assert.equal((await get({ path })).status, 404, path);
    }
  });
});
