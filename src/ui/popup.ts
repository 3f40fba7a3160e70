import { onAncestorScroll } from '../platform/ancestor-scroll.js';
import { isRightToLeft } from '../platform/flat-tree.js';
import { screenBoxOf, zoomOf } from '../platform/screen-pixels.js';
import { raisedBox } from '../theme/tokens.js';
import { css } from './css.js';
import { onInterruption } from './interruptions.js';

/** The minimum distance from the window's edge, in px. */
const MARGIN = 8;

export const popupStyles = css`
  .popup {
    inset: auto;
    max-width: calc(100vw - 16px);
    max-height: calc(100dvh - 16px);
    margin: 0;
    padding: 5px;
    ${raisedBox}
    font-size: 0.875rem;
    font-weight: normal;
    overscroll-behavior: contain;
  }
  @media print {
    .popup {
      display: none;
    }
  }
`;

/**
 * Shows a manual popover next to a button, and keeps it there and inside the window until `signal` aborts. Calls
 * `dismiss` on a press outside it, on Escape, and when focus leaves it.
 */
export function showPopup(
  popup: HTMLElement,
  button: HTMLElement,
  dismiss: () => void,
  signal: AbortSignal,
): void {
  const position = (): void => {
    if (!button.checkVisibility()) return dismiss();
    const anchor = screenBoxOf(button);
    const { width, height } = screenBoxOf(popup);
    const { clientWidth } = document.documentElement;
    const clamp = (start: number, size: number, available: number): string =>
      `${Math.max(MARGIN, Math.min(start, available - size - MARGIN)) / zoomOf(popup)}px`;
    const goesAbove = anchor.bottom + height + MARGIN > innerHeight && anchor.top > height + MARGIN;
    popup.style.left = clamp(isRightToLeft(button) ? anchor.left : anchor.right - width, width, clientWidth);
    popup.style.top = clamp(goesAbove ? anchor.top - height - 4 : anchor.bottom + 4, height, innerHeight);
  };
  const dismissIfOutside = (event: Event): void => {
    const path = event.composedPath();
    if (!path.includes(popup) && !path.includes(button)) dismiss();
  };

  popup.popover = 'manual';
  popup.showPopover();
  button.ariaExpanded = 'true';
  const sizes = new ResizeObserver(position);
  sizes.observe(popup);
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    button.ariaExpanded = 'false';
    if (popup.matches(':focus-within')) button.focus({ preventScroll: true });
    if (popup.matches(':popover-open')) popup.hidePopover();
  });

  addEventListener('pointerdown', dismissIfOutside, { capture: true, signal });
  // Listen on the shadow root too: `focusin` does not reach the window when focus moves within that root.
  for (const root of [window, button.getRootNode()])
    root.addEventListener('focusin', dismissIfOutside, { signal });
  addEventListener('resize', position, { signal });
  onAncestorScroll(button, position, signal);
  onInterruption(button, dismiss, signal);
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      dismiss();
    },
    { capture: true, signal },
  );
  position();
}
