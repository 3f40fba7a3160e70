import { isExecutable, placesOnPath } from './executables.mjs';

const PREFERENCES = {
  // Without these, a headless browser says that it has no mouse. 6 is a fine pointer that can hover.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  'general.smoothScroll': false,
};

/** Options for Puppeteer's `launch()`: `FIREFOX_PATH`, else an installed browser. */
export function firefoxLaunchOptions() {
  const places = [
    ...placesOnPath(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ];
  const executablePath = process.env.FIREFOX_PATH || places.find(isExecutable);
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath, extraPrefsFirefox: PREFERENCES };
}

/** What `ActionsDriver` needs of a Puppeteer page. Its own mouse and touchscreen send one action at a time. */
export function firefoxControls(page) {
  return {
    performActions: (sources) => page.mainFrame().browsingContext.performActions(sources),
    setViewport: (size) => page.setViewport(size),
  };
}
