// Fits a live example into the page of the manual that shows it.

const root = document.documentElement;

function followTheme(manual) {
  const apply = () => (root.style.colorScheme = manual.classList.contains('dark') ? 'dark' : 'light');
  new MutationObserver(apply).observe(manual, { attributeFilter: ['class'] });
  apply();
}

/** A dialog or a menu is not part of the body's height, and the frame would cut it off. */
const HEIGHT_IN_USE = 460;

function fitHeight(frame) {
  let least = 0;
  const apply = () => (frame.style.height = `${Math.max(least, document.body.offsetHeight)}px`);
  new ResizeObserver(() => requestAnimationFrame(apply)).observe(document.body);
  addEventListener(
    'click',
    ({ target }) => {
      if (!target.closest('wi-toolbar, wi-widget')) return;
      least = HEIGHT_IN_USE;
      apply();
    },
    { capture: true },
  );
}

if (frameElement) {
  followTheme(parent.document.documentElement);
  if (!root.classList.contains('fills-window')) fitHeight(frameElement);
}

// The examples link to pages that do not exist.
addEventListener('click', (event) => {
  if (event.target.closest('a[href^="/"]')) event.preventDefault();
});
