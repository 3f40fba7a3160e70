// Loads the lazy modules of the user's controls in advance, so that a test can assert straight after its input.
// `test/package/cdn-entry.node.test.mjs` tests the controls without them.
import { PRELOADED } from '../../src/elements/dashboard/preload.js';
import { lazyEditingMode } from '../../src/features/editing-mode/lazy.js';

const modules = [...PRELOADED, lazyEditingMode];

/** For a file that tests the loading itself. */
export const skipPreloading = () => void modules.splice(0);

before(() => Promise.all(modules.map((lazy) => lazy.load())));
