// Runs suites of tests and prints one total: by default the quick ones, else those named, or with --all every one.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode } from './run-command.mjs';

/** The folders of test/ that are slow or have dependencies of their own, and where those are installed. */
const SEPARATE = { server: 'demo/server', frameworks: 'test/frameworks', package: '.' };

const SUITES = {
  chromium: (report) => runBrowserTests(report, 'chromium'),
  firefox: (report) => runBrowserTests(report, 'firefox'),
  webkit: (report) => runBrowserTests(report, 'webkit'),
  node: (report) => runNodeTests(report, 'test'),
  ...Object.fromEntries(
    Object.entries(SEPARATE).map(([name, home]) => [
      name,
      (report) =>
        runNode(['scripts/install.mjs', home]) ? runNodeTests(report, join('test', name)) : tally(false, {}),
    ]),
  ),
};

const QUICK = ['chromium', 'node'];

function findNodeTests(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules' || (folder === 'test' && entry.name in SEPARATE)) return [];
    if (entry.isDirectory()) return findNodeTests(path);
    return entry.name.endsWith('.node.test.mjs') ? [path] : [];
  });
}

const readReport = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/** A file that fails to load fails its run without failing a test, and must not read as "0 failed". */
const tally = (succeeded, { passed = 0, failed = 0, skipped = 0 }) => ({
  passed,
  failed: succeeded ? failed : Math.max(failed, 1),
  skipped,
});

function runBrowserTests(report, engine) {
  const runner = 'node_modules/@web/test-runner/dist/bin.js';
  const succeeded = runNode([runner], { WI_TEST_TOTALS: report, WI_ENGINE: engine });
  const totals = readReport(report);
  return totals ? tally(succeeded, JSON.parse(totals)) : tally(false, {});
}

function runNodeTests(report, folder) {
  const files = findNodeTests(folder);
  if (files.length === 0) return tally(false, {});
  const succeeded = runNode([
    '--test',
    // Several files start a browser, and side by side they would starve each other.
    '--test-concurrency=1',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${report}`],
    ...files,
  ]);
  const tap = readReport(report);
  const count = (name) => Number(tap.match(new RegExp(`^# ${name} (\\d+)$`, 'm'))?.[1] ?? 0);
  return tally(succeeded, {
    passed: count('pass'),
    failed: count('fail') + count('cancelled'),
    skipped: count('skipped'),
  });
}

const asked = process.argv.slice(2);
const names = asked.includes('--all') ? Object.keys(SUITES) : asked.length ? asked : QUICK;
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(
    `There is no suite "${unknown}". Name any of ${Object.keys(SUITES).join(', ')}, or pass --all.`,
  );
  process.exit(2);
}

const reports = mkdtempSync(join(tmpdir(), 'widget-interface-test-'));
try {
  const results = names.map((name) => {
    console.log(`\n== ${name}`);
    return SUITES[name](join(reports, name));
  });
  const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((key) =>
    results.reduce((sum, result) => sum + result[key], 0),
  );
  console.log(`\n${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed === 0 ? 0 : 1;
} finally {
  rmSync(reports, { recursive: true, force: true });
}
