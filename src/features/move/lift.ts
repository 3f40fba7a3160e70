import { rememberScrollIn } from '../../containers/measure.js';
import { frameOf } from '../../markup/binding.js';
import { focusedElement } from '../../platform/flat-tree.js';
import type { Point } from '../../platform/point.js';
import { screenBoxOf, zoomOf, type Scale } from '../../platform/screen-pixels.js';

/** The box of an item's frame at rest. The frame may still be sliding there from its last drop. */
export function boxToLift(element: Element): DOMRect {
  const frame = frameOf(element);
  for (const animation of frame.getAnimations()) animation.finish();
  return screenBoxOf(frame);
}

const LIFTED_STYLES = ['left', 'top', 'width', 'height', 'minHeight', 'scale'];

/**
 * Raises an item's own frame into the top layer, where no ancestor can clip or cover it. The frame keeps its place
 * in the DOM and its size, so its content is not affected. Arguments are in screen px.
 */
export class Lift {
  readonly #frame: HTMLElement;
  readonly #grabbedAt: Point;
  readonly #scale: Scale;
  readonly #zoom: number;
  /** Holds the frame's offset. If a style did, Chromium would sort the whole page into layers again on every move. */
  readonly #offset: Animation;
  /** Set once the frame has been given another width. */
  #restoreScroll?: () => void;

  /** `scale` is the frame's scale before it is lifted. */
  constructor(frame: HTMLElement, { x, y, width, height }: DOMRect, scale: Scale, grabbedAt: Point) {
    this.#frame = frame;
    this.#grabbedAt = grabbedAt;
    this.#scale = scale;
    frame.style.width = `${width / scale.x}px`;
    // Content with `height: 100%` needs a definite height, but only if it had one.
    frame.style[frame.matches('.fills') ? 'height' : 'minHeight'] = `${height / scale.y}px`;
    showWithoutFocus(frame);
    // Showing a popover has computed the styles, and any write before this read would make that happen again.
    const zoom = (this.#zoom = zoomOf(frame));
    this.#offset = frame.animate(null, { fill: 'forwards' });
    // Until the first move it has no keyframes, and the browser may discard such an animation.
    this.#offset.persist();

    Object.assign(frame.style, {
      left: `${x / zoom}px`,
      top: `${y / zoom}px`,
      scale: scale.x === zoom && scale.y === zoom ? '' : `${scale.x / zoom} ${scale.y / zoom}`,
    });
  }

  setWidth(width: number): void {
    this.#restoreScroll ??= rememberScrollIn([this.#frame]);
    this.#frame.style.width = `${width / this.#scale.x}px`;
  }

  moveTo({ x, y }: Point): void {
    const from = this.#grabbedAt;
    const translate = `${(x - from.x) / this.#zoom}px ${(y - from.y) / this.#zoom}px`;
    (this.#offset.effect as KeyframeEffect).setKeyframes([{ translate }, { translate }]);
  }

  /** Puts the frame back in the flow. */
  lower(): void {
    this.#offset.cancel();
    this.#frame.popover = null;
    for (const name of LIFTED_STYLES) Reflect.set(this.#frame.style, name, '');
    this.#restoreScroll?.();
  }
}

/** Showing a popover focuses any `autofocus` field inside it, so this undoes that. */
function showWithoutFocus(frame: HTMLElement): void {
  const focused = focusedElement();
  frame.popover = 'manual';
  frame.showPopover();
  if (focusedElement() === focused) return;
  if (focused) focused.focus({ preventScroll: true });
  else focusedElement()?.blur();
}
