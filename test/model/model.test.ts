import { expect } from '@open-wc/testing';
import { captureWarnings } from '../harness/index.js';
import { checkRuns, MIXES } from './runs.js';

// For a long run, see long-run.config.mjs.
describe('a dashboard agrees with a plain model', function () {
  this.timeout(120_000);

  for (const [name, mix] of Object.entries(MIXES)) {
    it(`through random ${name}`, async () => {
      captureWarnings();
      const size = 'drag' in mix ? { runs: 4, length: 16 } : { runs: 20, length: 40 };
      const { steps, drags } = await checkRuns(mix, { seed: 1, ...size });
      expect('drag' in mix ? drags : steps).to.be.above(2);
    });
  }
});
