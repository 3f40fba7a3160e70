// Installs the dependencies if any is missing or out of date. It runs before they exist, so it uses none.
import { existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { runOrExit } from './run-command.mjs';

/** npm's own record of what it last installed. */
const RECEIPT = 'node_modules/.package-lock.json';

function isInstalled() {
  if (!existsSync(RECEIPT) || statSync(RECEIPT).mtimeMs < statSync('package-lock.json').mtimeMs) return false;
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.every((name) => existsSync(`node_modules/${name}/package.json`));
}

if (!isInstalled()) {
  console.log('Installing dependencies…');
  // No dependency needs its install script, and our own `prepare` would build a second time.
  runOrExit('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund');
  // npm may leave the receipt alone when it finds nothing to change.
  utimesSync(RECEIPT, new Date(), new Date());
}
