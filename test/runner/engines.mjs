import { chromeLauncher } from '@web/test-runner-chrome';
import { ActionsDriver } from './actions-driver.mjs';
import { ChromiumDriver } from './chromium-driver.mjs';
import { chromiumLaunchOptions } from './chromium.mjs';
import { firefoxControls, firefoxLaunchOptions } from './firefox.mjs';
import { WebKitLauncher } from './webkit.mjs';

/** For each engine: the runner's launcher, and `attach(session)`, which gives a test file its input driver. */
const ENGINES = {
  async chromium() {
    const launcher = chromeLauncher({ launchOptions: await chromiumLaunchOptions() });
    // A page serves many files, and two DevTools sessions would undo each other's emulation.
    const drivers = new WeakMap();
    const attach = ({ id }) => {
      const page = launcher.getPage(id);
      if (!drivers.has(page)) drivers.set(page, ChromiumDriver.attach(page));
      return drivers.get(page);
    };
    return { launcher, attach };
  },
  firefox() {
    const launcher = chromeLauncher({ launchOptions: firefoxLaunchOptions() });
    launcher.name = 'Firefox';
    return { launcher, attach: ({ id }) => new ActionsDriver(firefoxControls(launcher.getPage(id))) };
  },
  webkit() {
    const launcher = new WebKitLauncher();
    return { launcher, attach: () => new ActionsDriver(launcher) };
  },
};

export function engineNamed(name) {
  if (Object.hasOwn(ENGINES, name)) return ENGINES[name]();
  throw new Error(
    `There is no engine "${name}". Set WI_ENGINE to one of ${Object.keys(ENGINES).join(', ')}.`,
  );
}
