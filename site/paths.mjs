import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = fileURLToPath(new URL('.', import.meta.url));
export const REPOSITORY = join(SITE, '..');

/** What VitePress reads. It is written anew from the repository at each start. */
export const GENERATED = join(SITE, 'generated');

/** VitePress copies this folder to the site's root as it is. */
export const PUBLIC = join(GENERATED, 'public');

export const OUTPUT = join(SITE, 'dist');
