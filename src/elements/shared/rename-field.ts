import { css } from 'lit';
import { adoptStyles } from './adopt-styles.js';
import { accent, surface, text } from './tokens.js';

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
  /** Gets the new name, if there is one: Escape, or leaving it as it was, gives none. */
  done(name: string | undefined): void;
  /** Where the focus goes after Enter or Escape. */
  refocus(): void;
}

/** Puts a text field in the place of an element until Enter, Escape or a click elsewhere. */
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
    // Enter also ends a word in an input method.
    if ((event.key !== 'Enter' && event.key !== 'Escape') || event.isComposing) return;
    event.preventDefault();
    finish(event.key === 'Enter');
    refocus();
  };
  field.addEventListener('keydown', keyDown, { signal });
  field.addEventListener('blur', () => queueMicrotask(() => signal.aborted || finish(true)), { signal });

  adoptStyles(element.getRootNode() as ShadowRoot, styles);
  element.hidden = true;
  anchor.after(field);
  field.focus();
  field.select();
}
