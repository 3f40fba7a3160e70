import type { ReactiveController } from 'lit';
import '../../locales/en.js';
import type { Item } from '../../model/item.js';
import type { MenuGroup } from '../../ui/menu.js';
import type { DragAway, DragInProgress } from '../drag/pointer-drag.js';
import { dragToPeers } from './drag-to-peers.js';
import { groupOf, nameOfPeer, peers, type Peer } from './peer.js';
import { arrivalOf } from './plans.js';
import { canArrive, Transfer } from './transfer.js';

/** Lets a dashboard exchange widgets with the others that have the same `connect`. */
export class Connection implements ReactiveController {
  readonly #host: Peer;

  constructor(host: Peer) {
    this.#host = host;
    host.dashboard.addController(this);
    // The next layout may be another user's, and an undo in another dashboard must not reach it.
    host.engine.cleared.listen(() => this.#forgetTransfers());
  }

  hostConnected(): void {
    peers.add(this.#host);
  }

  hostDisconnected(): void {
    peers.delete(this.#host);
    // A dashboard that is only being moved is back by then.
    queueMicrotask(() => peers.has(this.#host) || this.#forgetTransfers());
  }

  /** One item for each dashboard that the widget can go to. */
  menuItems(widget: Item): MenuGroup {
    const host = this.#host;
    return groupOf(host).map((target) => {
      const arrival = Transfer.canStart(host, widget, target) && arrivalOf(widget, target);
      if (!arrival || !canArrive(target, arrival)) return undefined;
      const act = (): void => {
        // The widget may have been edited while its menu was open.
        const latest = widget.view && arrivalOf(widget, target);
        if (latest) Transfer.start(host, widget, target, latest);
      };
      return { label: host.messages.moveToDashboard(nameOfPeer(target)), act };
    });
  }

  dragAway(drag: DragInProgress): DragAway | undefined {
    return this.#host.dashboard.connect ? dragToPeers(this.#host, drag) : undefined;
  }

  #forgetTransfers(): void {
    for (const { engine } of peers) {
      for (const [{ shared }] of [...engine.history.entries('undo'), ...engine.history.entries('redo')])
        if (shared instanceof Transfer && shared.involves(this.#host)) shared.forget();
    }
  }
}
