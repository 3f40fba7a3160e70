// Installs the dependencies if any is missing or out of date, and those of any folders that are named.
// It runs before they exist, so it uses none.
import { existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { runOrExit } from './run-command.mjs';

/** npm's own record of what it last installed. */
const RECEIPT = 'node_modules/.package-lock.json';

function isInstalled(folder) {
  const receipt = join(folder, RECEIPT);
  const lock = join(folder, 'package-lock.json');
  if (!existsSync(receipt) || statSync(receipt).mtimeMs < statSync(lock).mtimeMs) return false;
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.every((name) => existsSync(join(folder, 'node_modules', name, 'package.json')));
}

function install(folder, flags, message) {
  if (isInstalled(folder)) return;
  console.log(message);
  runOrExit(`npm install --no-save --no-audit --no-fund ${flags}`, folder);
  // npm may leave the receipt alone when it finds nothing to change.
  utimesSync(join(folder, RECEIPT), new Date(), new Date());
}

// No dependency needs its install script, and our own `prepare` would build a second time.
install('.', '--include=dev --ignore-scripts', 'Installing dependencies…');

// Here scripts do run: better-sqlite3's fetches its binary, or takes a minute or two to compile it.
for (const folder of process.argv.slice(2))
  install(folder, '--include=dev', `Installing the dependencies of ${folder}…`);
