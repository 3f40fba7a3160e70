/** Works a Puppeteer page with real input, and finds controls by the names that a screen reader gives them. */
export class Person {
  constructor(page) {
    this.page = page;
  }

  /** Of several with one name, `nth` counts in reading order. */
  async find(name, { role = 'button', nth = 0 } = {}) {
    const selector = `::-p-aria([name="${name}"][role="${role}"])`;
    await this.#atRest();
    await this.page.waitForSelector(selector, { timeout: 5000 });
    return (await this.page.$$(selector)).at(nth);
  }

  async click(name, options) {
    await (await this.find(name, options)).click();
  }

  async choose(name, choice, options) {
    await this.click(`Options for ${name}`, options);
    await this.click(choice, { role: 'menuitem' });
  }

  /** `to` is given the point taken hold of, and returns where to let go. */
  async drag(control, to) {
    const { mouse } = this.page;
    const from = await control.clickablePoint();
    const { x, y } = await to(from);
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(x, y, { steps: 8 });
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

  /** Takes the focus to a control: by Tab, and then by arrow within its toolbar or menu. */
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

  /** Waits for a frame, and for whatever is gliding into place. */
  #atRest() {
    return this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const items = [...document.querySelectorAll('wi-row, wi-column, wi-widget')];
      const animations = items.flatMap(({ shadowRoot }) => shadowRoot.getAnimations());
      await Promise.allSettled(animations.map(({ finished }) => finished));
    });
  }
}

function keyTowards(control) {
  if (control.matches(':focus')) return undefined;
  if (control.closest('[role=menu]:focus-within')) return 'ArrowDown';
  if (control.closest('[role=toolbar]:focus-within')) return 'ArrowRight';
  const position = document.activeElement.compareDocumentPosition(control);
  const isBehind = control.getRootNode() === document && position & Node.DOCUMENT_POSITION_PRECEDING;
  return isBehind ? 'Shift+Tab' : 'Tab';
}
