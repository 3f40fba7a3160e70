import { expect } from '@open-wc/testing';
import {
  afterTest,
  click,
  dashboard,
  drag,
  frames,
  isCollected,
  isFlatSuite,
  markupOf,
  mount,
  part,
  recordEvents,
  settled,
  until,
  watchGlobalListeners,
  watchTimers,
} from '../harness/index.js';
import { MOVED } from './expected-events.js';

const SORTABLE_EVENTS = [
  'choose',
  'unchoose',
  'start',
  'end',
  'add',
  'update',
  'sort',
  'remove',
  'filter',
  'clone',
  'change',
  'move',
  'spill',
];

function recordMutations(target: Node) {
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(target, { subtree: true, childList: true, attributes: true, characterData: true });
  afterTest(() => observer.disconnect());
  return records;
}

/** Drags in a dashboard that the harness has no reference to, removes it, and returns a weak reference. */
async function useAndRemove(when: 'after' | 'during') {
  const wrapper = mount(`<div><wi-dashboard>${markupOf('news | map')}</wi-dashboard></div>`);
  await settled();
  const reference = new WeakRef(wrapper.firstElementChild!);
  const held = await drag('news').hold();
  await held.below('map');
  if (when === 'during') wrapper.replaceChildren();
  await held.release();
  wrapper.replaceChildren();
  return reference;
}

describe('the side effects of a drag', () => {
  it('include no events from the drag library', async () => {
    const board = await dashboard('news mail | map');
    const names = [...new Set([...SORTABLE_EVENTS, ...MOVED, 'toggle', 'beforetoggle'])];
    const logs = [window, board].map((target) => recordEvents(target, names));
    const captured: string[] = [];
    for (const name of names) board.addEventListener(name, () => captured.push(name), true);
    await drag('news').below('map');
    expect([...logs, captured]).to.deep.equal([MOVED, MOVED, MOVED]);
  });

  it('include no DOM mutation until the drop, which moves one node', async () => {
    await dashboard('news mail | map | notes');
    const records = recordMutations(document);
    const held = await drag('news').hold();
    await held.above('map');
    await held.below('notes');
    expect(records.map(({ type, target }) => `${type} of ${target.nodeName}`)).to.deep.equal([]);

    await held.release();
    const ids = (nodes: NodeList) => [...nodes].map((node) => (node as Element).id);
    expect(records.map((record) => [ids(record.removedNodes), ids(record.addedNodes)])).to.deep.equal(
      isFlatSuite
        ? []
        : [
            [['news'], []],
            [[], ['news']],
          ],
    );
  });

  it('do not change the `user-select` that the page set on its body', async () => {
    const { style } = document.body;
    style.setProperty('-webkit-user-select', 'text');
    afterTest(() => document.body.removeAttribute('style'));
    const { cssText } = style;
    await dashboard('news | map');
    await drag('news').below('map');
    await click(part('map', 'heading'));
    expect(document.body.style.cssText).to.equal(cssText);
  });

  it('include no timer or animation frame after the drop', async () => {
    const pending = watchTimers();
    await dashboard('news mail | map');
    await drag('news').below('map');
    await click(part('mail', 'heading'));
    await until(() => pending.size === 0);
    for (let frame = 0; frame < 10; frame++) {
      await frames(1);
      expect([...pending]).to.deep.equal([]);
    }
  });

  for (const when of ['after', 'during'] as const) {
    describe(`when the dashboard is removed ${when} it`, () => {
      it('leaves no listener, timer, element or style in the page', async () => {
        // Loading the engine adds listeners of its own, once for the page.
        await useAndRemove('after');
        const nodes = document.querySelectorAll('*').length;
        const listeners = watchGlobalListeners();
        const pending = watchTimers();
        await useAndRemove(when);
        await until(() => pending.size === 0);

        expect(listeners()).to.deep.equal([]);
        expect(document.querySelectorAll('*').length, 'all but the empty wrapper').to.equal(nodes + 1);
        expect(document.adoptedStyleSheets).to.deep.equal([]);
        expect(document.body.style.cssText + document.documentElement.style.cssText).to.equal('');
      });

      it('lets the dashboard be garbage-collected', async () => {
        const reference = await useAndRemove(when);
        // The browser remembers the last nodes that the mouse was over and pressed.
        await click(mount('<button>Elsewhere</button>'));
        expect(await isCollected(reference)).to.equal(true);
      });
    });
  }
});
