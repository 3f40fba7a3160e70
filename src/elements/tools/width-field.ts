import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { viewOf } from '../../dom/binding.js';
import type { Item } from '../../layout/item.js';
import { formatWidth, parseWidth } from '../../layout/widths.js';
import type { Context } from '../shared/context.js';

/** What has been typed into a column's field and is not yet its width. */
const drafts = new WeakMap<Item, { text: string; refused?: boolean }>();

/** The field for a column's width, and the place for what is wrong with it. */
export function widthField(context: Context, column: Item): [field: TemplateResult, problem: TemplateResult] {
  const { messages } = context;
  const draft = drafts.get(column);

  const apply = (): void => {
    const text = drafts.get(column)?.text;
    if (text === undefined) return;
    const width = parseWidth(text);
    const row = column.parent;
    if (width) drafts.delete(column);
    else drafts.set(column, { text, refused: true });
    if (width && row) {
      const widths = row.children.map((other) => (other === column ? width : other.width));
      context.commit({ kind: 'resize', item: row, widths });
    }
    viewOf(column)?.refresh();
  };
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') apply();
    if (event.key !== 'Escape' || !drafts.delete(column)) return;
    event.preventDefault();
    viewOf(column)!.refresh();
  };

  return [
    html`<input
      class="width"
      part="width-field"
      dir="ltr"
      tabindex="-1"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-label=${messages.widthOf(context.nameOf(column))}
      aria-describedby="problem"
      aria-invalid=${!!draft?.refused}
      .value=${live(draft?.text ?? formatWidth(column.width))}
      @input=${(event: Event) => drafts.set(column, { text: (event.target as HTMLInputElement).value })}
      @blur=${() => queueMicrotask(apply)}
      @keydown=${keyDown}
    />`,
    html`<div id="problem" role="alert">${draft?.refused ? messages.badWidth : ''}</div>`,
  ];
}
