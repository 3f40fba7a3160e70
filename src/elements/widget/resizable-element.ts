import { property } from 'lit/decorators/property.js';
import type { TypeSize } from '../../features/widget-types/definition.js';
import { quote } from '../../format/layout-error.js';
import { parsePixels, parseSpan } from '../../format/sizes.js';
import { warnOnce } from '../../platform/warn.js';
import { CollapsibleElement } from '../base/collapsible-element.js';

type SizeInput = number | string | false | null | undefined;

/** The properties that set a widget's size. */
export abstract class ResizableElement extends CollapsibleElement {
  /** Keeps the widget's `height`, `colspan` and `rowspan` from being changed. */
  @property({ type: Boolean, attribute: 'no-resize', reflect: true, useDefault: true }) noResize = false;

  #minWidth?: number;
  #minHeight?: number;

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
    return this.#orFromType('minWidth', this.#minWidth);
  }

  set minWidth(minWidth: SizeInput) {
    this.#minWidth = this.#read(minWidth, parsePixels, 'a min-width. Use a number of px.');
  }

  /** In px. It is never shorter unless it is collapsed, whatever its `height`, its content or `fill` would give it. */
  @property({ attribute: 'min-height' })
  get minHeight(): number | null {
    return this.#minHeight ?? null;
  }

  set minHeight(minHeight: SizeInput) {
    this.#minHeight = this.#read(minHeight, parsePixels, 'a min-height. Use a number of px.');
  }

  /** A `null` is an override, and so replaces the type's size too. */
  #orFromType(key: keyof TypeSize, size: number | null | undefined): number | null {
    const { type } = this.binding.defaults;
    return (size === undefined && type ? this.context?.types.sizeOf(type)[key] : size) ?? null;
  }

  #read(value: SizeInput, parse: typeof parseSpan, expected: string): number | undefined {
    const size = parse(value);
    if (size === undefined) warnOnce(this, `${quote(value)} is not ${expected}`);
    return size ?? undefined;
  }
}
