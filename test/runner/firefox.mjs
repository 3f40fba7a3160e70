import { isExecutable, placesOnPath } from './executables.mjs';

const PREFERENCES = {
  // Without these, a headless browser says that it has no mouse. 6 is a fine pointer that can hover.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  'general.smoothScroll': false,
  // Otherwise Firefox starts a spare process for each file, and keeps the old page in memory.
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.sessionhistory.max_total_viewers': 0,
};

/** Options for Puppeteer's `launch()`: `FIREFOX_PATH`, else an installed browser. */
export function firefoxLaunchOptions() {
  const places = [
    ...placesOnPath(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ];
  const executablePath = process.env.FIREFOX_PATH || places.find(isExecutable);
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  // For `runInBrowserWindow()`.
  const args = ['--remote-allow-system-access'];
  return { browser: 'firefox', executablePath, args, extraPrefsFirefox: PREFERENCES };
}

/** What `ActionsDriver` needs of a Puppeteer page. Its own mouse and touchscreen send one action at a time. */
export function firefoxControls(page) {
  return {
    performActions: (sources) => page.mainFrame().browsingContext.performActions(sources),
    setViewport: (size) => page.setViewport(size),
    setMedia: (media) => setMedia(page, media),
    collectGarbage: () => collectGarbage(page),
  };
}

function setMedia(page, { type, features }) {
  const overrides = JSON.stringify({
    mediumOverride: type,
    prefersColorSchemeOverride: features['prefers-color-scheme'] ?? 'none',
    prefersReducedMotionOverride: features['prefers-reduced-motion'] ?? 'none',
    forcedColorsOverride: features['forced-colors'] ?? 'none',
  });
  return runInBrowserWindow(
    page,
    `for (const tab of gBrowser.browsers) Object.assign(tab.browsingContext, ${overrides})`,
  );
}

/** DOM nodes are freed by the cycle collector, which runs after the garbage collector. */
function collectGarbage(page) {
  return runInBrowserWindow(
    page,
    "for (const kind of ['gc', 'cc']) Services.obs.notifyObservers(null, `child-${kind}-request`)",
  );
}

/** Does what the developer tools would, where the protocol has no command. */
async function runInBrowserWindow(page, expression) {
  const { connection } = page.browser();
  const { result: windows } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const target = { context: windows.contexts[0].context };
  const { result } = await connection.send('script.evaluate', { expression, target, awaitPromise: false });
  if (result.type === 'exception') throw new Error(result.exceptionDetails.text);
  // The page's process takes messages in order, so its answer means that it has heard.
  await page.evaluate('0');
}
