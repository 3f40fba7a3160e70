import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import source from './source.mjs';

const { bottomOf, FreeMoves, placeFreely, placeScaled, restack, settle, sharesTracks, withTracks } = source;

const widget = fc.record({
  colstart: fc.option(fc.integer({ min: 1, max: 26 }), { freq: 3 }),
  colspan: fc.option(fc.oneof(fc.integer({ min: 1, max: 26 }), fc.constantFrom(2, 3))),
  height: fc.oneof(fc.integer({ min: 1, max: 500 }), fc.constantFrom(100, 216)),
});

/** A grid at rest, one of its widgets, and somewhere to hold that. */
const grids = fc
  .record({
    options: fc.record({ tracks: fc.integer({ min: 1, max: 24 }), gap: fc.constantFrom(0, 16) }),
    list: fc.array(widget, { minLength: 1, maxLength: 14 }),
    pick: fc.nat(),
    line: fc.integer({ min: -2, max: 25 }),
    top: fc.integer({ min: -100, max: 1500 }),
  })
  .map(({ list, pick, ...rest }) => {
    const widgets = list.map((values, id) => ({ id, ...values }));
    const placed = show(widgets, rest.options);
    return { ...rest, widgets, placed, own: placed[pick % placed.length] };
  });

const always = (holds) => fc.assert(fc.property(grids, holds), { seed: 27, numRuns: 2000 });

function show(widgets, options) {
  const boxes = placeFreely(widgets, options);
  return widgets.map((widget, index) => ({ widget, box: boxes[index] }));
}

const boxesById = (placed) => Object.fromEntries(placed.map(({ widget, box }) => [widget.id, box]));

function checkReadingOrder(placed) {
  placed.slice(1).forEach(({ box }, index) => {
    const before = placed[index].box;
    ok(before.top < box.top || (before.top === box.top && before.start < box.start));
  });
}

describe('a free grid', () => {
  it('has no overlap, nothing outside its tracks, and no widget that could rise', () =>
    always(({ placed, options: { tracks, gap } }) => {
      placed.forEach(({ box, widget }, index) => {
        ok(box.start >= 0 && box.start < box.end && box.end <= tracks);
        equal(box.bottom - box.top, widget.height);
        const above = placed.slice(0, index).filter((other) => sharesTracks(other.box, box));
        equal(box.top, Math.max(0, ...above.map((other) => other.box.bottom + gap)));
      });
    }));

  it('gives a widget with no colstart the highest place, nearest the start', () =>
    always(({ widgets, own, options }) => {
      const earlier = widgets.slice(0, own.widget.id);
      const at = (colstart) => placeFreely([...earlier, { ...own.widget, colstart }], options).at(-1);
      const all = Array.from({ length: options.tracks }, (_, start) => at(start + 1));
      deepEqual(at(null), all.sort((a, b) => a.top - b.top)[0]);
    }));

  it('fills a height, unless the least heights need more', () =>
    always(({ widgets, placed, options, top }) => {
      const scalable = widgets.map((widget) => ({ ...widget, least: 50, most: Infinity }));
      const boxes = placeScaled(scalable, options, top + 101);
      const least = bottomOf(placeScaled(scalable, options, 0));
      ok(Math.abs(bottomOf(boxes) - Math.max(least, top + 101)) < 0.01);
      boxes.forEach(({ start }, index) => equal(start, placed[index].box.start));
    }));
});

describe('a move in a free grid', () => {
  it('changes nothing while the widget is held where it is', () =>
    always(({ placed, own, options }) => {
      const moves = new FreeMoves(placed, own, options);
      equal(moves.spotAt(own.box.start, own.box.top), moves.home);
      deepEqual(boxesById(show(moves.arrange(moves.home), options)), boxesById(placed));
    }));

  it('ends on the spot that was previewed, in reading order, with only a swap moving another sideways', () =>
    always(({ placed, own, options, line, top }) => {
      const moves = new FreeMoves(placed, own, options);
      const onOther = placed[Math.abs(top) % placed.length].box;
      for (const spot of [moves.spotAt(line, top), moves.spotAt(onOther.start, onOther.top)]) {
        const result = show(moves.arrange(spot), options);
        const boxes = boxesById(result);
        const sideways = placed.filter(
          (other) => other !== own && boxes[other.widget.id].start !== other.box.start,
        );
        checkReadingOrder(result);
        equal(result.length, placed.length);
        equal(boxes[own.widget.id].start, spot.start);
        if (!spot.swaps) equal(boxes[own.widget.id].top, spot.top);
        deepEqual(
          sideways.map(({ widget }) => boxes[widget.id].start),
          spot.swaps ? [own.box.start] : [],
        );
      }
    }));

  it('leaves the others on their tracks when the widget goes', () =>
    always(({ placed, own, options }) => {
      const result = show(new FreeMoves(placed, own, options).arrange(), options);
      checkReadingOrder(result);
      for (const { widget, box } of result) equal(box.start, placed[widget.id].box.start);
    }));

  it('never goes before a widget that is locked at the start of the order, or moves it', () =>
    always(({ widgets, options, line, top }) => {
      const placed = show([{ id: 'locked', colspan: 2, height: 100, isLocked: true }, ...widgets], options);
      const moves = new FreeMoves(placed, placed.at(-1), options);
      deepEqual(show(moves.arrange(moves.spotAt(line, top - 700)), options)[0], placed[0]);
    }));
});

describe('a resize in a free grid', () => {
  it('never makes the widget sink, or another move sideways', () =>
    always(({ placed, own, options, line, top }) => {
      const start = Math.min(Math.max(line, 0), own.box.start);
      const end = Math.min(own.box.end + (Math.abs(top) % 5), options.tracks);
      const previewed = restack(withTracks(placed, own, { start, end }, options), options);
      const widened = previewed.map(({ widget, box }) => ({
        widget: widget === own.widget ? { ...widget, colspan: end - start } : widget,
        box,
      }));
      const result = show(settle(widened, options), options);
      checkReadingOrder(result);
      deepEqual(boxesById(result), boxesById(previewed));
      deepEqual(boxesById(result)[own.widget.id], { ...own.box, start, end });
      for (const { widget, box } of result)
        if (widget.id !== own.widget.id) equal(box.start, placed[widget.id].box.start);
    }));
});
