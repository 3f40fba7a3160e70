/** All that a user can do in a free grid. It loads once one is shown. */

import { sortAfterArrival } from '../../containers/free-arrival.js';
import { FreeGeometry } from '../../containers/free-grid.js';
import type { Item } from '../../model/item.js';
import { freeColumnOf } from './free-column.js';
import { showStartCorner } from './start-corner.js';

export { dragCorner, gridResizeMenuItems, resetSize, resizeByKey } from './free-resize.js';

/** Call whenever the column has rendered, since it may have new widgets. */
export function enableGestures(column: Item): void {
  const grid = freeColumnOf(column);
  if (!grid) return;
  grid.geometryFor = (view) => new FreeGeometry(view, grid);
  grid.sort = (tree) => sortAfterArrival(tree, column, grid.layout);
  column.visibleChildren.forEach(showStartCorner);
}
