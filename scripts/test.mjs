// Runs the browser tests, then the Node tests, and prints one total. Arguments go to web-test-runner.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode } from './run-command.mjs';

/** These have dependencies and commands of their own. */
const SEPARATE_SUITES = ['frameworks', 'package', 'bench'].map((name) => join('test', name));

function findNodeTests(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === 'node_modules' || SEPARATE_SUITES.includes(path)) return [];
    if (entry.isDirectory()) return findNodeTests(path);
    return entry.name.endsWith('.node.test.mjs') ? [path] : [];
  });
}

const readReport = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/** A file that fails to load fails its run without failing a test, and must not read as "0 failed". */
const tally = (succeeded, { passed = 0, failed = 0 }) => ({
  passed,
  failed: succeeded ? failed : Math.max(failed, 1),
});

function runBrowserTests(report) {
  const runner = 'node_modules/@web/test-runner/dist/bin.js';
  const succeeded = runNode([runner, ...process.argv.slice(2)], { WI_TEST_TOTALS: report });
  const totals = readReport(report);
  return totals ? tally(succeeded, JSON.parse(totals)) : tally(false, {});
}

function runNodeTests(report) {
  const files = findNodeTests('test');
  if (files.length === 0) return tally(true, {});
  // If this fails, the server's tests fail and the others still run.
  runNode(['scripts/install.mjs', '--server']);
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
  return tally(succeeded, { passed: count('pass'), failed: count('fail') + count('cancelled') });
}

const reports = mkdtempSync(join(tmpdir(), 'widget-interface-test-'));
try {
  const browser = runBrowserTests(join(reports, 'browser.json'));
  const node = runNodeTests(join(reports, 'node.tap'));
  const failed = browser.failed + node.failed;
  console.log(`\n${browser.passed + node.passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
} finally {
  rmSync(reports, { recursive: true, force: true });
}
