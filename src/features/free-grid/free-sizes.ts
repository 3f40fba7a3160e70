import type { SizedWidget } from '../../containers/column-layout.js';
import { leastSpanOf, placedIn, type FreeEntry, type FreeLayout } from '../../containers/free-layout.js';
import { elementOf } from '../../markup/binding.js';
import { levelHeights, withTracks } from '../../model/free-grid/resize.js';
import { clampStart, type FreeBox } from '../../model/free-grid/place.js';
import { scaled } from '../../model/free-grid/scale.js';
import type { Placed } from '../../model/free-grid/settle.js';
import type { Item } from '../../model/item.js';
import { required } from '../../primitives/required.js';
import { clampHeight } from '../resize/height.js';

export type Tracks = Pick<FreeBox, 'start' | 'end'>;

/** A dragged edge snaps to a neighbour's within this distance, and otherwise to a multiple of it. In px. */
const SNAP = 10;

/** A widget in a free grid, as it was when a resize began. It works out the sizes that the resize can give it. */
export class FreeSizes {
  readonly layout: FreeLayout;
  readonly box: FreeBox;

  readonly #widget: Item;
  readonly #placed: Placed<FreeEntry>[];
  readonly #own: Placed<FreeEntry>;

  constructor(layout: FreeLayout, widget: Item) {
    this.layout = layout;
    this.#widget = widget;
    this.#placed = placedIn(layout);
    this.#own = required(
      this.#placed.find((placed) => placed.widget.item === widget),
      'box',
    );
    this.box = this.#own.box;
  }

  /** The tracks with one edge moved towards the end by some tracks, or as far as it can go. */
  tracksAfter(edge: keyof Tracks, distance: number): Tracks {
    const { start, end } = this.box;
    const least = Math.min(leastSpanOf(this.#widget, this.layout), end - start);
    const most = elementOf<SizedWidget>(this.#widget).maxColspan ?? Infinity;
    for (let left = distance; left; left -= Math.sign(left)) {
      const tracks = { start, end, [edge]: this.box[edge] + left };
      const span = tracks.end - tracks.start;
      const fits = tracks.start >= 0 && tracks.end <= this.layout.tracks && span >= least && span <= most;
      if (fits && this.orderWith(tracks)) return tracks;
    }
    return { start, end };
  }

  /** The tracks for a span that one edge gives. The other edge stays, unless the grid ends too soon. */
  tracksFor(span: number, edge: keyof Tracks): Tracks {
    const start = clampStart(edge === 'end' ? this.box.start : this.box.end - span, span, this.layout.tracks);
    return { start, end: start + span };
  }

  /** One track wider, or with -1 narrower. At the end of the grid it widens towards the start. */
  tracksAfterStep(sign: number): Tracks {
    const tracks = this.tracksAfter('end', sign);
    const growsBackwards = sign > 0 && tracks.end === this.box.end && !this.#own.widget.isLocked;
    return growsBackwards ? this.tracksAfter('start', -1) : tracks;
  }

  /** The widgets in the order that makes room for the tracks. There is none if a lock is in the way. */
  orderWith(tracks: Tracks): Placed<FreeEntry>[] | undefined {
    return withTracks(this.#placed, this.#own, tracks, this.layout);
  }

  /** The `height` for a lower edge that has been dragged by some px. */
  heightAfterDrag(distance: number, tracks: Tracks): number {
    const wanted = this.#shownHeight + distance;
    const [level] = this.#levelHeights(tracks)
      .filter((height) => Math.abs(height - wanted) <= SNAP)
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
    return this.#heightToShow(level ?? Math.round(wanted / SNAP) * SNAP);
  }

  /** The `height` after a step of some px. The step stops at a neighbour's edge, so that keys can reach it too. */
  heightAfterStep(distance: number): number {
    const from = this.#shownHeight;
    const shares = this.#levelHeights(this.box).map((height) => (height - from) / distance);
    const share = Math.min(1, ...shares.filter((share) => share * Math.abs(distance) >= 1));
    return this.#heightToShow(from + share * distance);
  }

  get #shownHeight(): number {
    return this.box.bottom - this.box.top;
  }

  #levelHeights(tracks: Tracks): number[] {
    return levelHeights(this.orderWith(tracks) ?? this.#placed, this.#own.widget, this.layout);
  }

  /** Under `fill`, a widget is shown taller or shorter than its `height`. */
  #heightToShow(shown: number): number {
    const { gap } = this.layout;
    const factor = (this.#own.widget.height + gap) / (this.#shownHeight + gap);
    return clampHeight(this.#widget, scaled(shown, factor, gap));
  }
}
