import { ChromiumDriver } from './chromium-driver.mjs';

/**
 * Serves the `perform` command of `test/harness/actions.ts`: a list of actions, each the name of a
 * driver's method and its argument. Another engine needs only another driver.
 */
export function inputPlugin() {
  const drivers = new WeakMap();

  function driverFor(session) {
    const page = session.browser.getPage(session.id);
    if (!drivers.has(page)) drivers.set(page, ChromiumDriver.attach(page));
    return drivers.get(page);
  }

  return {
    name: 'real-input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'perform') return undefined;
      const driver = await driverFor(session);
      for (const { action, ...details } of payload) await driver[action](details);
      return true;
    },
  };
}
