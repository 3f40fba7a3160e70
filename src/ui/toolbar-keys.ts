/** Makes a `role="toolbar"` one tab stop. `arrow-keys.ts` moves between its controls. */

export const controlsIn = (toolbar: ParentNode): HTMLElement[] => [
  ...toolbar.querySelectorAll<HTMLElement>('[tabindex]'),
];

/** Returns the toolbar's tab stop, and sets one if needed. Call it after a render, which may have removed it. */
export function tabStopIn(root: ParentNode): HTMLElement | null {
  const stop =
    root.querySelector<HTMLElement>('[role=toolbar] [tabindex="0"]') ??
    root.querySelector<HTMLElement>('[role=toolbar] [tabindex]:not([hidden])');
  if (stop?.tabIndex) stop.tabIndex = 0;
  return stop;
}

/** Passes the tab stop on if the host page's CSS hides it. This reads styles, so call it after a layout. */
export function keepTabStopVisible(root: ParentNode): void {
  const stop = tabStopIn(root);
  if (!stop || stop.checkVisibility()) return;
  const visible = controlsIn(stop.closest('[role=toolbar]') ?? root).find((control) =>
    control.checkVisibility(),
  );
  if (visible) moveTabStop(visible);
}

/** Makes a control its toolbar's only tab stop. Call it when the control gets focus. */
export function moveTabStop(control: Element): void {
  const controls = controlsIn(control.closest('[role=toolbar]') ?? new DocumentFragment());
  if (controls.includes(control as HTMLElement))
    for (const other of controls) other.tabIndex = other === control ? 0 : -1;
}
