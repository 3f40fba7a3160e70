/** Makes a `role="toolbar"` one tab stop, with arrow keys between its controls. */

import { isRightToLeft } from '../../dom/flat-tree.js';

const controlsIn = (toolbar: ParentNode): HTMLElement[] => [
  ...toolbar.querySelectorAll<HTMLElement>('[tabindex]'),
];

/** The toolbar's tab stop. Call it after a render, which may have taken the last one away. */
export function tabStopIn(root: ParentNode): HTMLElement | null {
  const stop =
    root.querySelector<HTMLElement>('[role=toolbar] [tabindex="0"]') ??
    root.querySelector<HTMLElement>('[role=toolbar] [tabindex]');
  if (stop?.tabIndex) stop.tabIndex = 0;
  return stop;
}

/** Call when a control gets the focus. */
export function moveTabStop(control: Element): void {
  const controls = controlsIn(control.closest('[role=toolbar]') ?? new DocumentFragment());
  if (controls.includes(control as HTMLElement))
    for (const other of controls) other.tabIndex = other === control ? 0 : -1;
}

/** Where a key leads in a row of `count` things, as seen on screen. It wraps around. */
export function indexAfterKey(
  event: KeyboardEvent,
  within: Element,
  index: number,
  count: number,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  if (event.key === 'Home') return 0;
  if (event.key === 'End') return count - 1;
  const way = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
  return way ? (index + (isRightToLeft(within) ? -way : way) + count) % count : undefined;
}

export function toolbarKeyDown(event: KeyboardEvent, control: Element): void {
  const toolbar = control.closest('[role=toolbar]');
  if (
    !toolbar ||
    !control.hasAttribute('tabindex') ||
    (control instanceof HTMLInputElement && !leavesField(event, control))
  )
    return;
  const controls = controlsIn(toolbar);
  const index = indexAfterKey(event, toolbar, controls.indexOf(control as HTMLElement), controls.length);
  if (index === undefined) return;
  event.preventDefault();
  controls[index].focus();
  moveTabStop(controls[index]);
}

/** An arrow moves the caret until that reaches an end. The fields in toolbars are always left to right. */
const leavesField = (
  { key }: KeyboardEvent,
  { selectionStart, selectionEnd, value }: HTMLInputElement,
): boolean => (key === 'ArrowLeft' ? !selectionEnd : key === 'ArrowRight' && selectionStart === value.length);
