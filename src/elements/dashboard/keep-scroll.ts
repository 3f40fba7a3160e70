import { viewOf } from '../../dom/binding.js';
import type { Board } from '../../dom/board.js';
import { beforeHiding } from '../../dom/move-intact.js';

/** Notes the scroll positions in a widget as it collapses, in case it is moved before it expands. */
export function keepScroll(board: Board): void {
  board.changing.listen(({ action, item }) => {
    const element = action === 'collapse' && viewOf(item)?.element;
    if (element) beforeHiding(element);
  });
}
