/** All that a user can do in a free grid. It loads once one is shown. */

import { FreeGeometry } from '../../containers/free-grid.js';
import { elementOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { freeColumnOf } from './free-column.js';
import { styles } from './start-corner.styles.js';

export { dragCorner, gridResizeMenuItems, resetSize, resizeByKey } from './free-resize.js';

const withStartCorner = new WeakSet<Element>();

/** Call whenever the column has rendered, since it may have new widgets. */
export function enableGestures(column: Item): void {
  const grid = freeColumnOf(column);
  if (!grid) return;
  grid.geometryFor = (view) => new FreeGeometry(view, grid);
  for (const widget of column.visibleChildren) addStartCorner(elementOf(widget));
}

/** It goes after the widget's own corner, which is put straight after the footer whenever there is one. */
function addStartCorner(widget: HTMLElement): void {
  const root = !withStartCorner.has(widget) && widget.shadowRoot;
  const before = root && (root.querySelector('.corner') ?? root.querySelector('.footer'));
  if (!before) return;
  const corner = Object.assign(document.createElement('div'), { className: 'corner start' });
  corner.part.add('corner', 'start-corner');
  before.after(corner);
  adoptStyles(root, styles);
  withStartCorner.add(widget);
}
