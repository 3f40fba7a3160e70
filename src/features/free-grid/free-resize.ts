/** Resizes a widget in a free grid: by either lower corner, by keys and by its menu. */

import type { SizedWidget } from '../../containers/column-layout.js';
import { placedIn } from '../../containers/free-layout.js';
import { defined } from '../../format/json.js';
import type { Values } from '../../format/layout.js';
import '../../locales/en.js';
import { elementOf, requireView, viewOf } from '../../markup/binding.js';
import { saveOrder } from '../../model/free-grid/save.js';
import { settle } from '../../model/free-grid/settle.js';
import { effectiveColspan } from '../../model/grid/grid.js';
import type { Item } from '../../model/item.js';
import { isMoveLocked } from '../../model/locks.js';
import type { Tree } from '../../model/tree.js';
import { isRightToLeft } from '../../platform/flat-tree.js';
import type { Point } from '../../platform/point.js';
import { shadowOf } from '../../platform/shadow.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import type { MenuGroup } from '../../ui/menu.js';
import { describeSize } from '../announcements/describe.js';
import { styles } from '../resize/corner-resize.styles.js';
import {
  canBeTaller,
  hasAutomaticHeight,
  HEIGHT_STEP,
  takesHeight,
  type HeightHost,
} from '../resize/height.js';
import { heightThreshold, trackResize, type ResizeGestureHost } from '../resize/resize-gesture.js';
import type { Services } from '../services.js';
import { freeColumnOf, type FreeColumn } from './free-column.js';
import { FreeSizes, type Tracks } from './free-sizes.js';

type Host = ResizeGestureHost & HeightHost & Services<'messages' | 'nameOf' | 'commit' | 'announce'>;

/** A size for a widget. With no `height` that stays as it is, and null is the content's. */
interface Size extends Tracks {
  height?: number | null;
}

/** One resize of one widget. */
class FreeResize {
  readonly sizes: FreeSizes;

  readonly #host: Host;
  readonly #widget: Item;
  readonly #column: Item;
  readonly #grid: FreeColumn;

  /** There is none if the widget is not shown in a free grid. */
  static of(host: Host, widget: Item): FreeResize | undefined {
    if (!widget.isInLayout || widget.view?.hidden) return undefined;
    render(widget, widget.container);
    const grid = freeColumnOf(widget.container);
    return grid && new FreeResize(host, widget, grid);
  }

  private constructor(host: Host, widget: Item, grid: FreeColumn) {
    this.#host = host;
    this.#widget = widget;
    this.#column = widget.container;
    this.#grid = grid;
    this.sizes = new FreeSizes(grid.layout, widget);
  }

