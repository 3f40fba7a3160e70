const { userAgent } = navigator;
const engine = /Firefox/.test(userAgent) ? 'firefox' : /Chrome/.test(userAgent) ? 'chromium' : 'webkit';

/** Whether this engine, or the driver that works it, has each thing that not all of them have. */
const FEATURES = {
  moveBefore: 'moveBefore' in Element.prototype,
  'mirrored arrow keys in radio groups': engine !== 'webkit',
  // WebKitGTK's driver turns a finger into a mouse.
  'touch input': engine !== 'webkit',
  // Firefox's driver sends touch events straight to the page, past the part of the browser that scrolls.
  'touch scrolling': engine === 'chromium',
  'touch interruption': engine === 'chromium',
  // WebKitGTK's driver never lets go of it.
  'the middle button': engine !== 'webkit',
  'pen input': engine !== 'firefox',
  // WebKitGTK's window goes down to 334 px.
  'a window 320 px wide': engine !== 'webkit',
  'media emulation': engine === 'chromium',
  'garbage collection on demand': engine === 'chromium',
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
