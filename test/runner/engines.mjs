import { chromeLauncher } from '@web/test-runner-chrome';
import { ActionsDriver } from './actions-driver.mjs';
import { BrowserPool } from './browser-pool.mjs';
import { ChromiumDriver } from './chromium-driver.mjs';
import { chromiumLaunchOptions } from './chromium.mjs';
import { firefoxControls, firefoxLaunchOptions } from './firefox.mjs';
import { WebKitLauncher } from './webkit.mjs';

/** Without this, Chromium prepares a new renderer for each file, and keeps the old page in memory. */
const REUSE_RENDERER =
  '--disable-features=BackForwardCache,ProactivelySwapBrowsingInstance,RenderDocument,SpareRendererForSitePerProcess';

/** Each file loads hundreds of modules. In Firefox, reporting them to Puppeteer takes longer than loading them. */
const NO_NETWORK_EVENTS = { networkEnabled: false };

/**
 * The runner calls `setViewport()` before each file, which makes a reused renderer match `hover: none`.
 * `ChromiumDriver` sizes the page instead.
 */
async function createPage({ context }) {
  return Object.assign(await context.newPage(), { setViewport() {} });
}

/** For each engine: the runner's launcher, and `attach(session)`, which gives a test file its input driver. */
const ENGINES = {
  async chromium() {
    const options = { ...(await chromiumLaunchOptions()), ...NO_NETWORK_EVENTS, defaultViewport: null };
    options.args.push(REUSE_RENDERER);
    // Puppeteer removes `--disable-features` from the array that it is given, so each browser gets a copy.
    const pool = new BrowserPool(() =>
      chromeLauncher({ launchOptions: structuredClone(options), createPage }),
    );
    // A page serves many files, and two DevTools sessions would undo each other's emulation.
    const drivers = new WeakMap();
    const attach = ({ id }) => {
      const page = pool.launcherOf(id).getPage(id);
      if (!drivers.has(page)) drivers.set(page, ChromiumDriver.attach(page));
      return drivers.get(page);
    };
    return { launcher: pool, attach };
  },
  firefox() {
    const pool = new BrowserPool(() =>
      chromeLauncher({ launchOptions: { ...firefoxLaunchOptions(), ...NO_NETWORK_EVENTS } }),
    );
    pool.name = 'Firefox';
    const attach = ({ id }) => new ActionsDriver(firefoxControls(pool.launcherOf(id).getPage(id)));
    return { launcher: pool, attach };
  },
  webkit() {
    const pool = new BrowserPool(() => new WebKitLauncher());
    return { launcher: pool, attach: ({ id }) => new ActionsDriver(pool.launcherOf(id)) };
  },
};

export function engineNamed(name) {
  if (Object.hasOwn(ENGINES, name)) return ENGINES[name]();
  throw new Error(
    `There is no engine "${name}". Set WI_ENGINE to one of ${Object.keys(ENGINES).join(', ')}.`,
  );
}
