import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatWidth, parseWidth } from '../../format/widths.js';
import { elementOf, viewOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { shadowOf } from '../../platform/shadow.js';
import { toAsciiNumbers } from '../../primitives/ascii-numbers.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import type { Services } from '../services.js';
import { widthFieldStyles } from './resize.styles.js';

/** The text that the user has typed into a column's field, until it is applied. */
const drafts = new WeakMap<Item, { text: string; isInvalid?: boolean }>();

/** The field for a column's width, and its error message if it has one. */
export function widthField(
  host: Services<'messages' | 'nameOf' | 'commit'>,
  column: Item,
): [field: TemplateResult, error: TemplateResult | typeof nothing] {
  const { messages } = host;
  const draft = drafts.get(column);

  const apply = (): void => {
    const text = drafts.get(column)?.text;
    if (text === undefined) return;
    const width = parseWidth(toAsciiNumbers(text));
    const row = column.parent;
    const isEmpty = !text.trim();
    if (width || isEmpty) drafts.delete(column);
    else drafts.set(column, { text, isInvalid: true });
    // As with a heading, an empty field restores the default.
    if (isEmpty && row) host.commit({ type: 'edit', item: column, patch: { width: undefined } });
    if (width && row) {
      const widths = row.children.map((other) => (other === column ? width : other.width));
      host.commit({ type: 'setWidths', item: row, widths });
    }
    viewOf(column)?.refresh();
  };
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') apply();
    if (event.key !== 'Escape' || !drafts.delete(column)) return;
    event.preventDefault();
    viewOf(column)?.refresh();
  };

  adoptStyles(shadowOf(elementOf(column)), widthFieldStyles);
  return [
    html`<input
      class="width"
      part="width-field"
      dir="ltr"
      tabindex="-1"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-label=${messages.widthField(host.nameOf(column))}
      aria-describedby=${draft?.isInvalid ? 'error' : nothing}
      aria-invalid=${!!draft?.isInvalid}
      .value=${live(draft?.text ?? formatWidth(column.width))}
      @input=${(event: Event) => drafts.set(column, { text: (event.target as HTMLInputElement).value })}
      @blur=${() => queueMicrotask(apply)}
      @keydown=${keyDown}
    />`,
    // A screen reader says "blank" for an alert that appears empty.
    draft?.isInvalid ? html`<div id="error" role="alert">${messages.badWidth}</div>` : nothing,
  ];
}
