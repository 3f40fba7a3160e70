import type { Source } from '../../engine/outcome.js';
import { isEmpty, sameJson } from '../../format/json.js';
import { LayoutError } from '../../format/layout-error.js';
import type { Settings, Values } from '../../format/layout.js';
import { elementOf, requireView } from '../../markup/binding.js';
import type { SharedStep, Transaction } from '../../model/change.js';
import type { Direction } from '../../model/history.js';
import type { FormerPlace, Item } from '../../model/item.js';
import { difference, patched } from '../../model/patch.js';
import { userDataOf } from '../../model/user-data.js';
import { flatContains, focusedElement } from '../../platform/flat-tree.js';
import { describePlace } from '../announcements/describe.js';
import { focusFirstOf } from '../focus/move-focus.js';
import { chooseStore } from '../persistence/storage-properties.js';
import { areConnected, nameOfPeer, type Peer } from './peer.js';
import { canLeave, planArrival, planDeparture, type Arrival } from './plans.js';
import { watchSave } from './watch-save.js';
import { showStatus } from './widget-status.js';

/** One of a transfer's two dashboards, and its widget as that was when the two last agreed. */
interface Side {
  readonly peer: Peer;
  widget: Item;
  values: Values;
  userData: Settings;
  formerPlace?: FormerPlace;
}

/** The transfers whose widget is in both dashboards, since the one that got it has yet to save. */
const waiting = new Map<Transfer, AbortController>();

/**
 * The move of a widget from one dashboard to another, which is one undo step in both. An undo or a redo is the same
 * move the other way, so it too deletes the widget only once the other dashboard has saved it.
 */
export class Transfer implements SharedStep {
  #from: Side;
  /** The side that has got the widget last. */
  #to: Side;
  /** Stands for the transfer in both histories. */
  readonly #entry: Transaction[];

  private constructor(from: Side, to: Side) {
    this.#from = from;
    this.#to = to;
    this.#entry = [{ change: { type: 'remove', item: from.widget }, steps: [], shared: this }];
  }

  /** Returns false if the target refuses. */
  static start(source: Peer, widget: Item, target: Peer, arrival: Arrival): boolean {
    if (!Transfer.canStart(source, widget, target)) return false;
    const transfer = new Transfer(sideOf(source, widget), sideOf(target, arrival.widget));
    return transfer.#send(transfer.#from, transfer.#to, arrival);
  }

  /** Whether the source would let the widget go to the target. */
  static canStart(source: Peer, widget: Item, target: Peer): boolean {
    const isWaiting = [...waiting.keys()].some((transfer) =>
      transfer.#sides.some((side) => side.peer === source && side.widget.id === widget.id),
    );
    if (isWaiting || !areConnected(source, target) || !canLeave(widget)) return false;
    return !flatContains(elementOf(widget), target.dashboard);
  }

  involves(peer: Peer): boolean {
    return this.#sides.some((side) => side.peer === peer);
  }

