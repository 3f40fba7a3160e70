import { perform } from './actions.js';
import { afterTest } from './clean-up.js';
import { lacks, needs } from './features.js';
import { pretendMedia } from './fake-media.js';
import { settled, until } from './waiting.js';

export interface Media {
  type?: 'screen' | 'print';
  colorScheme?: 'light' | 'dark';
  reducedMotion?: 'reduce' | 'no-preference';
  forcedColors?: 'active' | 'none';
}

/** Resizes the window until the test is over. */
export async function setViewport(width: number, height = innerHeight) {
  await perform({ action: 'viewport', width, height });
  await until(() => innerWidth === width && innerHeight === height);
  await settled();
}

/** Gives the page a colour scheme until the test is over. Dashboards follow that, and not the system's. */
export function setColorScheme(colorScheme: string) {
  const { style } = document.documentElement;
  Object.assign(style, { colorScheme, background: 'Canvas' });
  afterTest(() => (style.cssText = ''));
}

/** Emulates media until the test is over. */
export async function emulateMedia({ type, colorScheme, reducedMotion, forcedColors }: Media) {
  if (forcedColors) needs('forced colours');
  const features: Record<string, string> = {};
  if (colorScheme) features['prefers-color-scheme'] = colorScheme;
  if (reducedMotion) features['prefers-reduced-motion'] = reducedMotion;
  if (forcedColors) features['forced-colors'] = forcedColors;
  if (type === 'print') {
    dispatchEvent(new Event('beforeprint'));
    afterTest(() => dispatchEvent(new Event('afterprint')));
  }
  if (lacks('media emulation')) pretendMedia(type, features);
  else await perform({ action: 'media', type, features });
  await settled();
}
