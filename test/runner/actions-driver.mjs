import { VIEWPORT } from './chromium.mjs';

const BUTTONS = { left: 0, middle: 1, right: 2 };

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F10: '\uE03A',
  Meta: '\uE03D',
  '\n': '\uE006',
};

let wheelTurns = 0;

/** Trusted input as W3C WebDriver actions, which Firefox and WebKit both take. */
export class ActionsDriver {
  #browser;
  #keys = new Set();
  /** For each kind of pointer that has been used: where it is, and the button that is down. */
  #pointers = new Map();
  #size;
  #emulatesMedia = false;
  /** Input sources with their actions. Sent together, the clicks of a double click stay close in time. */
  #queue = [];

  /**
   * `browser` has `performActions(sources)` and `setViewport({ width, height })`, and where the engine allows
   * it `setMedia({ type, features })` and `collectGarbage()`.
   */
  constructor(browser) {
    this.#browser = browser;
  }

  pointerMove({ pointer, x, y }) {
    // The protocol refuses a point outside the window.
    const within = (value, size) => Math.min(Math.max(Math.round(value), 0), size - 1);
    const point = { x: within(x, this.#size.width), y: within(y, this.#size.height) };
    Object.assign(this.#state(pointer), point);
    this.#point(pointer, { type: 'pointerMove', duration: 0, ...point });
  }

  pointerDown({ pointer, button = 'left' }) {
    this.#state(pointer).button = button;
    this.#point(pointer, { type: 'pointerDown', button: BUTTONS[button] });
  }

  pointerUp({ pointer }) {
    const state = this.#state(pointer);
    if (state.button) this.#point(pointer, { type: 'pointerUp', button: BUTTONS[state.button] });
    state.button = undefined;
  }

  wheel({ deltaX, deltaY }) {
    const { x, y } = this.#state('mouse');
    // WebKit scrolls by the difference from a wheel's last turn, so each turn is of a new wheel.
    this.#add({ type: 'wheel', id: `wheel ${++wheelTurns}` }, { type: 'scroll', x, y, deltaX, deltaY });
  }

  keyDown({ key }) {
    this.#keys.add(key);
    this.#add({ type: 'key', id: 'keyboard' }, { type: 'keyDown', value: KEYS[key] ?? key });
  }

  keyUp({ key }) {
    this.#keys.delete(key);
    this.#add({ type: 'key', id: 'keyboard' }, { type: 'keyUp', value: KEYS[key] ?? key });
  }

  type({ text }) {
    for (const key of text) {
      this.keyDown({ key });
      this.keyUp({ key });
    }
  }

  async viewport({ width, height }) {
    await this.flush();
    if (this.#size?.width === width && this.#size.height === height) return;
    this.#size = { width, height };
    await this.#browser.setViewport(this.#size);
  }

  async media({ type = '', features = {} }) {
    await this.flush();
    this.#emulatesMedia = type !== '' || Object.keys(features).length > 0;
    await this.#browser.setMedia({ type, features });
  }

  async collectGarbage() {
    await this.flush();
    await this.#browser.collectGarbage();
  }

  /** Lets go of everything, parks the mouse in the corner and ends all emulation. */
  async reset() {
    for (const key of this.#keys) this.keyUp({ key });
    for (const pointer of this.#pointers.keys()) this.pointerUp({ pointer });
    if (this.#pointers.has('mouse')) this.pointerMove({ pointer: 'mouse', x: 0, y: 0 });
    this.#pointers.clear();
    if (this.#emulatesMedia) await this.media({});
    await this.viewport(VIEWPORT);
  }

  async flush() {
    for (const source of this.#queue.splice(0)) await this.#browser.performActions([source]);
  }

  #state(pointer) {
    if (!this.#pointers.has(pointer)) this.#pointers.set(pointer, { x: 0, y: 0 });
    return this.#pointers.get(pointer);
  }

  #point(pointerType, action) {
    this.#add({ type: 'pointer', id: pointerType, parameters: { pointerType } }, action);
  }

  #add(source, action) {
    if (this.#queue.at(-1)?.id !== source.id) this.#queue.push({ ...source, actions: [] });
    this.#queue.at(-1).actions.push(action);
  }
}
