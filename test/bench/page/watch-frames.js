/**
 * Looks at what each frame shows, whatever the library says. It is sent to the page as text, so it imports nothing.
 * `window.ownLayoutShown` resolves with the time after the first frame that has every widget in its place.
 */
export function watchFrames(columns) {
  const afterPaint = () => new Promise((resolve) => setTimeout(() => resolve(performance.now())));
  const nextFrame = () => new Promise(requestAnimationFrame);

  /** For each column, the boxes of those of its widgets that can be seen. */
  const seenBoxes = () =>
    columns.map((ids) =>
      ids
        .map((id) => document.querySelector(`[data-widget=${id}] p`))
        .filter((text) => text?.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
        .map((text) => text.getBoundingClientRect()),
    );

  const isInPlace = (boxes, column) =>
    boxes.every(
      ({ left, top }, index) =>
        Math.floor((left / innerWidth) * columns.length) === column && !(top < boxes[index - 1]?.bottom),
    );

  window.otherFrames = 0;
  window.ownLayoutShown = new Promise((resolve) => {
    requestAnimationFrame(function look() {
      const seen = seenBoxes();
      if (!seen.every(isInPlace)) window.otherFrames++;
      else if (seen.flat().length === columns.flat().length) resolve(afterPaint());
      requestAnimationFrame(look);
    });
  });

  /** The time after the next frame, if that shows a widget's text to the right of `left`. */
  window.timeIfMoved = async (id, left) => {
    await nextFrame();
    const hasMoved = document.querySelector(`[data-widget=${id}] p`).getBoundingClientRect().left > left;
    return hasMoved ? afterPaint() : undefined;
  };
}
