import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { browserCount } from './test/runner/browser-count.mjs';
import { cacheModules } from './test/runner/cache-modules.mjs';
import { engineNamed } from './test/runner/engines.mjs';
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

/** These would only repeat themselves in the `flat` suite: they have flat markup already, or no layout to show. */
const SAME_IN_FLAT = [
  'test/{flat,harness}/**',
  'test/real-pages/{charts,wide-content}.test.ts',
  'test/layout/parse.test.ts',
  'test/widgets/feed-*.test.ts',
];

/** These test no behaviour of the browser, so one engine is enough. */
const SAME_IN_EVERY_ENGINE = [
  'test/layout/{parse,properties}.test.ts',
  'test/{stores,user-data}/random-runs.test.ts',
];

/** The `quick` suite leaves these out: random runs, and long gestures over whole pages. */
const SLOW = [
  'test/{animation,gestures,model,outline,real-pages}/**',
  'test/*/{autoscroll,properties,random-runs}.test.ts',
];

const leftOut = [
  ...(markup === 'flat' ? SAME_IN_FLAT : []),
  ...(engineName === 'chromium' ? [] : SAME_IN_EVERY_ENGINE),
  ...(process.env.WI_QUICK ? SLOW : []),
];

export const runnerPage = (framework, head = '') =>
  `<!doctype html><html><head><meta name="markup" content="${markup}">${head}</head>` +
  `<body><script type="module" src="${framework}"></script></body></html>`;

export default {
  files: ['test/**/*.test.ts', '!test/{frameworks,package,bench}/**', ...leftOut.map((files) => `!${files}`)],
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
