import { createButton, looksTheSame, showAction, type Action, type ButtonState } from './icon-button.js';

/** Most widgets have the same buttons, so every group starts as a copy of the first. */
let first: { element: Element; states: ButtonState[] } | undefined;

/** A `.controls` element with an icon button for each action. Its owner listens for their clicks. */
export class ButtonGroup {
  readonly element: Element;
  #actions: Action[];

  constructor(actions: Action[]) {
    first ??= createGroup(actions);
    this.element = first.element.cloneNode(true) as Element;
    updateGroup(this.element, (this.#actions = actions), first.states);
  }

  /** Actions may come and go, but must keep their order. A button that stays is not moved, so it keeps the focus. */
  update(actions: Action[]): void {
    updateGroup(this.element, actions, this.#actions);
    this.#actions = actions;
  }

  actionOf(button: EventTarget | null): Action | undefined {
    return this.#actions[[...this.element.children].indexOf(button as Element)];
  }
}

function createGroup(actions: Action[]): NonNullable<typeof first> {
  const element = document.createElement('div');
  element.className = 'controls';
  updateGroup(element, actions, []);
  // An action's function would keep its widget in memory.
  return { element, states: actions.map((action) => ({ ...action, act: undefined })) };
}

function updateGroup(group: Element, states: ButtonState[], before: ButtonState[]): void {
  const kept = before.filter((old) => states.some(({ icon }) => icon === old.icon));
  if (kept.length < before.length)
    [...group.children].forEach((button, index) => kept.includes(before[index]) || button.remove());

  states.forEach((state, index) => {
    const old = kept.find(({ icon }) => icon === state.icon);
    // Reading a button from the DOM would make the browser create an object for it.
    if (old && looksTheSame(state, old)) return;
    if (!old) group.insertBefore(createButton(state.icon), group.children[index] ?? null);
    showAction(group.children[index] as HTMLElement, state, old);
  });
}
