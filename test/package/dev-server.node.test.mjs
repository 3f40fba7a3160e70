import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { freePort } from '../runner/free-port.mjs';
import { startSite } from '../runner/site.mjs';
import { STOCK_TYPES, widgetTypes } from './board.mjs';
import { CHECKOUT, scratch } from './consumer.mjs';

/** Runs the server of `npm start` in a copy of the checkout that has no dist/. */
async function startInCopy(t) {
  const copy = scratch(t);
  const filter = (path) => basename(path) !== 'node_modules';
  for (const name of ['demo', 'scripts', 'src', 'package.json', 'package-lock.json', 'tsconfig.json'])
    cpSync(join(CHECKOUT, name), join(copy, name), { recursive: true, filter });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(copy, 'node_modules'), 'junction');

  const server = spawn(process.execPath, ['scripts/serve.mjs'], {
    cwd: copy,
    env: { ...process.env, PORT: await freePort() },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const stop = () => (server.kill(), exited);
  for await (const line of createInterface(server.stdout)) {
    const [origin] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (origin) return { copy, origin, stop };
  }
  assert.fail('The server ended without printing its address.');
}

test('the development server', async (t) => {
  const site = await startSite();
  t.after(() => site.close());
  const { copy, origin, stop } = await startInCopy(t);
  t.after(stop);

  // Generous, since it only bounds a hang and the machine may be busy.
  const open = (path) => site.open(origin + path, (page) => page.setDefaultTimeout(120_000));
  const textOf = async (path) => (await fetch(origin + path)).text();

  async function editAndReload(page, file, edit) {
    // A page hears of an edit only once it has connected, which may be after it has loaded.
    await page.evaluate(
      async () => void (await (await import('/__web-dev-server__web-socket.js')).webSocketOpened),
    );
    const reloaded = page.waitForNavigation();
    writeFileSync(join(copy, file), edit(readFileSync(join(copy, file), 'utf8')));
    await reloaded;
  }

  await t.test('serves a working demo from the source, and reloads it on an edit', async () => {
    const { page, problems } = await open('/');
    await page.waitForSelector('wi-widget >>> [part~=heading]', { visible: true });
    const types = await widgetTypes(page);
    assert.deepEqual(
      { problems, missing: [...STOCK_TYPES, 'tasks'].filter((type) => !types.includes(type)) },
      { problems: [], missing: [] },
    );

    await editAndReload(page, 'src/core.ts', (text) => `${text}\ndocument.title = 'Edited' as string;`);
    assert.equal(await page.title(), 'Edited');
    await page.close();
  });

  await t.test('makes the CMS page and the stylesheet again on an edit', async () => {
    const { page, problems } = await open('/demo/cms.html');
    await page.waitForSelector('wi-dashboard:defined');
    await editAndReload(page, 'demo/cms/page.liquid', (text) => text.replace('</body>', '<hr id="new">$&'));
    await editAndReload(page, 'src/widget-interface.css', (text) => `${text}\n#new { order: 7; }\n`);
    assert.equal(await page.$eval('#new', (rule) => getComputedStyle(rule).order), '7');
    assert.deepEqual(problems, []);
    await page.close();
  });

  await t.test('serves translations, and source maps', async () => {
    assert.match(await textOf('/dist/locales/de.js'), /\/src\/locales\/de\.ts/);
    const [, map] = (await textOf('/src/locales/de.ts')).match(/sourceMappingURL=(data:.*)/);
    const { sourcesContent } = await (await fetch(map)).json();
    assert.deepEqual(sourcesContent, [readFileSync(join(copy, 'src/locales/de.ts'), 'utf8')]);
  });

  await t.test('serves nothing else of the checkout', async () => {
    for (const path of [
      '/package.json',
      '/src/..%2fpackage.json',
      '/demo/server/main.mjs',
      '/node_modules/rollup/package.json',
      '/dist/missing.js',
    ])
      assert.equal((await fetch(origin + path)).status, 404, path);
  });
});
