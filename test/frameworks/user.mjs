import assert from 'node:assert/strict';

/** Runs in the page: a widget, one of its parts, or its counter. */
function find(id, part) {
  const widget = (document.querySelector('app-board')?.shadowRoot ?? document).getElementById(id);
  if (part !== 'counter') return part ? widget?.shadowRoot?.querySelector(`[part~=${part}]`) : widget;
  const content = widget?.firstElementChild;
  return (content?.shadowRoot ?? widget)?.querySelector('button');
}

/** What a user does with a dashboard, by real input. */
export function userOf(page) {
  const frame = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const boxOf = async (id, part) => (await page.waitForFunction(find, {}, id, part)).boundingBox();
  async function pointIn(id, part, across = 0.5, down = 0.5) {
    const { x, y, width, height } = await boxOf(id, part);
    return [x + width * across, y + height * down];
  }
  const press = async (id, part) => page.mouse.click(...(await pointIn(id, part)));
  const click = async (selector) => (await page.waitForSelector(selector, { visible: true })).click();

  /** A gesture's code loads on demand, so the pointer may have to keep moving for a moment. */
  async function moveUntil(hasStarted, [x, y]) {
    for (let step = 0; step === 0 || !(await hasStarted()); step++) {
      assert.ok(step < 1000, 'The gesture never started.');
      await page.mouse.move(x + (step % 2), y);
      await frame();
    }
  }

  async function drag(id, other, across, down) {
    const widget = await page.waitForFunction(find, {}, id);
    const [x, y] = await pointIn(id, 'heading');
    await page.mouse.move(x, y);
    await page.mouse.down();
    await moveUntil(() => widget.evaluate((element) => element.matches(':state(lifted)')), [x + 10, y]);
    await page.mouse.move(...(await pointIn(other, 'frame', across, down)), { steps: 3 });
    await frame();
    await page.mouse.up();
    await page.waitForFunction((element) => !element.matches(':state(lifted)'), {}, widget);
  }

  /** Opens one of the toolbar's panels, clicks the entry with this name, and closes the panel. */
  async function pick(panel, name) {
    await click(`pierce/[part~=${panel}-button]`);
    await click(`pierce/.pick[aria-label*="${name}"]`);
    await click(`pierce/[part~=${panel}-button]`);
  }

  return {
    frame,
    click,
    count: (id) => press(id, 'counter'),
    close: (id) => press(id, 'remove-button'),
    collapse: (id) => press(id, 'collapse-button'),
    dragBelow: (id, other) => drag(id, other, 0.5, 0.9),
    dragAfter: (id, other) => drag(id, other, 0.9, 0.5),
    async doubleWidth(id) {
      const { width } = await boxOf(id, 'frame');
      await page.mouse.move(...(await pointIn(id, 'frame')));
      const [x, y] = await pointIn(id, 'corner');
      await page.mouse.move(x, y);
      await page.mouse.down();
      await moveUntil(async () => (await boxOf(id, 'frame')).width > 2 * width, [x + width, y]);
      await page.mouse.up();
    },
    add: (label) => pick('gallery', label),
    /** Opens the edit panel, waits for `fill`, and saves. */
    async edit(id, fill) {
      await press(id, 'edit-button');
      await fill();
      await click(`#${id} >>> [part~=edit-panel] .primary`);
    },
    async duplicate(id) {
      await press(id, 'menu-button');
      await click('::-p-aria(Duplicate[role="menuitem"])');
    },
    async addNote(text) {
      await pick('gallery', 'Note');
      await click('pierce/.note textarea');
      await page.keyboard.type(text);
    },
    reopen: (heading) => pick('toolbox', heading),
    startDraft: () => click('pierce/.bar [part~=edit-button]').then(frame),
    saveDraft: () => click('pierce/.bar [part~=save-button]'),
    undo: () => click('pierce/.bar [part~=undo-button]'),
  };
}
