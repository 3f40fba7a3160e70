export const SLOTS = ['icon', 'heading', 'menu', 'actions', 'footer', 'settings'];

/** The slots that a widget's children ask for, but that it does not have. `content` is for loaded content. */
export function unknownSlotsIn(element: Element): string[] {
  const slots: string[] = [];
  if (element.localName !== 'wi-widget') return slots;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    if (child.slot && child.slot !== 'content' && !SLOTS.includes(child.slot)) slots.push(child.slot);
  return slots;
}
