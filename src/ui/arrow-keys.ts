/** Moves the focus between the controls of a toolbar, or between tabs. */

import { isRightToLeft } from '../platform/flat-tree.js';
import { controlsIn, moveTabStop } from './toolbar-keys.js';

/** The index that Home, End or an arrow key moves to among `count` controls. Handles RTL, and wraps around. */
export function indexAfterKey(
  event: KeyboardEvent,
  within: Element,
  index: number,
  count: number,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  if (event.key === 'Home') return 0;
  if (event.key === 'End') return count - 1;
  const step = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
  return step ? (index + (isRightToLeft(within) ? -step : step) + count) % count : undefined;
}

export function toolbarKeyDown(event: KeyboardEvent, control: Element): void {
  const toolbar = control.closest('[role=toolbar]');
  if (
    !toolbar ||
    !control.hasAttribute('tabindex') ||
    (control instanceof HTMLInputElement && !leavesField(event, control))
  )
    return;
  const controls = controlsIn(toolbar).filter((other) => other.checkVisibility());
  const index = indexAfterKey(event, toolbar, controls.indexOf(control as HTMLElement), controls.length);
  if (index === undefined) return;
  event.preventDefault();
  controls[index].focus();
  moveTabStop(controls[index]);
}

/** An arrow key leaves a text field only when the caret is at that end. Toolbar fields are always left to right. */
const leavesField = (
  { key }: KeyboardEvent,
  { selectionStart, selectionEnd, value }: HTMLInputElement,
): boolean => (key === 'ArrowLeft' ? !selectionEnd : key === 'ArrowRight' && selectionStart === value.length);
