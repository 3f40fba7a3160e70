import { Board } from '../../dom/board.js';
import type { Change } from '../../layout/change.js';
import type { Item } from '../../layout/item.js';
import { en, type Messages } from '../../locales/en.js';
import { contexts, type Context } from '../shared/context.js';
import type { WiDashboard } from './dashboard.js';
import { Dragging } from './dragging.js';
import { Selection } from './selection.js';
import { Stacking } from './stacking.js';

/** Puts a dashboard's controllers together, and lets its items reach them. */
export class DashboardContext implements Context {
  readonly dashboard: WiDashboard;
  readonly board: Board;
  readonly selection: Selection;
  readonly dragging: Dragging;
  readonly messages: Messages = en;

  readonly #stacking: Stacking;

  constructor(dashboard: WiDashboard) {
    this.dashboard = dashboard;
    this.board = new Board(dashboard, () => dashboard.requestUpdate());
    contexts.set(this.board, this);
    this.selection = new Selection(this);
    this.dragging = new Dragging(this);
    this.#stacking = new Stacking(dashboard, () => this.board.refreshAll('row', 'column'));
  }

  get isEditable(): boolean {
    return !this.dashboard.readonly && !this.dashboard.deferHydration;
  }

  get isStacked(): boolean {
    return this.#stacking.isStacked;
  }

  nameOf(item: Item): string {
    const { messages } = this;
    if (item.kind === 'widget') return item.shown('heading') || messages.widget;
    const number = (item.parent?.visibleChildren.indexOf(item) ?? 0) + 1;
    if (item.kind === 'page') return item.shown('label') || messages.pageName(number);
    return item.kind === 'row' ? messages.rowName(number) : messages.columnName(number);
  }

  commit(change: Change): boolean {
    return !this.dashboard.deferHydration && this.board.changes.commit(change, 'user');
  }

  async remove(item: Item): Promise<void> {
    const { dashboard, messages, board } = this;
    if (dashboard.confirmRemove) {
      const { confirm } = await import('../shared/confirm.js');
      const title = messages.confirmRemove(this.nameOf(item));
      if (!(await confirm(dashboard.shadowRoot!, { title, yes: messages.remove, no: messages.cancel })))
        return;
    }
    // Had it been closed while the dialog was open, removing it again would drop it for good.
    if (board.tree.isLive(item) && item.view) this.commit({ kind: 'remove', item });
  }

  followSelected(item: Item): void {
    this.selection.follow(item);
  }
}
