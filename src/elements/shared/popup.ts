import { css } from 'lit';
import { isRightToLeft, onScrollAround } from '../../dom/flat-tree.js';
import { raisedBox } from './tokens.js';

/** The least distance from the window's edge, in px. */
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
 * Shows a manual popover by a button, and keeps it there and inside the window until `signal` aborts. A press
 * elsewhere, Escape, or the focus leaving calls `dismiss`.
 */
export function showPopup(
  popup: HTMLElement,
  button: HTMLElement,
  dismiss: () => void,
  signal: AbortSignal,
): void {
  const position = (): void => {
    if (!button.checkVisibility()) return dismiss();
    const anchor = button.getBoundingClientRect();
    const { width, height } = popup.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const within = (start: number, size: number, room: number): string =>
      `${Math.max(MARGIN, Math.min(start, room - size - MARGIN))}px`;
    const goesAbove = anchor.bottom + height + MARGIN > innerHeight && anchor.top > height + MARGIN;
    popup.style.left = within(isRightToLeft(button) ? anchor.left : anchor.right - width, width, clientWidth);
    popup.style.top = within(goesAbove ? anchor.top - height - 4 : anchor.bottom + 4, height, innerHeight);
  };
  const leave = (event: Event): void => {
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

  addEventListener('pointerdown', leave, { capture: true, signal });
  // A `focusin` does not leave the shadow root when the focus moves within it.
  for (const root of [window, button.getRootNode()]) root.addEventListener('focusin', leave, { signal });
  addEventListener('resize', position, { signal });
  onScrollAround(button, position, signal);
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
