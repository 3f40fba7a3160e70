import { observeSize, unobserveSize } from '../../platform/size-observer.js';
import { keepTabStopVisible } from '../../ui/toolbar-keys.js';

/** Buttons give way until a heading has this much room, in em, or all that it needs. */
const HEADING_ROOM = 7;
/** In px, with one to spare for rounding. */
const HEADING_PADDING = 5;

/** Measures how many buttons a header has room for. A header's height is fixed, so the result cannot resize it. */
export class HeaderFit {
  room = Infinity;

  readonly #onChange: () => void;
  #header?: Element | null;
  #contents?: string;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Measures before the next paint if `contents` differs from the last call's, and whenever the header is resized. */
  observe(header: Element | null, contents?: string): void {
    if (header === this.#header && contents === this.#contents) return;
    if (this.#header) unobserveSize(this.#header);
    this.#header = header;
    this.#contents = contents;
    if (header) observeSize(header, () => this.#measure(header));
  }

  #measure(header: Element): void {
    keepTabStopVisible(header);
    const heading = header.querySelector<HTMLElement>('[part=heading]');
    const controls = header.querySelector<HTMLElement>('.controls');
    // The rename field may have replaced the heading.
    if (!heading || !controls || heading.hidden) return;
    if (this.room === Infinity && !isCut(heading) && !isCut(controls)) return;
    // The host page's CSS may hide some buttons. If none has a width, the header is not displayed.
    const buttons = [...controls.children] as HTMLElement[];
    const buttonWidth = buttons.find(({ offsetWidth }) => offsetWidth)?.offsetWidth;
    if (!buttonWidth) return;

    const needed = Math.min(
      textWidthOf(heading),
      HEADING_ROOM * parseFloat(getComputedStyle(heading).fontSize),
    );
    const room = Math.floor((heading.offsetWidth + controls.offsetWidth - needed) / buttonWidth);
    if (room === this.room) return;
    this.room = room;
    this.#onChange();
  }
}

const isCut = (box: Element): boolean => box.scrollWidth > box.clientWidth;

/** The width that a heading needs. The width of slotted content is not known. */
function textWidthOf(heading: HTMLElement): number {
  if (heading.querySelector('slot')?.assignedNodes().length) return Infinity;
  const range = new Range();
  range.selectNodeContents(heading);
  const share = range.getBoundingClientRect().width / heading.getBoundingClientRect().width;
  return share * heading.offsetWidth + HEADING_PADDING;
}
