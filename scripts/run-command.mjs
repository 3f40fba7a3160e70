import { spawnSync } from 'node:child_process';

/** Runs a command in this terminal, and ends the process if it fails. The shell finds npm on Windows too. */
export function runOrExit(command, cwd) {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`\n"${command}" failed.`);
  process.exit(status ?? 1);
}

/** Runs Node with these arguments in this terminal, and tells whether it succeeded. */
export function runNode(args, env = {}) {
  return (
    spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }).status === 0
  );
}
