import type { PointerType } from './actions.js';
import { press } from './keyboard.js';
import { Pointer, pointIn, type Point } from './pointer.js';
import { elementOf, part, type Target } from './queries.js';
import { frames, settled, until } from './waiting.js';

export interface DragOptions {
  pointer?: PointerType;
  /** The part to take hold of. By default the heading, which is bare header. */
  by?: string;
}

export function isLifted(target: Target) {
  return elementOf(target).matches(':state(lifted)');
}

/** A drag under way. Its moves keep hold of the widget. */
export class HeldDrag {
  constructor(
    readonly widget: Element,
    readonly pointer: Pointer,
  ) {}

  above(target: Target) {
    return this.to(pointIn(elementOf(target), 0.5, 0.25));
  }

  below(target: Target) {
    return this.to(pointIn(elementOf(target), 0.5, 0.75));
  }

  /** To the foot of a column, below all its widgets. */
  into(column: Target) {
    const { x, y } = pointIn(elementOf(column), 0.5, 1);
    return this.to({ x, y: y - 4 });
  }

  to(point: Point) {
    return this.pointer.moveTo(point);
  }

  /** Lets go, and waits for the widget to land. */
  async release() {
    await this.pointer.up();
    await this.#landed();
  }

  /** Presses Escape. The pointer stays down until `release()`. */
  async escape() {
    await press('Escape');
    await this.#landed();
  }

  async #landed() {
    await until(() => !isLifted(this.widget));
    await atRest();
  }
}

/** Waits for the slides and glides of every widget to finish. */
export async function atRest() {
  await settled();
  // Between frames, WebKit can call an animation finished before it has applied the last step.
  await frames(1);
  await until(() => !isAnimating(document));
}

function isAnimating(root: Document | ShadowRoot): boolean {
  const willEnd = (animation: Animation) =>
    animation.playState === 'running' && animation.effect?.getTiming().iterations !== Infinity;
  return (
    root.getAnimations().some(willEnd) ||
    [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && isAnimating(shadowRoot))
  );
}

/** `await drag('news').below('map')` is a whole drag; `await drag('news').hold()` begins one. */
export function drag(target: Target, options: DragOptions = {}) {
  const hold = () => lift(elementOf(target), options);
  const complete = async (move: (held: HeldDrag) => Promise<void>) => {
    const held = await hold();
    await move(held);
    await held.release();
  };
  return {
    hold,
    above: (other: Target) => complete((held) => held.above(other)),
    below: (other: Target) => complete((held) => held.below(other)),
    into: (column: Target) => complete((held) => held.into(column)),
    to: (point: Point) => complete((held) => held.to(point)),
  };
}

async function lift(widget: Element, { pointer: type, by = 'heading' }: DragOptions) {
  // A widget with no grip is locked. The gesture is still made, but nothing is waited for.
  const movable = part(widget, 'grip')?.checkVisibility();
  const handle = part(widget, by);
  handle.scrollIntoView({ block: 'nearest', behavior: 'instant' });

  const pointer = new Pointer(type);
  await pointer.moveTo(pointIn(handle));
  await pointer.down();
  // A finger on a header rests until the widget lifts. On the grip it need not.
  if (type !== 'touch' || by === 'grip') await pointer.moveBy(20, 0, 2);
  // A hand is never quite still, and an engine that loads late needs a move to go on.
  let sway = 1;
  const tremble = () => pointer.moveBy((sway = -sway), 0, 1);
  if (movable) await until(() => isLifted(widget), tremble);
  return new HeldDrag(widget, pointer);
}
