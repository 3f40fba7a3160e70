import type { ReactiveController } from 'lit';
import type { Context } from '../shared/context.js';
import { tools } from '../shared/on-demand.js';
import type { NoticeOptions } from '../tools/notice.js';

/** Tells a person what came of what they did: aloud, and for a removal in a notice that offers to undo it. */
export class Feedback implements ReactiveController {
  readonly #context: Context;
  #dismiss?: () => void;
  #notice?: NoticeOptions;
  #warning?: NoticeOptions;

  constructor(context: Context) {
    const { dashboard, board } = (this.#context = context);
    dashboard.addController(this);

    // A row or a column is known by its number, so its name is the one that it had before the change.
    let formerName = '';
    const isForPerson = (source: string): boolean => source === 'user' || source === 'history';
    board.changing.listen(({ item, source }) => {
      if (isForPerson(source) && item.parent) formerName = context.nameOf(item);
    });
    board.changed.listen((outcome) => {
      const { action, item, source, from } = outcome;
      // The notice's Undo would now take back some other change.
      if (this.#notice?.undoes && source !== 'store') this.notify(this.#warning);
      if (!isForPerson(source)) return;
      const name = action === 'move' || action === 'remove' ? formerName : context.nameOf(item);
      tools.use(({ describe }) => this.announce(describe(context, outcome, name)));
      if (action !== 'remove' || source !== 'user') return;
      const { removed, closedWidgets } = context.messages;
      // Deleting often follows closing. In the same words, its notice would pass for the one that is still there.
      this.notify({ text: from ? removed(name) : `${closedWidgets}: ${removed(name)}`, undoes: item });
    });
  }

  hostDisconnected(): void {
    this.notify(undefined);
  }

  announce(text: string): void {
    // A new node, so that the same words twice running are spoken twice.
    const line = document.createElement('div');
    line.textContent = text;
    this.#context.dashboard.shadowRoot?.querySelector('.live')?.replaceChildren(line);
  }

  /** Says that something is wrong, in a notice that stays; with nothing, that it no longer is. */
  warn(text: string | undefined): void {
    const wasShown = this.#notice === this.#warning;
    this.#warning = text ? { text, lasting: true } : undefined;
    if (text) this.announce(text);
    if (text || wasShown) this.notify(this.#warning);
  }

  /** Shows a notice in place of the current one, or with nothing takes that away. */
  notify(notice: NoticeOptions | undefined): void {
    this.#dismiss?.();
    this.#dismiss = undefined;
    this.#notice = notice;
    if (!notice) return;
    tools.use(({ showNotice }) => {
      if (notice === this.#notice && this.#context.dashboard.isConnected)
        this.#dismiss = showNotice(this.#context, notice);
    });
  }
}
