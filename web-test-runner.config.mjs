import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { browserCount } from './test/runner/browser-count.mjs';
import { cacheModules } from './test/runner/cache-modules.mjs';
import { engineNamed } from './test/runner/engines.mjs';
import { filesFor } from './test/runner/file-sets.mjs';
import { freePort } from './test/runner/free-port.mjs';
import { inputPlugin } from './test/runner/input-plugin.mjs';
import { skipsReporter } from './test/runner/skips-reporter.mjs';
import { totalsReporter } from './test/runner/totals-reporter.mjs';

const tsconfig = fileURLToPath(new URL('tsconfig.json', import.meta.url));
const totalsFile = process.env.WI_TEST_TOTALS;
const engineName = process.env.WI_ENGINE || 'chromium';
const engine = await engineNamed(engineName);
const markup = process.env.WI_MARKUP || 'nested';
if (!['nested', 'flat'].includes(markup)) throw new Error(`WI_MARKUP is "${markup}". Use nested or flat.`);

export const runnerPage = (framework, head = '') =>
  `<!doctype html><html><head><meta name="markup" content="${markup}">${head}</head>` +
  `<body><script type="module" src="${framework}"></script></body></html>`;

export default {
  files: filesFor({ engine: engineName, markup, subset: process.env.WI_SUBSET }),
  testRunnerHtml: (framework) => runnerPage(framework),
  // The default condition, `development`, would test a build of Lit that users do not run.
  nodeResolve: { exportConditions: ['production'], browser: true },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig }), inputPlugin(engine)],
  middleware: [cacheModules],
  browsers: [engine.launcher],
  reporters: [defaultReporter(), skipsReporter(), ...(totalsFile ? [totalsReporter(totalsFile)] : [])],

  // Each of these files runs in a browser of its own.
  concurrency: browserCount(),
  // Given `localhost` or `127.0.0.1`, the server binds every interface. This spelling does not.
  hostname: '127.1',
  port: await freePort(),

  // Generous, since they only bound a hang and the machine may be busy.
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
};
