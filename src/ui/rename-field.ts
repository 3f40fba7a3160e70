import { accent, surface, text } from '../theme/tokens.js';
import { adoptStyles } from './adopt-styles.js';
import { css } from './css.js';
import { onInterruption } from './interruptions.js';

const styles = css`
  .rename {
    flex: 1 1 5em;
    width: 9em;
    min-width: 0;
    min-height: 28px;
    margin-inline-end: 4px;
    padding: 0 6px;
    border: 1px solid ${accent};
    border-radius: 5px;
    background: ${surface};
    color: ${text};
    font: inherit;
    font-size: 0.9375em;
    font-weight: 600;
    -webkit-user-select: text;
    user-select: text;
  }
`;

interface Renaming {
  label: string;
  value: string;
  /** Called with the new name, or with `undefined` if the user pressed Escape or left the name unchanged. */
  done(name: string | undefined): void;
  /** Called after Enter or Escape, to move focus out of the removed field. */
  refocus(): void;
}

/** Replaces an element with a text field until the user presses Enter or Escape, or the field loses focus. */
export function renameInPlace(
  element: HTMLElement,
  anchor: Element,
  { label, value, done, refocus }: Renaming,
): void {
  const field = Object.assign(document.createElement('input'), {
    className: 'rename',
    ariaLabel: label,
    value,
  });
  const listeners = new AbortController();
  const { signal } = listeners;
  const finish = (keep: boolean): void => {
    listeners.abort();
    field.remove();
    element.hidden = false;
    done(keep && field.value.trim() !== value ? field.value.trim() : undefined);
  };
  const keyDown = (event: KeyboardEvent): void => {
    // During IME composition, Enter confirms the composed text and must not end the renaming.
    if ((event.key !== 'Enter' && event.key !== 'Escape') || event.isComposing) return;
    event.preventDefault();
    finish(event.key === 'Enter');
    refocus();
  };
  field.addEventListener('keydown', keyDown, { signal });
  field.addEventListener('blur', () => queueMicrotask(() => signal.aborted || finish(true)), { signal });
  onInterruption(field, () => finish(false), signal);

  adoptStyles(element.getRootNode() as ShadowRoot, styles);
  element.hidden = true;
  anchor.after(field);
  field.focus();
  field.select();
}
