import { clampStart, FreePlacer, LEVEL, sharesTracks, type FreeBox, type FreeGridOptions } from './place.js';
import { askingFor, countLeadingLocked, settle, type Movable, type Placed } from './settle.js';

/** A place that a widget can come to rest in. */
export interface Spot {
  start: number;
  /** In px. */
  top: number;
  /** How many of the other widgets, in the order of their lower edges, are placed before it. */
  index: number;
  /** Whether it changes places with the widget at `index`. */
  swaps?: boolean;
}

/** A drop is squarely on a widget if their tops differ by less than this share of the smaller height. */
const SQUARELY = 1 / 3;

/**
 * The places that one widget can move to in a free grid. All are worked out from the grid at rest, so whatever one
 * place pushes aside has no effect on the next.
 */
export class FreeMoves<Widget extends Movable> {
  /** Where the widget is now, if it is in this grid. */
  readonly home?: Spot;

  readonly #options: FreeGridOptions;
  readonly #moving: Placed<Widget>;
  readonly #all: Placed<Widget>[];
  readonly #others: Placed<Widget>[];
  readonly #lockedCount: number;
  readonly #spots = new Map<number, Spot[]>();

  /** If `moving` is not one of `placed`, only the size of its box counts. */
  constructor(placed: Placed<Widget>[], moving: Placed<Widget>, options: FreeGridOptions) {
    this.#options = options;
    this.#moving = moving;
    this.#lockedCount = countLeadingLocked(placed);
    const byLowerEdge = placed.slice(this.#lockedCount).sort((a, b) => a.box.bottom - b.box.bottom);
    this.#all = [...placed.slice(0, this.#lockedCount), ...byLowerEdge];
    this.#others = this.#all.filter((other) => other !== moving);
    const index = this.#all.indexOf(moving);
    if (index >= 0) this.home = this.#spotsAt(moving.box.start).find((spot) => spot.index >= index);
  }

  get span(): number {
    return this.#moving.box.end - this.#moving.box.start;
  }

  /** The spot for a widget that is held with its upper edge at `top`, and its start on a line. */
  spotAt(line: number, top: number): Spot {
    const start = clampStart(line, this.span, this.#options.tracks);
    const spots = this.#spotsAt(start);
    const nearest =
      spots.findLast((spot, index) => !index || top > (spots[index - 1].top + spot.top) / 2) ?? spots[0];
    const { home } = this;
    if (!home) return nearest;

    const isLikeMoving = ({ box, widget }: Placed<Widget>): boolean =>
      box.start === start && box.end === start + this.span && !widget.isLocked;
    if (start !== home.start) {
      const index = this.#others.findIndex(
        (other) => isLikeMoving(other) && Math.abs(top - other.box.top) < this.#toleranceFor(other.box),
      );
      return index < 0 ? nearest : { start, top: this.#others[index].box.top, index, swaps: true };
    }
    // In its own tracks, to swap with the widget below is to go past it.
    const below = this.#others.at(home.index);
    const isOnBelow = below && isLikeMoving(below) && top > below.box.top - this.#toleranceFor(below.box);
    return (nearest === home && isOnBelow && this.spotBeyond(home, 1)) || nearest;
  }

  /** The highest spot on a line that is under one of the other widgets, or with none, the highest of all. */
  spotUnder(line: number, isAbove: (widget: Widget) => boolean): Spot {
    const above = this.#others.findIndex(({ widget }) => isAbove(widget));
    const spots = this.#spotsAt(clampStart(line, this.span, this.#options.tracks));
    return spots.find(({ index }) => index > above) ?? spots[0];
  }

  /** The next spot below another in the same tracks, or with -1, above it. */
  spotBeyond({ start, top }: Spot, sign: number): Spot | undefined {
    const beyond = this.#spotsAt(start).filter((spot) => sign * (spot.top - top) > LEVEL);
    return beyond.at(sign > 0 ? 0 : -1);
  }

  /** The widgets as they are to be saved with the moving one at a spot, or with none, gone. */
  arrange(spot?: Spot): Widget[] {
    const moving = this.#moving;
    if (!spot) return settle(this.#others, this.#options);
    const { start, index, swaps } = spot;
    const moved = onTracks(moving, start);
    if (!swaps) return settle(this.#others.toSpliced(index, 0, moved), this.#options);

    const partner = this.#others[index];
    const swapped = this.#all.map((placed) =>
      placed === partner ? moved : placed === moving ? onTracks(partner, moving.box.start) : placed,
    );
    return settle(swapped, this.#options);
  }

  #toleranceFor({ top, bottom }: FreeBox): number {
    const { box } = this.#moving;
    return SQUARELY * Math.min(bottom - top, box.bottom - box.top);
  }

  /**
   * There is a spot at the top, and one under each widget in the tracks, unless that would push down a widget which
   * is mostly above it. The highest comes first.
   */
  #spotsAt(start: number): Spot[] {
    const known = this.#spots.get(start);
    if (known) return known;
    const { box } = onTracks(this.#moving, start);
    const middles = this.#others.map(({ box: other }) =>
      sharesTracks(other, box) ? (other.top + other.bottom) / 2 : Infinity,
    );
    // From here on, each is the highest middle from its index to the end.
    for (let index = middles.length - 2; index >= 0; index--)
      middles[index] = Math.min(middles[index], middles[index + 1]);

    const placer = new FreePlacer(this.#options);
    const spots: Spot[] = [];
    /** The lowest edge, at rest, of the widgets in the tracks that have been passed. */
    let edge = 0;
    const addSpot = (index: number): void => {
      const { top } = placer.boxFor(askingFor(box));
      // Passing a widget may not change the top. It then stays on the side where it is at rest.
      if (!spots.length || top > spots[spots.length - 1].top) spots.push({ start, top, index });
    };
    this.#others.forEach((other, index) => {
      if (sharesTracks(other.box, box)) {
        if (index >= this.#lockedCount && middles[index] > edge) addSpot(index);
        edge = Math.max(edge, other.box.bottom);
      }
      placer.add(askingFor(other.box));
    });
    addSpot(this.#others.length);
    this.#spots.set(start, spots);
    return spots;
  }
}

/** A widget that a gesture puts on other tracks keeps them, even if it had no `colstart`. */
const onTracks = <Widget extends Movable>(
  { widget, box }: Placed<Widget>,
  start: number,
): Placed<Widget> => ({
  widget: { ...widget, colstart: start + 1 },
  box: { ...box, start, end: start + box.end - box.start },
});
