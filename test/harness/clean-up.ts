import { perform } from './actions.js';

const tasks: (() => unknown)[] = [];

/** Runs `task` when the current test is over, whether or not it passed. The last in runs first. */
export function afterTest(task: () => unknown) {
  tasks.push(task);
}

// The runner opens each file in a small window, which this brings to our size.
before(() => perform({ action: 'reset' }));

afterEach(async () => {
  // Input goes first, so that a gesture left open ends while its elements are still there.
  await perform({ action: 'reset' });
  for (const task of tasks.splice(0).reverse()) await task();
  // A dashboard that is removed leaves its unsaved changes for the next one.
  for (const storage of [localStorage, sessionStorage])
    for (const key of Object.keys(storage)) if (key.startsWith('widget-interface ')) storage.removeItem(key);
  getSelection()?.removeAllRanges();
  // After a test of `scroll-behavior`, a smooth scroll would run on into the next test.
  scrollTo({ left: 0, top: 0, behavior: 'instant' });
});
