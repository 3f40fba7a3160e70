import type { Item } from '../../model/item.js';
import { canResize } from '../../model/locks.js';
import { collapsedSectionAround } from '../../model/sections.js';
import type { MenuGroup } from '../../ui/menu.js';
import type { Services } from '../services.js';
import { ColumnSizes } from './column-sizes.js';
import {
  canBeTaller,
  changeHeightBy,
  hasAutomaticHeight,
  HEIGHT_STEP,
  setHeight,
  takesHeight,
  type HeightHost,
} from './height.js';

export type ResizeMenuHost = HeightHost & Services<'messages' | 'isStacked'>;

/** How much Wider and Narrower change a column, in px. */
const STEP = 40;

export const resizeMenuItems = (host: ResizeMenuHost, item: Item): MenuGroup =>
  item.isWidget ? heightItems(host, item) : widthItems(host, item);

function heightItems(host: ResizeMenuHost, widget: Item): MenuGroup {
  const { messages } = host;
  if (!takesHeight(widget) || !canResize(widget)) return [];
  return [
    canBeTaller(widget) && { label: messages.taller, act: () => changeHeightBy(host, widget, HEIGHT_STEP) },
    { label: messages.shorter, act: () => changeHeightBy(host, widget, -HEIGHT_STEP) },
    !hasAutomaticHeight(host, widget) && {
      label: messages.automaticHeight,
      act: () => setHeight(host, widget, null),
    },
  ];
}

/** For a row or a column. */
function widthItems(host: ResizeMenuHost, item: Item): MenuGroup {
  const { messages } = host;
  const row = item.closest('row');
  if (!row || collapsedSectionAround(row) || host.isStacked || row.visibleChildren.length < 2) return [];
  const resize = (newSizes: (sizes: ColumnSizes) => number[]) => (): void => {
    const sizes = new ColumnSizes(host, row);
    sizes.commit(newSizes(sizes));
  };
  return [
    item !== row && { label: messages.wider, act: resize((sizes) => sizes.withColumnWidened(item, STEP)) },
    item !== row && {
      label: messages.narrower,
      act: resize((sizes) => sizes.withColumnWidened(item, -STEP)),
    },
    { label: messages.evenOut, act: resize((sizes) => sizes.equalized()) },
  ];
}
