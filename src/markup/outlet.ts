export const createSlot = (name?: string): HTMLSlotElement =>
  Object.assign(document.createElement('slot'), name && { name, className: `${name}-slot` });

/** Holds the slots through which a dashboard shows its children. It has no box of its own. */
export function createOutlet(...slots: HTMLSlotElement[]): HTMLElement {
  const outlet = document.createElement('div');
  outlet.style.display = 'contents';
  outlet.append(...slots);
  return outlet;
}
