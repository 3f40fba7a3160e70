import { settled } from '../../harness/index.js';
import { same, textOf } from '../same.js';
import { CALLS } from './calls.js';
import { HIDING, PAGE_EDITS } from './page-edits.js';

const INTERRUPTIONS = { ...CALLS, ...PAGE_EDITS, ...HIDING };

/** One drag or keyboard move, from just before its lifting to its end, and what may come between. */
export class Gesture {
  events = [];

  #session;
  #id;
  #listeners = new AbortController();

  constructor(session, id) {
    this.#session = session;
    this.#id = id;
    const note = ({ type, detail }) => this.events.push(detail.canceled ? 'canceled' : type);
    for (const type of ['movestart', 'moveend']) {
      session.board.addEventListener(type, note, { signal: this.#listeners.signal });
    }
  }

  get isUnderWay() {
    return this.events.length === 1;
  }

  /** Runs another command in the middle. Returns whether that did anything. */
  async interrupt(step) {
    const session = this.#session;
    const { board, model } = session;
    const [before, page] = [this.#whereabouts(), model.surface.id];
    const element = session.element(this.#id);
    const records = [];
    const observer = new MutationObserver((more) => records.push(...more));
    observer.observe(board, { childList: true, subtree: true });
    const done = await INTERRUPTIONS[step.name](session, step);
    await settled();
    observer.disconnect();
    session.check();

    const hasLeftPage = !!page && page !== model.surface.id;
    // Focus does not outlast every move of a node, nor a widget made at run time every load.
    const wasTouched = records.some(({ removedNodes }) =>
      [...removedNodes].some((node) => node.contains(element)),
    );
    if (step.name === 'reattach' || hasLeftPage || before !== this.#whereabouts()) {
      same(this.events, ['movestart', 'canceled'], 'the events of a move that cannot go on');
    } else if (!wasTouched) {
      same(this.events, ['movestart'], 'the events of a move that can go on');
    }
    return done;
  }

  /** `act` ends the gesture. `land` makes a drop's change in the model, and returns false on a refusal. */
  async end(act, land?) {
    const session = this.#session;
    const { model } = session;
    const drops = this.isUnderWay && !!land;
    let allowed = false;
    const changed = await session.change(async () => {
      const before = textOf(model.state);
      await act();
      allowed = drops && session.predict(land);
      return textOf(model.state) !== before;
    });
    this.#listeners.abort();
    same(this.events, ['movestart', allowed ? 'moveend' : 'canceled'], 'the events of the move');
    same(tracesIn(session), [], 'what the move has left behind');
    return changed;
  }

  /** The item's container, while it can be seen and moved there. */
  #whereabouts() {
    const { model } = this.#session;
    const item = model.get(this.#id);
    if (!item) return model.state.closed.some(({ widget }) => widget.id === this.#id) ? 'closed' : 'nowhere';
    return movable(model, item.kind).includes(item) ? `in ${model.parentOf(item).id}` : 'stuck';
  }
}

const TRACES = [':state(lifted)', ':state(droppable)', ':state(drop-target)', '.shield'];

/** It looks in what the page took out too, which may be put back. */
function tracesIn({ board, withdrawn }) {
  const roots = [board, board.shadowRoot, ...withdrawn];
  return TRACES.flatMap((trace) =>
    [
      ...withdrawn.filter((root) => root.matches(trace)),
      ...roots.flatMap((root) => [...root.querySelectorAll(trace)]),
    ].map(({ itemId = '' }) => itemId + trace),
  );
}

/** The items of a kind that a person can see. When every page is hidden there are none. */
export const onShow = (model, kind) => (model.isHidden(model.surface) ? [] : model.shown(kind));

export const movable = (model, kind) => onShow(model, kind).filter((item) => !model.isPinned(item));

/** Rows and columns have grips and splitters only while the dashboard is being edited. */
export async function prepare({ board }, editing = false) {
  board.editing = editing;
  scrollTo(0, 0);
  await settled();
}

export function isInReach(element) {
  const { top, bottom, width } = element.getBoundingClientRect();
  return width > 200 && top >= 0 && bottom < innerHeight - 100;
}
