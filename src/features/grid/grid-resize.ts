/** Resizes a widget in a grid: by its corner, by keys and by its menu. */

import { isGrid } from '../../containers/column-layout.js';
import { MAX_ROWSPAN } from '../../format/sizes.js';
import '../../locales/en.js';
import { elementOf, viewOf } from '../../markup/binding.js';
import type { Item } from '../../model/item.js';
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
  heightKeyOf,
  heightPatch,
  measureHeight,
  takesHeight,
  type HeightHost,
} from '../resize/height.js';
import { heightThreshold, trackResize, type ResizeGestureHost } from '../resize/resize-gesture.js';
import type { Services } from '../services.js';
import { cornerStyles } from './corner.styles.js';
import { GridSizes, type Resize } from './grid-sizes.js';

export type GridResizeHost = ResizeGestureHost &
  HeightHost &
  Services<'messages' | 'isStacked' | 'isFilling' | 'nameOf' | 'commit' | 'announce'>;

const isResizable = (widget: Item): boolean =>
  widget.isInLayout && isGrid(widget.parent) && !widget.view?.hidden;

export function dragCorner(
  host: GridResizeHost,
  widget: Item,
  handle: HTMLElement,
  press: PointerEvent,
): void {
  if (!handle.isConnected || !isResizable(widget)) return;
  const element = elementOf(widget);
  const sizes = new GridSizes(host, widget);
  const towardsEnd = isRightToLeft(element) ? -1 : 1;
  const snap = ({ x, y }: Point): [tracks: number, distance: number] => [
    Math.round((towardsEnd * x) / sizes.trackStep),
    Math.abs(y) < heightThreshold(x) ? 0 : sizes.snap(y),
  ];
  const startHeight = measureHeight(widget);

  let snapped: number[] = [];
  let previewed: Resize = new Map();
  const preview = (resize: Resize): void => {
    for (const item of new Set([...previewed.keys(), ...resize.keys()]))
      viewOf(item)?.previewSize(resize.get(item));
    previewed = resize;
  };

  adoptStyles(shadowOf(element), styles);
  trackResize(host, handle, press, {
    axes: sizes.isNarrow ? ['y'] : ['x', 'y'],
    preview(offset) {
      const [tracks, distance] = snap(offset);
      if (tracks === snapped[0] && distance === snapped[1]) return;
      const shown = sizes.visibleUpTo(tracks);
      const resize = sizes.resizeBy(shown, distance);
      if (sizes.isNarrow) handle.dataset.size = `${resize.get(widget)?.narrowHeight ?? startHeight}px`;
      else if (tracks !== snapped[0])
        handle.dataset.size = `${sizes.shownTracksAfter(shown)} / ${sizes.tracks}`;
      snapped = [tracks, distance];
      preview(resize);
    },
    end(offset) {
      delete handle.dataset.size;
      preview(new Map());
      if (!offset) return;
      const [tracks, distance] = snap(offset);
      commit(host, sizes.resizeBy(sizes.visibleUpTo(tracks), distance));
    },
  });
}

/** Gives a widget its default spans, and its line its automatic height. On a narrow screen the spans stay. */
export function resetSize(host: GridResizeHost, widget: Item): void {
  if (!isResizable(widget)) return;
  const sizes = new GridSizes(host, widget);
  const resize = automaticHeights(host, widget, sizes);
  if (!sizes.isNarrow) resize.set(widget, { ...resize.get(widget), colspan: undefined, rowspan: undefined });
  commit(host, resize);
}

function automaticHeights(
  host: GridResizeHost,
  widget: Item,
  { line } = new GridSizes(host, widget),
): Resize {
  const others = line.filter((item) => !hasAutomaticHeight(host, item));
  return new Map([widget, ...others].map((item) => [item, heightPatch(host, item)]));
}

export function resizeByKey(host: GridResizeHost, widget: Item, key: string): void {
  if (!isResizable(widget)) return;
  const sideways = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  const down = Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
  resizeBy(host, widget, isRightToLeft(elementOf(widget)) ? -sideways : sideways, down * HEIGHT_STEP);
}

export function gridResizeMenuItems(host: GridResizeHost, widget: Item): MenuGroup {
  const { messages } = host;
  const sizes = new GridSizes(host, widget);
  const by = (sideways: number, distance: number) => (): void => resizeBy(host, widget, sideways, distance);
  const hasHeight = takesHeight(widget);
  const rowspan = Math.min(widget.value('rowspan') || 1, MAX_ROWSPAN);
  const setRowspan = (rowspan: number) => (): void => commit(host, new Map([[widget, { rowspan }]]));
  const canSpanMore = !sizes.isNarrow && rowspan < MAX_ROWSPAN && !sizes.wouldDrop(rowspan + 1);
  const canSpanFewer = !sizes.isNarrow && rowspan > 1 && !sizes.wouldDrop(rowspan);
  const hasHeights = sizes.line.some((item) => !hasAutomaticHeight(host, item));
  const resetHeights = (): void => commit(host, automaticHeights(host, widget));

  return [
    !!sizes.visibleStep(1) && { label: messages.wider, act: by(1, 0) },
    !!sizes.visibleStep(-1) && { label: messages.narrower, act: by(-1, 0) },
    canBeTaller(widget) && { label: messages.taller, act: by(0, HEIGHT_STEP) },
    hasHeight && { label: messages.shorter, act: by(0, -HEIGHT_STEP) },
    hasHeight && hasHeights && { label: messages.automaticHeight, act: resetHeights },
    canSpanMore && { label: messages.spanMoreLines, act: setRowspan(rowspan + 1) },
    canSpanFewer && { label: messages.spanFewerLines, act: setRowspan(rowspan - 1) },
  ];
}

/** `sideways` is 1 for wider, -1 for narrower, or 0. */
function resizeBy(host: GridResizeHost, widget: Item, sideways: number, distance: number): void {
  if (!isResizable(widget) || (distance && !takesHeight(widget))) return;
  const sizes = new GridSizes(host, widget);
  const resize = sizes.resizeBy(sizes.visibleStep(sideways), distance);
  // At a limit nothing changes, so say what the size still is.
  commit(host, resize, [sideways ? 'colspan' : heightKeyOf(host, widget)]);
  void elementOf<HTMLElement & { updateComplete: Promise<unknown> }>(widget).updateComplete.then(() =>
    requestAnimationFrame(() => viewOf(widget)?.element.scrollIntoView({ block: 'nearest' })),
  );
}

/** Makes a resize one undo step. If a listener refuses the first widget's change, the others stay as they are too. */
function commit(host: GridResizeHost, resize: Resize, announcedKeys?: string[]): void {
  const [[widget, own], ...others] = resize;
  let isAllowed = true;
  host.engine.batch(() => {
    isAllowed = host.commit({ type: 'edit', item: widget, patch: own });
    if (isAllowed) for (const [item, patch] of others) host.commit({ type: 'edit', item, patch });
  }, 'user');

  // Each edit has been announced, so the last words would be about a neighbour.
  const keys = announcedKeys ?? Object.keys(own);
  if (isAllowed && keys.length) host.announce(describeSize(host.messages, widget, host.nameOf(widget), keys));
}

export const showCorner = (widget: Element): void => adoptStyles(shadowOf(widget), cornerStyles);
