import { VIEWPORT } from './chromium.mjs';

const BUTTON_BITS = { none: 0, left: 1, right: 2, middle: 4 };
const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

/** Trusted input and emulation for one Puppeteer page, over the DevTools protocol. */
export class ChromiumDriver {
  #page;
  #devtools;
  #keys = new Set();
  /** For each kind of pointer that has been used: where it is, and the button that is down. */
  #pointers = new Map();
  #emulatesMedia = false;

  static async attach(page) {
    return new ChromiumDriver(page, await page.createCDPSession());
  }

  constructor(page, devtools) {
    this.#page = page;
    this.#devtools = devtools;
  }

  async pointerMove({ pointer, x, y }) {
    const { button } = Object.assign(this.#state(pointer), { x, y });
    if (pointer !== 'touch') await this.#sendMouse(pointer, 'mouseMoved', { button });
    else if (button !== 'none') await this.#sendTouch('touchMove');
  }

  async pointerDown({ pointer, button = 'left', clickCount = 1 }) {
    Object.assign(this.#state(pointer), { button, clickCount });
    if (pointer === 'touch') await this.#sendTouch('touchStart');
    else await this.#sendMouse(pointer, 'mousePressed', { button, clickCount });
  }

  async pointerUp({ pointer }) {
    const state = this.#state(pointer);
    const { button, clickCount } = state;
    if (button === 'none') return;
    state.button = 'none';
    if (pointer === 'touch') await this.#sendTouch('touchEnd');
    else await this.#sendMouse(pointer, 'mouseReleased', { button, clickCount });
  }

  async touchCancel() {
    const state = this.#state('touch');
    if (state.button === 'none') return;
    state.button = 'none';
    await this.#sendTouch('touchCancel');
  }

  async wheel({ deltaX, deltaY }) {
    await this.#sendMouse('mouse', 'mouseWheel', { deltaX, deltaY });
  }

  async keyDown({ key }) {
    this.#keys.add(key);
    await this.#page.keyboard.down(key);
  }

  async keyUp({ key }) {
    this.#keys.delete(key);
    await this.#page.keyboard.up(key);
  }

  async type({ text }) {
    await this.#page.keyboard.type(text);
  }

  async viewport({ width, height }) {
    // Puppeteer's `setViewport()` would also make the page match `hover: none` until it reloads.
    const metrics = { width, height, deviceScaleFactor: 1, mobile: false };
    await this.#devtools.send('Emulation.setDeviceMetricsOverride', metrics);
  }

  async media({ type = '', features = {} }) {
    this.#emulatesMedia = type !== '' || Object.keys(features).length > 0;
    await this.#devtools.send('Emulation.setEmulatedMedia', {
      media: type,
      features: Object.entries(features).map(([name, value]) => ({ name, value })),
    });
  }

  async collectGarbage() {
    await this.#devtools.send('HeapProfiler.collectGarbage');
  }

  /** Lets go of everything, parks the mouse in the corner and ends all emulation. */
  async reset() {
    for (const key of this.#keys) await this.keyUp({ key });
    await this.touchCancel();
    for (const pointer of this.#pointers.keys()) {
      await this.pointerUp({ pointer });
      await this.pointerMove({ pointer, x: 0, y: 0 });
    }
    this.#pointers.clear();
    if (this.#emulatesMedia) await this.media({});
    await this.viewport(VIEWPORT);
  }

  #state(pointer) {
    if (!this.#pointers.has(pointer)) this.#pointers.set(pointer, { x: 0, y: 0, button: 'none' });
    return this.#pointers.get(pointer);
  }

  get #modifiers() {
    return [...this.#keys].reduce((bits, key) => bits | (MODIFIER_BITS[key] ?? 0), 0);
  }

  #sendMouse(pointer, type, details) {
    const { x, y, button } = this.#state(pointer);
    return this.#devtools.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      pointerType: pointer,
      buttons: BUTTON_BITS[button],
      force: button === 'none' ? 0 : 0.5,
      modifiers: this.#modifiers,
      ...details,
    });
  }

  #sendTouch(type) {
    const { x, y, button } = this.#state('touch');
    return this.#devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: button === 'none' ? [] : [{ x, y }],
      modifiers: this.#modifiers,
    });
  }
}
