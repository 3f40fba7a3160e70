import { playWords } from './word-run.js';

const { seed, steps } = JSON.parse(document.querySelector('meta[name=long-run]').content);

const LENGTH = 250;

describe(`a long run of words from seed ${seed}`, () => {
  const totals = {};
  after(() => console.log(totals));
  for (let run = 0; run < steps / LENGTH; run++)
    it(`seed ${seed + run}`, () => playWords(seed + run, LENGTH, totals));
});
