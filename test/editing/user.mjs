/** Drives a Puppeteer page with real input, and finds controls by their accessible names. */
export class User {
  constructor(page) {
    this.page = page;
  }

  /** `of` names the header or handle that the control is in. If several still match, `nth` picks one in reading order. */
  async find(name, { role = 'button', of, nth = 0 } = {}) {
    const toolbar = of ? `::-p-aria([name="${of}"][role="toolbar"]) ` : '';
    const selector = `${toolbar}::-p-aria([name="${name}"][role="${role}"])`;
    await this.#atRest();
    await this.page.waitForSelector(selector);
    // A control whose code came late may still be sliding into place.
    await this.#atRest();
    return (await this.page.$$(selector)).at(nth);
  }

  async click(name, options) {
    await (await this.find(name, options)).click();
  }

  async choose(name, choice) {
    await this.click('Options', { of: name });
    await this.click(choice, { role: 'menuitem' });
  }

  /** `to` receives the point where the drag starts, and returns the point to release at. */
  async drag(control, to) {
    const { mouse } = this.page;
    const from = await control.clickablePoint();
    const { x, y } = await to(from);
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(x, y, { steps: 8 });
    await this.page.waitForFunction(hasBegun, {}, control);
    await this.#atRest();
    await mouse.up();
  }

  /** Presses keys in turn. Each is a key's name or a chord such as `Shift+Tab`. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = chord.split('+');
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  /** Moves focus to a control: by Tab, and then by arrow keys within its toolbar or menu. */
  async reach(name, options) {
    const control = await this.find(name, options);
    for (let presses = 0; presses < 100; presses++) {
      const key = await control.evaluate(keyTowards);
      if (!key) return;
      await this.press(key);
    }
    throw new Error(`The keyboard cannot reach "${name}"`);
  }

  async activate(name, options) {
    await this.reach(name, options);
    await this.press('Enter');
  }

  /** Waits for a frame, and for running animations to finish. */
  #atRest() {
    return this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const items = [...document.querySelectorAll('wi-row, wi-column, wi-widget')];
      const animations = items.flatMap(({ shadowRoot }) => shadowRoot?.getAnimations() ?? []);
      await Promise.allSettled(animations.map(({ finished }) => finished));
    });
  }
}

/** The code of a move, and that of a corner, loads when the pointer first comes to the control. */
function hasBegun(control) {
  if (control.matches('[part=corner]')) return 'size' in control.dataset;
  return !control.matches('[part=grip]') || control.getRootNode().host.matches(':state(lifted)');
}

function keyTowards(control) {
  if (control.matches(':focus')) return undefined;
  if (control.closest('[role=menu]:focus-within')) return 'ArrowDown';
  if (control.closest('[role=toolbar]:focus-within')) return 'ArrowRight';
  const position = document.activeElement.compareDocumentPosition(control);
  const isBehind = control.getRootNode() === document && position & Node.DOCUMENT_POSITION_PRECEDING;
  return isBehind ? 'Shift+Tab' : 'Tab';
}
