import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../runner/site.mjs';
import { assertDrags, boardPage } from './board.mjs';
import { bundle, commitCopy, install, scratch } from './consumer.mjs';

test('installed from a git URL, the package builds itself, bundles with Vite and runs a drag', async (t) => {
  const folder = scratch(t);
  const app = await install(folder, await commitCopy(folder));
  const { routes, script } = await bundle(app, "import 'widget-interface';");
  const site = await startSite({ routes: { ...routes, '/page.html': boardPage(script) } });
  t.after(() => site.close());

  const { page, problems } = await site.open('/page.html');
  await assertDrags(page);
  assert.deepEqual(problems, []);
});
