import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openBoard, STYLESHEET, WITHOUT_TYPED_ATTR } from './board-site.mjs';
import { boxes, frames, SCRIPT, upgrade } from './late-script.mjs';
import { FLAT, FLAT_WITH_TITLE, widget } from './layouts.mjs';

for (const [browser, stylesheet] of [
  ['with typed attr()', STYLESHEET],
  ['without typed attr()', WITHOUT_TYPED_ATTR],
]) {
  for (const [name, [attributes, markup]] of Object.entries(FLAT)) {
    test(`nothing moves in flat markup with ${name}, ${browser}`, async (t) => {
      for (const width of [1200, 375]) {
        const theme = '[fill] { min-height: 760px }';
        const page = await openBoard(t, markup, {
          attributes: `flat ${attributes}`,
          stylesheet,
          theme,
          width,
        });
        assert.deepEqual((await upgrade(page)).moved, [], `at ${width} px`);
      }
    });
  }
}

test('under a title in a flat grid, only the lower edge of the dashboard itself moves', async (t) => {
  const page = await openBoard(t, FLAT_WITH_TITLE, { attributes: 'flat grid' });
  const { moved } = await upgrade(page);
  assert.deepEqual(
    moved.filter((line) => !line.startsWith('board:')),
    [],
  );
});

test('a dashboard that is not flat ignores grid', async (t) => {
  const markup = `<wi-row><wi-column>${widget('a', 'colspan="3"')}${widget('b')}</wi-column></wi-row>`;
  assert.deepEqual((await upgrade(await openBoard(t, markup, { attributes: 'grid' }))).moved, []);
});

const CLOAKED = widget('open') + widget('shut', 'collapsed', '<b id="rich" slot="heading">Rich</b>');

/** The clock is stopped, so that a slow machine does not give up early. */
async function openCloaked(t, options) {
  const theme = '* { animation-duration: 0s !important } #board { animation-play-state: paused !important }';
  const prepare = (page) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  const page = await openBoard(t, CLOAKED, { attributes: 'flat cloak', theme, prepare, ...options });
  const visible = () =>
    page.evaluate(() =>
      [['#open'], ['#rich'], ['#shut:not(:defined)', '::before']]
        .filter(([selector, pseudo]) => {
          const element = document.querySelector(selector);
          return element && getComputedStyle(element, pseudo).visibility === 'visible';
        })
        .map(([selector]) => selector.slice(1, 5)),
    );
  const setClock = (time) =>
    page.$eval('#board', (board, time) => (board.getAnimations()[0].currentTime = time), time);
  const startScript = async () => {
    await page.evaluate(async (script) => {
      const answer = new Promise((resolve) => (window.answer = resolve));
      document.querySelector('#board').store = { read: () => answer, write() {} };
      await import(script);
    }, SCRIPT);
    await frames(page);
  };
  return { page, visible, setClock, startScript };
}

test('cloak hides a dashboard before the script, and gives up after 3 seconds', async (t) => {
  const { page, visible, setClock } = await openCloaked(t);
  const room = await boxes(page);
  await setClock(2990);
  assert.deepEqual(await visible(), []);
  await setClock(3010);
  assert.deepEqual(await visible(), ['open', 'rich', 'shut']);
  assert.deepEqual(await boxes(page), room);
});

test('the script lifts the cloak when the stored layout shows', async (t) => {
  const { page, visible, startScript } = await openCloaked(t);
  await startScript();
  assert.deepEqual(await visible(), []);
  await page.evaluate(() => window.answer(null));
  await page.waitForSelector('wi-dashboard:state(ready)');
  assert.deepEqual(await visible(), ['open', 'rich']);
});

test('with scripts off, cloak hides nothing', async (t) => {
  const { visible } = await openCloaked(t, { prepare: (page) => page.setJavaScriptEnabled(false) });
  assert.deepEqual(await visible(), ['open', 'rich', 'shut']);
});
