import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const checkout = join(import.meta.dirname, '../..');
const target = join(import.meta.dirname, 'node_modules/widget-interface');

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/**
 * Packs the built toolkit and unpacks it among the apps' dependencies, so that they see only what ships.
 * It does so once for each build. `npm test` calls it first, so that files which run side by side need not.
 */
export function installToolkit() {
  const installedAt = changedAt(target);
  if (['dist/index.js', 'package.json'].every((path) => changedAt(join(checkout, path)) < installedAt))
    return;

  // A copy without scripts is packed: in the checkout, `prepare` would empty dist/ and build it again.
  const copy = mkdtempSync(join(tmpdir(), 'widget-interface-pack-'));
  try {
    const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    for (const path of manifest.files) cpSync(join(checkout, path), join(copy, path), { recursive: true });
    const [{ filename }] = JSON.parse(execSync('npm pack --json', { cwd: copy }));

    rmSync(target, { recursive: true, force: true });
    mkdirSync(target);
    execSync('tar -xzf - --strip-components=1', { cwd: target, input: readFileSync(join(copy, filename)) });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
