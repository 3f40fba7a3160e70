import { html, type ReactiveElement } from 'lit';
import { createCorner } from '../../features/grid/corner.js';
import { hiddenValue, revealMatch } from '../../features/reveal/find-in-page.js';
import { ClonedTree, ROOT } from '../../ui/cloned-tree.js';

// The roles of the frame and the body never change. With none given, Chromium adds them to its accessibility tree
// when the widget is maximised or scrolls, and Orca, which is not told of the new parents, skips the content.
const MARKUP = html`<div part="frame" role="none">
  <div class="body" part="body" role="group">
    <div class="content"><slot></slot></div>
  </div>
  <slot class="footer" part="footer" name="footer"></slot>
</div>`;

const STYLES = ['--_height', 'max-height', '--_ratio', '--_color'];

export interface FrameState {
  classes: (string | false | undefined)[];
  /** Given while the header is deferred. It listens for the frame coming near the screen. */
  deferred?: EventListenerObject;
  isCollapsed: boolean;
  /** Whether a lock keeps it from being expanded. */
  isLocked: boolean;
  /** Whether the body scrolls. It is then a tab stop, named by `heading`. */
  scrolls: boolean;
  heading: string;
  isLoading?: boolean;
  hidesChildren?: boolean;
  /** In px. The content may ask for more, unless the frame is `sized`. */
  leastHeight: number | false;
  maxHeight: number | false | null;
  /** The body's width divided by its height. */
  ratio: number | false | null;
  color?: string;
  hasCorner: boolean;
  header?: HTMLElement;

  // Lit templates, which most widgets have none of.
  aboveBody: unknown;
  loadedContent: unknown;
  resizer: unknown;
}

/** The box in a widget's shadow root, with its header, body and footer. */
export class Frame {
  readonly #widget: ReactiveElement;
  readonly #tree = new ClonedTree(MARKUP);
  #hasFooter = false;
  #header?: HTMLElement;
  #corner?: HTMLElement;
  /** What was last written to the frame's style. */
  #style = STYLES.map(() => '').join();

  constructor(widget: ReactiveElement) {
    this.#widget = widget;
  }

  render(state: FrameState): HTMLElement {
    const tree = this.#tree;
    const { isCollapsed, scrolls } = state;
    tree.update(ROOT, {
      class: `frame ${state.classes.filter(Boolean).join(' ')}`,
      '@contentvisibilityautostatechange': state.deferred,
    });
    tree.update('.body', {
      hidden: isCollapsed,
      tabindex: scrolls && 0,
      'aria-busy': state.isLoading && 'true',
      'aria-label': (scrolls && state.heading) || undefined,
    });
    tree.update('.content', {
      hidden: hiddenValue(isCollapsed, state.isLocked),
      '@beforematch': isCollapsed && revealMatch,
    });
    tree.update('.content > slot', { hidden: state.hidesChildren });
    tree.update('.footer', { hidden: isCollapsed || !this.#hasFooter, '@slotchange': this.#footerChanged });

    tree.render(state.aboveBody, 'before', '.body');
    tree.render(state.loadedContent, 'inside', '.content');
    tree.render(state.resizer, 'inside', ROOT);
    this.#placeHeader(state.header);
    this.#placeCorner(state.hasCorner);
    this.#updateStyle(state);
    return tree.root;
  }

  #placeHeader(header?: HTMLElement): void {
    if (header === this.#header) return;
    this.#header?.remove();
    if (header) this.#tree.root.prepend(header);
    this.#header = header;
  }

  #placeCorner(hasCorner: boolean): void {
    if (hasCorner === !!this.#corner) return;
    this.#corner?.remove();
    this.#corner = hasCorner ? createCorner(this.#widget) : undefined;
    if (this.#corner) this.#tree.find('.footer').after(this.#corner);
  }

  // Through the CSSOM, since a strict CSP forbids a `style` attribute.
  #updateStyle({ leastHeight, maxHeight, ratio, color = '' }: FrameState): void {
    const values = [
      leastHeight && `${leastHeight}px`,
      maxHeight && `${maxHeight}px`,
      ratio && `${ratio}`,
      color,
    ].map((value) => value || '');
    if (values.join() === this.#style) return;
    this.#style = values.join();
    STYLES.forEach((name, index) => this.#tree.root.style.setProperty(name, values[index]));
  }

  readonly #footerChanged = (event: Event): void => {
    this.#hasFooter = (event.currentTarget as HTMLSlotElement).assignedNodes().length > 0;
    this.#widget.requestUpdate();
  };
}
