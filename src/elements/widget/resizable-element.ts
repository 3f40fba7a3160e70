import { quote } from '../../format/layout-error.js';
import { parsePixels, parseSpan, SIZES, type SizeKey } from '../../format/sizes.js';
import { warnOnce } from '../../platform/warn.js';
import { property } from '../../ui/property.js';
import { CollapsibleElement } from '../base/collapsible-element.js';

type SizeInput = number | string | false | null | undefined;

/** The properties that set a widget's size. */
export abstract class ResizableElement extends CollapsibleElement {
  /** Keeps the widget's `height`, `colspan` and `rowspan` from being changed. */
  @property({ type: Boolean, attribute: 'no-resize', reflect: true, useDefault: true }) noResize = false;

  /** The sizes that only the host page sets, and that no layout saves. */
  readonly #limits: Partial<Record<SizeKey, number>> = {};

  /**
   * A height in px, within which the body scrolls. Without one of its own or its type's, the widget is as tall as its content. In a grid, it
   * also stretches to the tallest widget on its line.
   */
  @property()
  get height(): number | null {
    return this.#orFromType('height', this.binding.value('height'));
  }

  set height(height: SizeInput) {
    this.setDefault('height', this.#read(height, parsePixels, 'a height. Use a number of px.'));
  }

  /** How many of a grid's tracks it takes. By default its type's, else 1, or a third of the tracks if there are more than 6. */
  @property()
  get colspan(): number | null {
    return this.#orFromType('colspan', this.binding.value('colspan'));
  }

  set colspan(colspan: SizeInput) {
    this.setDefault('colspan', this.#read(colspan, parseSpan, 'a colspan. Use a whole number from 1.'));
  }

  /** In a free grid, its first track, from 1. Without one it takes the highest place that fits. */
  @property()
  get colstart(): number | null {
    return this.binding.value('colstart') ?? null;
  }

  set colstart(colstart: SizeInput) {
    this.setDefault('colstart', this.#read(colstart, parseSpan, 'a colstart. Use a whole number from 1.'));
  }

  /** How many of a grid's lines it takes, from 1 to 12. */
  @property()
  get rowspan(): number | null {
    return this.binding.value('rowspan') ?? null;
  }

  set rowspan(rowspan: SizeInput) {
    this.setDefault('rowspan', this.#read(rowspan, parseSpan, 'a rowspan. Use a whole number from 1.'));
  }

  /** In px. The user cannot make it narrower, and a grid's line breaks before it would be. By default it is its type's. */
  @property({ attribute: 'min-width' })
  get minWidth(): number | null {
    return this.#orFromType('minWidth');
  }

  set minWidth(value: SizeInput) {
    this.#setLimit('minWidth', value, 'a min-width');
  }

  /** In px. It is never shorter unless it is collapsed, whatever its `height`, its content or `fill` would give it. */
  @property({ attribute: 'min-height' })
  get minHeight(): number | null {
    return this.#orFromType('minHeight');
  }

  set minHeight(value: SizeInput) {
    this.#setLimit('minHeight', value, 'a min-height');
  }

  /** The most tracks that it takes, by a resize or by `justify`. By default it is its type's. */
  @property({ attribute: 'max-colspan' })
  get maxColspan(): number | null {
    return this.#orFromType('maxColspan');
  }

  set maxColspan(value: SizeInput) {
    this.#setLimit('maxColspan', value, 'a max-colspan');
  }

  /** In px. It is never taller unless it is maximised, and its body scrolls. By default it is its type's. */
  @property({ attribute: 'max-height' })
  get maxHeight(): number | null {
    return this.#orFromType('maxHeight');
  }

  set maxHeight(value: SizeInput) {
    this.#setLimit('maxHeight', value, 'a max-height');
  }

  /** The shape of its body, such as `16/9`, which reads back as a number. Its height then follows its width. By default it is its type's. */
  @property({ attribute: 'aspect-ratio' })
  get aspectRatio(): number | null {
    return this.#orFromType('aspectRatio');
  }

  set aspectRatio(value: SizeInput) {
    this.#setLimit('aspectRatio', value, 'an aspect-ratio');
  }

  /** In px. It is hidden while the dashboard is narrower than this. By default it is its type's. */
  @property({ attribute: 'hide-below' })
  get hideBelow(): number | null {
    return this.#orFromType('hideBelow');
  }

  set hideBelow(value: SizeInput) {
    this.#setLimit('hideBelow', value, 'a hide-below');
  }

  /** A `null` is an override, and so replaces the type's size too. */
  #orFromType(key: SizeKey, size: number | null | undefined = this.#limits[key]): number | null {
    const { type } = this.binding.defaults;
    return (size === undefined && type ? this.context?.types.sizeOf(type, key) : size) ?? null;
  }

  #setLimit(key: SizeKey, value: SizeInput, name: string): void {
    const { parse, expected } = SIZES[key];
    this.#limits[key] = this.#read(value, parse, `${name}. Use ${expected}.`);
  }

  #read(value: SizeInput, parse: typeof parseSpan, expected: string): number | undefined {
    const size = parse(value);
    if (size === undefined) warnOnce(this, `${quote(value)} is not ${expected}`);
    return size ?? undefined;
  }
}
