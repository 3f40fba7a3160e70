// A production build of a Next.js app, whose widgets stream.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { serve } from '../runner/site.mjs';
import { keepsComponentsMounted } from './components.mjs';
import { installToolkit } from './install-toolkit.mjs';
import { describeScreen, keepsWhatTheUserDid } from './scenario.mjs';
import { useBrowser } from './tab.mjs';

const NEXT = join(import.meta.dirname, 'node_modules/next/dist/bin/next');

/** Builds the app, and serves it on a free port. */
async function startNext(API) {
  const options = {
    cwd: join(import.meta.dirname, 'apps/next'),
    // The two flags keep Next.js off the network.
    env: { ...process.env, API, NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' },
  };
  await promisify(execFile)(process.execPath, [NEXT, 'build', '--turbopack'], options);
  const child = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  for await (const line of createInterface(child.stdout)) {
    const [origin] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (origin) return { origin, close: () => (child.kill('SIGKILL'), exited) };
  }
  throw new Error('Next.js did not start.');
}

/**
 * Runs in the page. Next.js sometimes never shows a refresh that arrives in pieces:
 * https://github.com/vercel/next.js/issues/86151. The page's first load still streams.
 */
function receiveRefreshesWhole() {
  const { fetch } = window;
  window.fetch = async (...request) => {
    const response = await fetch(...request);
    const whole = new Uint8Array(await response.arrayBuffer());
    const body = new ReadableStream({ start: (stream) => (stream.enqueue(whole), stream.close()) });
    return Object.defineProperty(response, 'body', { value: body });
  };
}

describe('Next.js', () => {
  let api, next, widgets, streamMayEnd;
  before(async () => {
    installToolkit();
    api = await serve({
      routes: {
        '/widgets': (_, response) => response.end(JSON.stringify(widgets)),
        async '/text'(_, response) {
          await streamMayEnd;
          response.end(JSON.stringify(widgets[0]?.text ?? ''));
        },
      },
    });
    next = await startNext(api.origin);
  });
  after(() => Promise.all([next?.close(), api?.close()]));
  const inNewTab = useBrowser();

  /** The widgets arrive once the page around them is hydrated, and the dashboard has applied its stored layout. */
  const hostAt = ({ page, user }, path) => ({
    async open(data) {
      widgets = data;
      await page.goto('about:blank');
      streamMayEnd = page.waitForFunction(
        () => document.querySelector('#refresh:enabled') && document.querySelector(':state(ready)'),
      );
      await Promise.all([page.goto(next.origin + path), streamMayEnd]);
    },
    async render(data) {
      widgets = data;
      await user.click('#refresh');
    },
    async leaveAndGoBack() {
      await user.click('#about');
      await page.waitForSelector('h1');
      await page.evaluate(() => history.back());
    },
  });

  for (const where of ['inside', 'around']) {
    it(`keeps what the user did, with <Suspense> ${where} each widget`, () =>
      inNewTab(async (tab) => {
        await tab.page.evaluateOnNewDocument(receiveRefreshesWhole);
        await keepsWhatTheUserDid(tab, hostAt(tab, `/${where}`));
      }));
  }

  it('keeps components mounted until they are closed', () =>
    inNewTab((tab) => keepsComponentsMounted(tab, () => tab.page.goto(`${next.origin}/components`))));

  it('hydrates a dashboard that already shows an added widget and a type’s content', () =>
    inNewTab(async ({ page, user, reads }) => {
      await page.goto(`${next.origin}/late`);
      await reads(describeScreen, 'Monday: a (Tea)');
      await page.evaluate(() => {
        document.querySelector('wi-dashboard').addWidget({ type: 'note', settings: { text: 'Milk' } });
      });
      await reads(describeScreen, 'Monday: a (Tea) (Milk)');

      const rendered = await page.$('#a p');
      await page.evaluate(() => window.hydrate());
      await page.waitForFunction(() => window.isHydrated);
      await user.close('a');
      await reads(describeScreen, 'Monday: (Tea) (Milk), closed: a');
      assert.ok(await rendered.evaluate(({ isConnected }) => isConnected));
    }));
});