  canInvert(): boolean {
    const [from, to] = this.#sides;
    const widget = widgetOf(to);
    if (!widget || !canLeave(widget) || !areConnected(from.peer, to.peer)) return false;
    if (waiting.has(this)) return !!widgetOf(from)?.isInLayout;
    // The widget that comes back would replace what was written in the one that was closed.
    const { tree } = from.peer.engine;
    const wouldErase =
      from.widget.parent === tree.closed && !sameJson(userDataOf(tree, from.widget), from.userData);
    return !wouldErase && canArrive(from.peer, this.#wayBack());
  }

  invert(direction: Direction): boolean {
    const [to, from] = this.#sides;
    if (!waiting.has(this)) return this.#send(from, to, this.#wayBack(), direction);
    // The dashboard that it goes back to has not let go of it yet, so there is no save to wait for.
    this.#stopWaiting();
    this.#record(from, to, direction);
    this.#tellUser(direction);
    this.#letGo('history');
    return true;
  }

  /** Takes the transfer out of both histories. A widget that is waiting still leaves once it has been saved. */
  forget(): void {
    for (const { peer } of this.#sides) {
      for (const direction of ['undo', 'redo'] as const)
        peer.engine.history.transfer(direction, this.#entry, []);
      peer.dashboard.requestUpdate();
    }
  }

  get #sides(): Side[] {
    return [this.#from, this.#to];
  }

  /** The widget goes back to its former place, with what has been changed in it since. */
  #wayBack(): Arrival {
    const { widget, values, formerPlace } = this.#from;
    // A first track has a meaning only in its own grid.
    const { colstart, ...changes } = difference(this.#to.values, (widgetOf(this.#to) ?? this.#to).values);
    return { widget, values: patched(values, changes), formerPlace };
  }

  #send(from: Side, to: Side, arrival: Arrival, direction?: Direction): boolean {
    const { engine, messages } = to.peer;
    const source = direction ? 'history' : 'user';
    const plan = (): Transaction | undefined => planArrival(engine.tree, arrival);
    const record = (): void => {
      this.#record(from, to, direction);
      for (const side of this.#sides) Object.assign(side, sideOf(side.peer, widgetOf(side) ?? side.widget));
    };
    try {
      if (!this.#apply(to.peer, plan, source, record)) return false;
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
      to.peer.announce(messages.layoutTooLarge);
      to.peer.notices.show({ text: messages.layoutTooLarge });
      return false;
    }
    this.#tellUser(direction);
    this.#waitForSave(source);
    return true;
  }

  #apply(peer: Peer, plan: () => Transaction | undefined, source: Source, onApply?: () => void): boolean {
    const planShared = (): Transaction | undefined => {
      const transaction = plan();
      return transaction && { ...transaction, shared: this, isByUser: source === 'user' };
    };
    return peer.engine.applyShared(planShared, source, onApply);
  }

  #record(from: Side, to: Side, direction?: Direction): void {
    this.#from = from;
    this.#to = to;
    for (const { peer } of this.#sides) {
      if (direction) peer.engine.history.transfer(direction, this.#entry, this.#entry);
      else peer.engine.history.push(this.#entry);
      peer.dashboard.requestUpdate();
    }
  }

  /** Says where the widget is now, and has the focus follow it. */
  #tellUser(direction?: Direction): void {
    const [from, to] = this.#sides;
    const [left, widget] = this.#sides.map(widgetOf);
    if (!widget?.isInLayout) return;
    // A dashboard that is hidden cannot speak.
    const isShown = to.peer.dashboard.checkVisibility();
    const speaker = isShown ? to.peer : from.peer;
    const { inDashboard, moved, isAt, undone, redone } = speaker.messages;
    const name = to.peer.nameOf(widget);
    const place = inDashboard(describePlace(speaker.messages, widget), nameOfPeer(to.peer));
    speaker.announce(
      direction ? { undo: undone, redo: redone }[direction](isAt(name, place)) : moved(name, place),
    );

    const focused = focusedElement();
    if (!isShown || !focused || !left?.view || !flatContains(elementOf(left), focused)) return;
    requireView(widget).flush();
    focusFirstOf(to.peer.dashboard, [widget]);
  }

  #waitForSave(source: Source): void {
    const [from, to] = this.#sides;
    const controller = new AbortController();
    const { signal } = controller;
    waiting.set(this, controller);
    const end = (isSaved = false): void => {
      this.#stopWaiting();
      if (isSaved) this.#letGo(source);
      else this.forget();
    };

    const left = widgetOf(from);
    const text = from.peer.messages.leavesOnceSaved(nameOfPeer(to.peer));
    if (left?.view) signal.addEventListener('abort', showStatus(left, 'leaving', text));
    // After that, either dashboard may show another user's layout.
    for (const { peer } of this.#sides)
      signal.addEventListener(
        'abort',
        peer.engine.cleared.listen(() => end()),
      );
    watchSave(to.peer, to.widget.id, signal, end);
  }

  #stopWaiting(): void {
    waiting.get(this)?.abort();
    waiting.delete(this);
  }

  #letGo(source: Source): void {
    const [from, to] = this.#sides;
    const wouldBeUnstored = !chooseStore(to.peer.dashboard) && !!chooseStore(from.peer.dashboard);
    if (this.#remove(from, source, wouldBeUnstored)) return;
    // A listener or a new lock keeps the widget. The listener may yet remove it itself, so user data stays in both.
    this.forget();
    this.#remove(to, 'history', true);
  }

  /** Returns false if the widget is still open. What was written in it since it was sent is always kept. */
  #remove(side: Side, source: Source, keepsAllUserData: boolean): boolean {
    const { engine } = side.peer;
    const plan = (): Transaction | undefined => {
      const widget = widgetOf(side);
      if (!widget) return undefined;
      const data = userDataOf(engine.tree, widget);
      const keepsUserData = !isEmpty(data) && (keepsAllUserData || !sameJson(data, side.userData));
      side.widget = widget;
      if (widget.isInLayout) side.formerPlace = { parentId: widget.container.id, index: widget.index };
      return planDeparture(engine.tree, widget.id, keepsUserData);
    };
    this.#apply(side.peer, plan, source);
    return !widgetOf(side)?.isInLayout;
  }
}

export function canArrive({ engine }: Peer, arrival: Arrival): boolean {
  try {
    return !!planArrival(engine.tree, arrival);
  } catch (error) {
    if (error instanceof LayoutError) return false;
    throw error;
  }
}

function sideOf(peer: Peer, widget: Item): Side {
  return { peer, widget, values: widget.values, userData: userDataOf(peer.engine.tree, widget) };
}

/** A load may have replaced the item with another that has its id. */
const widgetOf = ({ peer, widget }: Side): Item | undefined => peer.engine.tree.get(widget.id);
