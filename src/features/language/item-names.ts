import type { Messages } from '../../locales/en.js';
import { viewOf } from '../../markup/binding.js';
import type { Item, NodeKind } from '../../model/item.js';

type Namer = (messages: Messages, item: Item, number?: number) => string;

export const numberOf = (item: Item): number => (item.parent?.visibleChildren.indexOf(item) ?? 0) + 1;

const NAMERS: Partial<Record<NodeKind, Namer>> = {
  page: (messages, page, number) => page.value('label') || messages.pageName(number ?? numberOf(page)),
  row: (messages, row, number) => row.value('heading') || messages.rowName(number ?? numberOf(row)),
  column(messages, column, number) {
    const name = messages.columnName(number ?? numberOf(column));
    const row = column.closest('row');
    // "Column 1" is ambiguous when there are several rows.
    const needsRow = row && (row.parent?.visibleChildren.length ?? 0) > 1;
    return needsRow ? messages.columnInRow(name, nameOf(messages, row)) : name;
  },
  // The element's `heading` also covers a draft and the label of the widget's type.
  widget: (messages, widget) =>
    (viewOf(widget)?.element as { heading?: string } | undefined)?.heading || messages.widget,
};

/** The name that the user knows an item by. The root, which is the item of a load or a reset, has none. */
export const nameOf: Namer = (messages, item, number) => NAMERS[item.kind]?.(messages, item, number) ?? '';
