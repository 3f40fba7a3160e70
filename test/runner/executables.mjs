import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where these commands would be, if they are on the `PATH`. */
export function placesOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
