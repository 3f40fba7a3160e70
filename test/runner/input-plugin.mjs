/**
 * Serves the `perform` command of `test/harness/actions.ts`: a list of actions, each the name of a
 * driver's method and its argument.
 */
export function inputPlugin({ attach }) {
  const drivers = new Map();

  return {
    name: 'real-input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'perform') return undefined;
      // In watch mode a file keeps its id from one run to the next.
      const key = `${session.id} ${session.testRun}`;
      if (!drivers.has(key)) drivers.set(key, attach(session));
      const driver = await drivers.get(key);
      for (const { action, ...details } of payload) await driver[action](details);
      await driver.flush?.();
      return true;
    },
  };
}
