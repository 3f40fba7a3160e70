import type { Item } from '../model/item.js';

/** A container's children that are not items, such as a title or a footer. */
export interface StaticChildren {
  above: Element[];
  below: Element[];
}

/** A way to write a dashboard in HTML: it reads the model from the host page, and shows the model there. */
export interface Markup {
  /** Whether the host page's nodes are never moved, and its widgets get no attribute. */
  readonly isFlat: boolean;
  /** The node that shows the dashboard's children. The dashboard renders it in its shadow tree. */
  readonly outlet: HTMLElement;
  /** Marks the markup as possibly changed, and schedules a sync. */
  invalidate(): void;
  /** Applies the host page's own edits to the tree. Returns the items that it moved, or nothing if it made no edit. */
  read(): Set<Item> | undefined;
  /** Puts the nodes of these items where the tree has them, and touches no other node. */
  placeNodes(items: Set<Item>): void;
  /** A change has been shown. */
  changed?(): void;
  /** A renderer has begun to make the DOM match the author's markup again. */
  morphStarted?(): void;
  /** True from then until the next read. */
  readonly isMorphing?: boolean;
  staticChildrenOf(container: Item): StaticChildren;
  /** While this is on, wrappers around a container's items have no box, so that the items can be cells of a grid. */
  flattenWrappers(container: Item, isOn: boolean): void;
}
