import { flatContains, flatParent } from '../../platform/flat-tree.js';
import type { Point } from '../../platform/point.js';
import { isOver } from '../drag/drop-area.js';
import type { DragAway, DragInProgress } from '../drag/pointer-drag.js';
import { DropInPeer } from './drop-in-peer.js';
import { groupOf, type Peer } from './peer.js';
import { arrivalOf } from './plans.js';
import { Transfer } from './transfer.js';
import { showStatus } from './widget-status.js';

/** Follows a drag over other dashboards, and shows where the widget would go there, or that it cannot. */
export function dragToPeers(source: Peer, drag: DragInProgress): DragAway {
  const { item: widget, overlay, elementAt } = drag;
  const others = groupOf(source).filter((peer) => peer !== source);
  let over: Element | undefined;
  let drop: DropInPeer | undefined;
  let endRefusal: (() => void) | undefined;

  const peerOf = (element?: Element): Peer | undefined =>
    others.find(({ dashboard }) => dashboard === element);

  const otherDashboardAt = (point: Point): Element | undefined => {
    const { dashboard: own } = source;
    // The boxes are checked first, since a hit test on every move would be slow.
    const isOverPeer = others.some(({ dashboard }) => isOver(dashboard, point));
    if (!isOverPeer && isOver(own, point)) return undefined;
    for (let node = elementAt(point) ?? null; node && node !== own; node = flatParent(node)) {
      if (peerOf(node)) return node;
      // One that is not connected may be a widget's content, or what holds this dashboard.
      const isBeside =
        node.localName === 'wi-dashboard' && !flatContains(node, own) && !flatContains(own, node);
      if (isBeside && !isOverPeer) return node;
    }
    return undefined;
  };

  const enter = (dashboard: Element | undefined): void => {
    drop?.end(false);
    over = dashboard;
    const target = peerOf(dashboard);
    const arrival = target && Transfer.canStart(source, widget, target) && arrivalOf(widget, target);
    drop =
      arrival && target.engine.tree.host.canAdd(arrival.widget)
        ? new DropInPeer(target, arrival.widget, drag, (place) => {
            // The widget's content may have saved something during the drag.
            const { values } = arrivalOf(widget, target) ?? arrival;
            return Transfer.start(source, widget, target, { ...arrival, values, place });
          })
        : undefined;
  };

  const showRefusal = (isRefused: boolean): void => {
    if (isRefused === !!endRefusal) return;
    endRefusal?.();
    endRefusal = isRefused ? showStatus(widget, 'refused', source.messages.cannotMoveHere) : undefined;
    overlay.style.cursor = isRefused ? 'not-allowed' : 'grabbing';
  };

  return {
    targetAt(point, hasScrolled) {
      const dashboard = otherDashboardAt(point);
      if (dashboard !== over) enter(dashboard);
      const hasPlace = !!drop?.moveTo(point, hasScrolled);
      showRefusal(!!dashboard && !hasPlace);
      if (!dashboard) return undefined;
      return hasPlace ? { isElsewhere: true, drop: () => !!drop?.end(true) } : {};
    },
    end() {
      enter(undefined);
      showRefusal(false);
    },
  };
}
