import type { LazyModule } from './lazy-module.js';

type PointerEventName = 'pointermove' | 'pointerup' | 'pointercancel';

/** For a press whose module has only just loaded: the listeners that need the events that they have missed. */
const lateListeners = new WeakMap<PointerEvent, ((event: PointerEvent) => void)[]>();

/** Whether a press has had to wait for its module, which is being started now. */
export const hasWaited = (press: PointerEvent): boolean => lateListeners.has(press);

/** Listens to the pointer that made a press, before any of the host page's listeners can stop its events. */
export function onSamePointer(
  press: PointerEvent,
  name: PointerEventName,
  listener: (event: PointerEvent) => void,
  signal: AbortSignal,
): void {
  addEventListener(name, (event) => event.pointerId === press.pointerId && listener(event), {
    capture: true,
    signal,
  });
  lateListeners.get(press)?.push((event) => event.type === name && !signal.aborted && listener(event));
}

/** Sends a press's later events to `target`, so that no iframe takes them. The browser does that for a finger. */
export function capturePointer(target: EventTarget | undefined, press: PointerEvent): void {
  if (press.pointerType === 'touch' || !(target instanceof Element)) return;
  try {
    target.setPointerCapture(press.pointerId);
  } catch {
    // The press was synthetic, or its pen has gone.
  }
}

/**
 * Uses a lazy module for a press. If it has to load first, `act` is followed by a replay of the pointer's latest move
 * and of its release, so that even a drag that is over by then takes effect. Meanwhile, a finger that has stayed for
 * `touchDelay` does not scroll the page.
 */
export function useWhilePressed<Module>(
  lazy: LazyModule<Module>,
  press: PointerEvent,
  act: (module: Module) => void,
  touchDelay = Infinity,
): void {
  if (lazy.module) return act(lazy.module);
  const waiting = new AbortController();
  const { signal } = waiting;
  let move: PointerEvent | undefined;
  let release: PointerEvent | undefined;
  let isCanceled = false;

  capturePointer(press.composedPath()[0], press);
  onSamePointer(press, 'pointermove', (event) => release || (move = event), signal);
  onSamePointer(press, 'pointerup', (event) => (release ??= event), signal);
  onSamePointer(press, 'pointercancel', () => (isCanceled = true), signal);
  addEventListener('keydown', ({ key }) => (isCanceled ||= !release && key === 'Escape'), {
    capture: true,
    signal,
  });
  addEventListener(
    'touchmove',
    (event) =>
      event.timeStamp - press.timeStamp >= touchDelay &&
      !release &&
      event.cancelable &&
      event.preventDefault(),
    { passive: false, signal },
  );

  const start = (module: Module): void => {
    if (isCanceled || (release && !move)) return;
    const listeners: ((event: PointerEvent) => void)[] = [];
    lateListeners.set(press, listeners);
    act(module);
    lateListeners.delete(press);
    for (const event of [move, release]) if (event) listeners.forEach((listener) => listener(event));
  };
  void lazy
    .load()
    .then(start, (error: unknown) => lazy.report(error, () => lazy.use(() => {})))
    .finally(() => waiting.abort());
}
