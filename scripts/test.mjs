// Runs suites of tests and prints one total: by default the quick ones, else those named, or with --all every one.
// With --ci it runs every suite too, but repeats in Firefox, WebKit and flat markup only what can differ there.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { installToolkit } from '../test/frameworks/install-toolkit.mjs';
import { browserCount } from '../test/runner/browser-count.mjs';
import { findOrInstallChromium } from '../test/runner/chromium-lookup.mjs';
import { runNode } from './run-command.mjs';

/** The folders of test/ that are slow or have dependencies of their own, and where those are installed. */
const SEPARATE = {
  server: ['demo/server', 'test/server'],
  frameworks: ['test/frameworks', 'demo/react'],
  libraries: ['test/libraries'],
  package: ['.'],
  site: ['site', 'demo/react'],
  'screen-reader': ['.'],
  bench: ['test/bench'],
};

/** The Node tests that are slow because they open whole pages: the demos, the manual's examples, CMS markup and printouts. */
const END_TO_END = [
  'test/cms/',
  'test/demo/',
  'test/docs/named-views.',
  'test/docs/snippets.',
  'test/editing/builder.',
  'test/print/',
];

const isEndToEnd = (file) => END_TO_END.some((start) => file.replaceAll(sep, '/').startsWith(start));

const asked = process.argv.slice(2);
const inRepeats = { WI_SUBSET: asked.includes('--ci') ? 'specific' : '' };

const SUITES = {
  quick: (report) => runBrowserTests(report, { WI_SUBSET: 'quick' }),
  chromium: (report) => runBrowserTests(report),
  firefox: (report) => runBrowserTests(report, { WI_ENGINE: 'firefox', ...inRepeats }),
  webkit: (report) => runBrowserTests(report, { WI_ENGINE: 'webkit', ...inRepeats }),
  flat: (report) => runBrowserTests(report, { WI_MARKUP: 'flat', ...inRepeats }),
  node: (report) =>
    runNodeTests(
      report,
      findNodeTests('test').filter((file) => !isEndToEnd(file)),
    ),
  e2e: (report) => runNodeTests(report, findNodeTests('test').filter(isEndToEnd)),
  ...Object.fromEntries(Object.keys(SEPARATE).map((name) => [name, (report) => runSeparate(report, name)])),
};

const MESSAGE_LINES = 12;

const BY_DEFAULT = ['quick', 'node'];

/** `quick` is a part of `chromium`. */
const ALL = Object.keys(SUITES).filter((name) => name !== 'quick');

function findNodeTests(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules' || (folder === 'test' && entry.name in SEPARATE)) return [];
    if (entry.isDirectory()) return findNodeTests(path);
    return entry.name.endsWith('.node.test.mjs') ? [path] : [];
  });
}

/** The totals of a run that has no report, or whose report does not explain why it failed. */
const broken = (message, totals) => ({ passed: 0, skipped: 0, ...totals, failures: [{ message }] });

function readTotals(report, succeeded) {
  const text = existsSync(report) && readFileSync(report, 'utf8');
  if (!text) return broken('The test runner ended without a report.');
  const totals = JSON.parse(text);
  return succeeded || totals.failures.length
    ? totals
    : broken('The test runner failed, but no test did.', totals);
}

function runBrowserTests(report, settings) {
  const runner = 'node_modules/@web/test-runner/dist/bin.js';
  const succeeded = runNode([runner], {
    WI_TEST_TOTALS: report,
    WI_ENGINE: 'chromium',
    WI_MARKUP: 'nested',
    WI_SUBSET: '',
    ...settings,
  });
  return readTotals(report, succeeded);
}

function runSeparate(report, name) {
  if (!runNode(['scripts/install.mjs', ...SEPARATE[name]]))
    return broken('Its dependencies could not be installed.');
  if (name === 'frameworks') installToolkit();
  return runNodeTests(report, findNodeTests(join('test', name)));
}

function runNodeTests(report, files) {
  if (files.length === 0) return broken('No test files were found.');
  const succeeded = runNode([
    '--test',
    `--test-concurrency=${browserCount()}`,
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=./test/runner/node-totals-reporter.mjs', `--test-reporter-destination=${report}`],
    ...files,
  ]);
  return readTotals(report, succeeded);
}

/** A whole run prints thousands of lines, and CI may keep only the last ones. So the failures are repeated there. */
function printFailure({ suite, file, name, message = '' }) {
  console.log(`\nFailed: ${[suite, file && relative('.', file), name].filter(Boolean).join(' > ')}`);
  for (const line of message.split('\n').slice(0, MESSAGE_LINES)) console.log(`  ${line}`);
}

const named = asked.filter((name) => !['--all', '--ci'].includes(name));
const names = named.length ? named : asked.length ? ALL : BY_DEFAULT;
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(
    `There is no suite "${unknown}". Name any of ${Object.keys(SUITES).join(', ')}, or pass --all or --ci.`,
  );
  process.exit(2);
}

// Done here first, so that test files running side by side do not each install a browser.
if (names.some((name) => !['firefox', 'webkit'].includes(name))) {
  process.env.CHROME_PATH = await findOrInstallChromium().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}

const reports = mkdtempSync(join(tmpdir(), 'widget-interface-test-'));
try {
  const results = names.map((name) => {
    console.log(`\n== ${name}`);
    const start = Date.now();
    const result = SUITES[name](join(reports, name));
    console.log(`== ${name} took ${Math.round((Date.now() - start) / 1000)} s`);
    return result;
  });
  const [passed, skipped] = ['passed', 'skipped'].map((key) =>
    results.reduce((sum, result) => sum + result[key], 0),
  );
  const failures = results.flatMap((result, index) =>
    result.failures.map((failure) => ({ suite: names[index], ...failure })),
  );
  failures.forEach(printFailure);
  const failed = failures.length;
  console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed === 0 ? 0 : 1;
} finally {
  rmSync(reports, { recursive: true, force: true });
}
