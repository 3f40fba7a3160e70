import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { engineNamed } from './test/runner/engines.mjs';
import { freePort } from './test/runner/free-port.mjs';
import { inputPlugin } from './test/runner/input-plugin.mjs';
import { totalsReporter } from './test/runner/totals-reporter.mjs';

const tsconfig = fileURLToPath(new URL('tsconfig.json', import.meta.url));
const totalsFile = process.env.WI_TEST_TOTALS;
const engine = await engineNamed(process.env.WI_ENGINE || 'chromium');

export default {
  files: ['test/**/*.test.ts', '!test/{frameworks,package,bench}/**'],
  // The default condition, `development`, would test a build of Lit that users do not run.
  nodeResolve: { exportConditions: ['production'], browser: true },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig }), inputPlugin(engine)],
  browsers: [engine.launcher],
  reporters: [defaultReporter(), ...(totalsFile ? [totalsReporter(totalsFile)] : [])],

  // Real input goes to the focused page, so only one may be open.
  concurrency: 1,
  // Given `localhost` or `127.0.0.1`, the server binds every interface. This spelling does not.
  hostname: '127.1',
  port: await freePort(),

  // Generous, since they only bound a hang and the machine may be busy.
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
};
