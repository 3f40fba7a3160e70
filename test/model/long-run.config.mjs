// The model-based test at length: SEED=7 STEPS=100000 npx wtr --config test/model/long-run.config.mjs
// MIX=gestures runs only the mixes whose names match. WI_MARKUP=flat runs them over flat markup.
// RUN=user-data plays the run that tracks words instead.
import base, { runnerPage } from '../../web-test-runner.config.mjs';

const run = {
  seed: Number(process.env.SEED ?? 1),
  steps: Number(process.env.STEPS ?? 100_000),
  only: process.env.MIX,
};

export default {
  ...base,
  files: [`test/${process.env.RUN ?? 'model'}/long-run.ts`],
  testsFinishTimeout: 24 * 60 * 60 * 1000,
  testRunnerHtml: (framework) =>
    runnerPage(framework, `<meta name="long-run" content='${JSON.stringify(run)}'>`),
};
