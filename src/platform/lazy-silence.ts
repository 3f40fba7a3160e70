import { LazyModule } from './lazy-module.js';

export const lazySilence = new LazyModule(() => import('./silence.js'));

/** Silences an element as soon as the code for that has loaded. Returns the function that ends the silence. */
export function silenceWhenLoaded(element: Element): () => void {
  let isOver = false;
  let end: (() => void) | undefined;
  lazySilence.require(({ silence }) => {
    if (!isOver) end = silence(element);
  });
  return () => {
    isOver = true;
    end?.();
  };
}
