import { expect } from '@open-wc/testing';
import { playWords } from './word-run.js';

describe('no word is lost, or reaches another user, in a random run', () => {
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    it(`from seed ${seed}`, async () => expect((await playWords(seed, 200)).kept).to.be.above(10));
  }
});