  /** Shows a size, with what it pushes aside. With none, it shows the real layout again. */
  preview(size?: Size): void {
    const order = size && !this.#keepsOrder(size) ? this.sizes.orderWith(size) : undefined;
    viewOf(this.#widget)?.previewSize(
      size && defined({ colspan: size.end - size.start, height: size.height }),
    );
    this.#grid.previewedStarts = order && new Map(order.map(({ widget, box }) => [widget.item, box.start]));
    viewOf(this.#column)?.refresh();
  }

  /** `patch` has the values to save, if they are not simply the size's. Says the values of `keys` afterwards. */
  commit(size: Size, patch = this.#patchFor(size), keys = Object.keys(patch)): void {
    const [host, item, column] = [this.#host, this.#widget, this.#column];
    // The new order depends on the new height, and only the page knows that of content at a new width.
    this.preview(size);
    render(item, column);
    const { layout } = this.#grid;
    const placed = placedIn(layout).map(({ widget, box }) => {
      const colstart = (widget.item === item && patch.colstart) || widget.item.value('colstart');
      return { widget: { ...widget, colstart }, box };
    });
    this.preview();

    const entries = settle(placed, layout);
    const arrange = this.#keepsOrder(size) ? undefined : (tree: Tree) => saveOrder(tree, column, entries);
    const changes = Object.entries(patch).some(([key, value]) => value !== Reflect.get(item.values, key));
    const isAllowed = !changes || host.commit({ type: 'edit', item, patch, arrange });
    // At a limit nothing changes, so say what the size still is.
    if (isAllowed && keys.length) host.announce(describeSize(host.messages, item, host.nameOf(item), keys));
  }

  /** `sideways` is 1 for wider, -1 for narrower, or 0. `distance` moves the lower edge, in px. */
  step(sideways: number, distance: number): void {
    if (distance && !takesHeight(this.#widget)) return;
    const { sizes } = this;
    const size = sideways
      ? sizes.tracksAfterStep(sideways)
      : { ...sizes.box, height: sizes.heightAfterStep(distance) };
    this.commit(size, undefined, [sideways ? 'colspan' : 'height']);
    requestAnimationFrame(() => viewOf(this.#widget)?.element.scrollIntoView({ block: 'nearest' }));
  }

  /** Gives the widget its default height. With an `edge` to move, it gets its default span too, if there is room. */
  reset(edge?: keyof Tracks): void {
    const widget = this.#widget;
    const { sizes } = this;
    const defaultOf = (key: 'colspan' | 'height'): number | null => {
      const value = requireView(widget).defaultValue(key);
      return (value === undefined && widget.type ? this.#host.types.sizeOf(widget.type, key) : value) ?? null;
    };
    const { maxColspan } = elementOf<SizedWidget>(widget);
    const span = effectiveColspan(defaultOf('colspan'), sizes.layout.tracks, maxColspan);
    const tracks = edge && sizes.tracksFor(span, edge);
    const resetsSpan = tracks && sizes.orderWith(tracks);
    const size = { ...(resetsSpan ? tracks : sizes.box), height: defaultOf('height') };
    this.commit(size, { height: undefined, ...(resetsSpan && { colspan: undefined }) });
  }

  /** Whether the order must stay as it is. While `hide-below` hides a widget, sorting would rearrange a wider screen. */
  #keepsOrder({ start, end }: Tracks): boolean {
    const { box } = this.sizes;
    const hidesSome = this.#column.children.some((widget) => viewOf(widget)?.isTooNarrow);
    return hidesSome && start === box.start && end === box.end;
  }

  #patchFor({ start, end, height }: Size): Values {
    const { box } = this.sizes;
    return defined({
      colstart: start === box.start || isMoveLocked(this.#widget) ? undefined : start + 1,
      colspan: end - start === box.end - box.start ? undefined : end - start,
      height: height === elementOf<SizedWidget>(this.#widget).height ? undefined : height,
    });
  }
}

function render(...items: Item[]): void {
  for (const item of items) viewOf(item)?.flush();
}

const edgeOf = (corner: Element): keyof Tracks => (corner.matches('.start') ? 'start' : 'end');

export function dragCorner(host: Host, widget: Item, handle: HTMLElement, press: PointerEvent): void {
  const resize = handle.isConnected && FreeResize.of(host, widget);
  if (!resize) return;
  const { sizes } = resize;
  const { width, gap, tracks: trackCount } = sizes.layout;
  const element = elementOf(widget);
  const edge = edgeOf(handle);
  const towardsEnd = isRightToLeft(element) ? -1 : 1;
  let previewed = '';

  const sizeAt = ({ x, y }: Point): Size => {
    const tracks = sizes.tracksAfter(edge, Math.round((towardsEnd * x * trackCount) / (width + gap)));
    return Math.abs(y) < heightThreshold(x) || !takesHeight(widget)
      ? tracks
      : { ...tracks, height: sizes.heightAfterDrag(y, tracks) };
  };

  adoptStyles(shadowOf(element), styles);
  trackResize(host, handle, press, {
    axes: ['x', 'y'],
    preview(offset) {
      const size = sizeAt(offset);
      const key = Object.values(size).join();
      if (key === previewed) return;
      previewed = key;
      handle.dataset.size = `${size.end - size.start} / ${trackCount}`;
      resize.preview(size);
    },
    end(offset) {
      delete handle.dataset.size;
      resize.preview();
      if (offset) resize.commit(sizeAt(offset));
    },
  });
}

export function resetSize(host: Host, widget: Item, handle: Element): void {
  FreeResize.of(host, widget)?.reset(edgeOf(handle));
}

export function resizeByKey(host: Host, widget: Item, key: string): void {
  const sideways = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  const down = Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
  FreeResize.of(host, widget)?.step(
    isRightToLeft(elementOf(widget)) ? -sideways : sideways,
    down * HEIGHT_STEP,
  );
}

export function gridResizeMenuItems(host: Host, widget: Item): MenuGroup {
  const { messages } = host;
  const sizes = FreeResize.of(host, widget)?.sizes;
  if (!sizes) return [];
  const by = (sideways: number, distance: number) => (): void =>
    FreeResize.of(host, widget)?.step(sideways, distance);
  const canStep = (sign: number): boolean => {
    const { start, end } = sizes.tracksAfterStep(sign);
    return start !== sizes.box.start || end !== sizes.box.end;
  };
  const hasHeight = takesHeight(widget);
  const resetHeight = (): void => FreeResize.of(host, widget)?.reset();

  return [
    canStep(1) && { label: messages.wider, act: by(1, 0) },
    canStep(-1) && { label: messages.narrower, act: by(-1, 0) },
    canBeTaller(widget) && { label: messages.taller, act: by(0, HEIGHT_STEP) },
    hasHeight && { label: messages.shorter, act: by(0, -HEIGHT_STEP) },
    hasHeight && !hasAutomaticHeight(host, widget) && { label: messages.automaticHeight, act: resetHeight },
  ];
}
