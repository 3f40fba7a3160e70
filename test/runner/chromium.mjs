import { join } from 'node:path';
import { isExecutable, placesOnPath } from './executables.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const FLAGS = [
  // Tests need no network beyond loopback.
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Without this, a headless browser says that it has no mouse and matches `hover: none`.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
];

export const VIEWPORT = { width: 1200, height: 800 };

/** Options for Puppeteer's `launch()`: `CHROME_PATH`, else an installed browser, else our own. */
export async function chromiumLaunchOptions() {
  const installed = process.env.CHROME_PATH || usualPlaces().find(isExecutable);
  // Chromium refuses to start its sandbox as root.
  const asRoot = process.getuid?.() === 0;
  return {
    executablePath: installed ?? (await unpackChromium()),
    headless: installed ? true : 'shell',
    args: asRoot ? [...FLAGS, '--no-sandbox'] : [...FLAGS],
    defaultViewport: VIEWPORT,
  };
}

function usualPlaces() {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...placesOnPath(COMMANDS),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsRoots
      .filter(Boolean)
      .flatMap((root) => [
        join(root, 'Google/Chrome/Application/chrome.exe'),
        join(root, 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  ];
}

async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  // The package unpacks the system libraries that the browser needs only when it sees this.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  // Its own `args` are not used: they turn web security off.
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}
