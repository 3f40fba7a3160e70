/** Tells elements whether they can be seen: on or near the screen, displayed, and in a tab that is showing. */

type Listener = (isSeen: boolean) => void;

const watched = new Map<Element, { listener: Listener; isNear: boolean }>();
let observer: IntersectionObserver | undefined;

const tellAll = (): void => watched.forEach(({ listener, isNear }) => listener(isNear && !document.hidden));

/** Paper shows all that is displayed. Content that takes no time to render makes it in. */
const showAll = (): void => watched.forEach(({ listener }, element) => listener(element.checkVisibility()));

const EVENTS: [() => EventTarget, string, () => void][] = [
  [() => document, 'visibilitychange', tellAll],
  [() => window, 'beforeprint', showAll],
  [() => window, 'afterprint', tellAll],
];

function observed(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    const entry = watched.get(target);
    if (!entry) continue;
    entry.isNear = isIntersecting;
    entry.listener(isIntersecting && !document.hidden);
  }
}

/** Returns the function that stops watching. One observer serves the whole page. */
export function watchSight(element: Element, listener: Listener): () => void {
  if (!watched.size) for (const [target, name, handler] of EVENTS) target().addEventListener(name, handler);
  watched.set(element, { listener, isNear: false });
  (observer ??= new IntersectionObserver(observed, { rootMargin: '200px' })).observe(element);
  return () => {
    observer!.unobserve(element);
    watched.delete(element);
    if (!watched.size)
      for (const [target, name, handler] of EVENTS) target().removeEventListener(name, handler);
  };
}
