import type { ReactiveController, ReactiveElement } from 'lit';
import { scaleOf, screenBoxOf } from '../../platform/screen-pixels.js';
import { queryShadow, shadowOf } from '../../platform/shadow.js';
import { WidthObserver } from '../../platform/width-observer.js';
import { keepTabStopVisible } from '../../ui/toolbar-keys.js';

/** The buttons that may move into the More menu, in the order in which they stay. */
const PRIORITY = ['gallery', 'outline', 'undo', 'toolbox', 'editing', 'redo', 'columns'];

/** A button that is switched on stays before all others, so that one tap switches it off again. */
const IS_ON = '[aria-pressed=true], [aria-controls]';

/**
 * Keeps the toolbar on one line. First the save state becomes an icon, and then buttons get `hidden`. The host page's
 * own controls cannot go in a menu, so they get a second line if they need over half of the first.
 */
export class OneLine implements ReactiveController {
  readonly #toolbar: ReactiveElement;
  readonly #observer = new WidthObserver(() => this.#fit());
  /** What the last fit depended on, besides the width. */
  #contents?: string;

  constructor(toolbar: ReactiveElement) {
    this.#toolbar = toolbar;
    toolbar.addController(this);
  }

  /** The buttons that do not fit, in their order on the line. */
  get overflow(): HTMLElement[] {
    return [...shadowOf(this.#toolbar).querySelectorAll<HTMLElement>('[role=toolbar] > [hidden]')];
  }

  /** The button itself, or the More button if it does not fit. */
  visibleFor(button: HTMLElement): HTMLElement {
    return button.hidden ? queryShadow(this.#toolbar, '[part~=more-button]') : button;
  }

  hostConnected(): void {
    this.refit();
    // A web font changes the widths of the labels.
    document.fonts.addEventListener('loadingdone', this.refit);
  }

  hostUpdated(): void {
    const root = shadowOf(this.#toolbar);
    const buttons = [...root.querySelectorAll('[role=toolbar] > *, .draft')];
    const labels = root.querySelector<HTMLElement>('.state')?.dataset.labels;
    const contents = [labels, ...buttons.map((button) => [button.textContent, button.matches(IS_ON)])].join();
    if (contents !== this.#contents) this.refit();
    this.#contents = contents;
  }

  hostDisconnected(): void {
    this.#observer.observe(undefined);
    document.fonts.removeEventListener('loadingdone', this.refit);
  }

  /** Fits the line before the next paint. Measuring at once would force a layout of the whole dashboard. */
  readonly refit = (): void => {
    const { isConnected, shadowRoot } = this.#toolbar;
    this.#observer.observe(undefined);
    if (isConnected) this.#observer.observe(shadowRoot?.querySelector('.ruler') ?? undefined);
  };

  /** Returns whether that changed the toolbar's size. */
  #fit(): boolean {
    const toolbar = this.#toolbar;
    const root = shadowOf(toolbar);
    const bar = root.querySelector<HTMLElement>('.bar');
    if (!bar?.offsetWidth) return false;
    const sizeBefore = [bar.offsetWidth, bar.offsetHeight].join();
    const focused = root.activeElement;
    const more = queryShadow(toolbar, '[part~=more-button]');
    const buttons = PRIORITY.flatMap((name) => [
      ...root.querySelectorAll<HTMLElement>(`[part~=${name}-button]`),
    ]).sort((a, b) => Number(b.matches(IS_ON)) - Number(a.matches(IS_ON)));

    for (const button of buttons) button.hidden = false;
    bar.classList.remove('compact', 'wraps');
    const gap = parseFloat(getComputedStyle(bar).columnGap) || 0;
    const scale = scaleOf(bar).x;
    const widthOf = (...elements: Element[]): number =>
      elements
        .map((element) => screenBoxOf(element).width / scale)
        .reduce((sum, width) => sum + (width && width + gap), 0);
    const staying = [...root.querySelectorAll('[part~=edit-button], .draft')];
    const state = [...root.querySelectorAll('.state')];
    const own = widthOf(...queryShadow<HTMLSlotElement>(toolbar, 'slot').assignedElements({ flatten: true }));
    const needed = widthOf(...buttons, more, ...staying, ...state) + own - gap;
    // Where the toolbar is as wide as its content, this makes it ask for room for the hidden buttons too.
    queryShadow(toolbar, '.ruler').style.gridTemplateColumns = `minmax(0, ${Math.ceil(needed)}px)`;

    const width = screenBoxOf(bar).width / scale;
    if (needed > width + 0.5) {
      const wraps = own > width / 2;
      bar.classList.add(wraps ? 'wraps' : 'compact');
      let room = width + gap - widthOf(more, ...staying) - (wraps ? 0 : own + widthOf(...state));
      // A button that the host page's CSS hides has no width, and must not appear in the menu.
      const overflow = buttons.filter((button) => widthOf(button) && (room -= widthOf(button)) < 0);
      for (const button of overflow) Object.assign(button, { hidden: true, tabIndex: -1 });
      if (overflow.some((button) => button === focused)) more.focus({ preventScroll: true });
    }
    keepTabStopVisible(root);
    return [bar.offsetWidth, bar.offsetHeight].join() !== sizeBefore;
  }
}
