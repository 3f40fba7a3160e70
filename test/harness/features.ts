const { userAgent } = navigator;
const engine = /Firefox/.test(userAgent) ? 'firefox' : /Chrome/.test(userAgent) ? 'chromium' : 'webkit';

function findsPlainText() {
  const text = document.body.appendChild(new Text('A needle'));
  const isFound = window.find(text.data);
  getSelection().removeAllRanges();
  text.remove();
  return isFound;
}

/** Whether this engine, or the driver that works it, has each thing that not all of them have. */
const FEATURES = {
  moveBefore: 'moveBefore' in Element.prototype,
  // Firefox keeps what `content-visibility` skips from screen readers, and Safari before 26 from find-in-page.
  'reachable skipped content': engine === 'chromium',
  // The Chromium that `npm test` falls back on finds no text on any page.
  get 'text search'() {
    return findsPlainText();
  },
  'mirrored arrow keys in radio groups': engine !== 'webkit',
  // WebKitGTK's driver turns a finger into a mouse.
  'touch input': engine !== 'webkit',
  // Firefox's driver sends touch events straight to the page, past the part of the browser that scrolls.
  'touch scrolling': engine === 'chromium',
  'touch interruption': engine === 'chromium',
  // WebKitGTK's driver never lets go of them.
  'the middle and right buttons': engine !== 'webkit',
  'pen input': engine !== 'firefox',
  'forced colours': engine !== 'webkit',
  'media emulation': engine !== 'webkit',
  'garbage collection on demand': engine !== 'webkit',
};

export type Feature = keyof typeof FEATURES;

export const lacks = (feature: Feature) => !FEATURES[feature];

let current: Mocha.Test | undefined;

beforeEach(function () {
  current = this.currentTest;
});

/** Skips the rest of the test where a feature is missing, and says so in its title. */
export function needs(feature: Feature) {
  if (!lacks(feature)) return;
  current!.title += ` (lacks ${feature})`;
  current!.skip();
}
