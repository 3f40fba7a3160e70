import { viewOf } from '../../dom/binding.js';
import { Board } from '../../dom/board.js';
import type { Change } from '../../layout/change.js';
import type { Item } from '../../layout/item.js';
import { LayoutError } from '../../layout/layout-error.js';
import type { Messages } from '../../locales/en.js';
import { contexts, type Context } from '../shared/context.js';
import { tools } from '../shared/on-demand.js';
import type { WiWidget } from '../widget/widget.js';
import type { WiDashboard } from './dashboard.js';
import { Dragging } from './dragging.js';
import { Feedback } from './feedback.js';
import { keepFocus } from './focus.js';
import { keepScroll } from './keep-scroll.js';
import { listenForKeys } from './keys.js';
import { Language } from './language.js';
import { Maximizing } from './maximizing.js';
import { Pages } from './pages.js';
import { Persistence } from './persistence.js';
import { Selection } from './selection.js';
import { Stacking } from './stacking.js';
import { Types } from './types.js';

/** Puts a dashboard's controllers together, and lets its items reach them. */
export class DashboardContext implements Context {
  readonly dashboard: WiDashboard;
  readonly board: Board;
  readonly selection: Selection;
  readonly maximizing: Maximizing;
  readonly dragging: Dragging;
  readonly feedback: Feedback;
  readonly language: Language;
  readonly persistence: Persistence;
  readonly pages: Pages;
  readonly types: Types;

  readonly #stacking: Stacking;

  constructor(dashboard: WiDashboard) {
    this.dashboard = dashboard;
    this.board = new Board(dashboard, () => dashboard.requestUpdate());
    contexts.set(this.board, this);
    this.types = new Types(this);
    this.pages = new Pages(this);
    this.selection = new Selection(this);
    this.maximizing = new Maximizing(this);
    this.dragging = new Dragging(this);
    this.feedback = new Feedback(this);
    this.language = new Language(dashboard, () => this.board.refreshAll());
    this.#stacking = new Stacking(dashboard, () => this.board.refreshAll('row', 'column'));
    this.persistence = new Persistence(this);
    // Whatever serves the dashboard renders when it does.
    this.board.watch(() => dashboard.requestUpdate());
    keepFocus(this.board);
    keepScroll(this.board);
    listenForKeys(this);
  }

  get messages(): Messages {
    return this.language.messages;
  }

  get isEditable(): boolean {
    return !this.dashboard.readonly && !this.dashboard.deferHydration;
  }

  get isEditing(): boolean {
    return this.isEditable && this.dashboard.editing && !!tools.module;
  }

  get isStacked(): boolean {
    return this.#stacking.isStacked;
  }

  nameOf(item: Item, number?: number): string {
    const { messages } = this;
    if (item.kind === 'widget')
      return (viewOf(item)?.element as WiWidget | undefined)?.heading || messages.widget;
    // The item of a load or a reset is the whole dashboard.
    if (item.kind === 'other') return '';
    const label = item.kind === 'page' && item.shown('label');
    if (label) return label;
    number ??= (item.parent?.visibleChildren.indexOf(item) ?? 0) + 1;
    return messages[`${item.kind}Name`](number);
  }

  commit(change: Change): boolean {
    try {
      return !this.dashboard.deferHydration && this.board.changes.commit(change, 'user');
    } catch (error) {
      // A method throws this to its caller. A person has to be told.
      if (!(error instanceof LayoutError)) throw error;
      this.announce(this.messages.layoutTooLarge);
      this.feedback.notify({ text: this.messages.layoutTooLarge });
      return false;
    }
  }

  remove(item: Item): void {
    const { dashboard, messages, board } = this;
    const remove = (confirmed: boolean): void => {
      // Had it been closed while the dialog was open, removing it again would drop it for good.
      if (confirmed && board.tree.isLive(item) && item.view) this.commit({ kind: 'remove', item });
    };
    if (!dashboard.confirmRemove) return remove(true);
    const question = {
      title: messages.confirmRemove(this.nameOf(item)),
      yes: messages.remove,
      no: messages.cancel,
    };
    tools.use(({ confirm }) => void confirm(dashboard.shadowRoot!, question).then(remove));
  }

  announce(text: string): void {
    this.feedback.announce(text);
  }
}
