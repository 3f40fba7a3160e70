import { captureWarnings } from '../harness/index.js';
import { checkRuns, MIXES } from './runs.js';

const { seed, steps } = JSON.parse(document.querySelector('meta[name=long-run]').content);

/** A run has half of this many steps on average. */
const LENGTH = 100;

describe(`a long run from seed ${seed}`, function () {
  this.timeout(0);

  for (const [name, mix] of Object.entries(MIXES)) {
    it(`of ${name}`, async () => {
      captureWarnings();
      // A real drag takes as long as hundreds of calls.
      const runs = Math.ceil(('drag' in mix ? steps / 50 : steps / 2) / (LENGTH / 2));
      console.log(name, await checkRuns(mix, { seed, runs, length: LENGTH }));
    });
  }
});
