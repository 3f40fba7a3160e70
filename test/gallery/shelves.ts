import {
  dashboard,
  mount,
  part,
  settled,
  until,
  Pointer,
  pointIn,
  type PointerType,
} from '../harness/index.js';

export const TYPES = [
  'name="clock" label="Clock" description="The time, whatever the weather." category="Time" icon="🕑" unique',
  'name="meteo" label="Météo" description="Rain in Tromsø." category="Outdoors"',
  'name="weather" label="Weather" category="Outdoors"',
];

export const manyTypes = (count: number) =>
  Array.from({ length: count }, (_, n) => `name="t${n}" label="Type ${n}" category="Group ${n % 20}"`);

/** A gallery and a toolbox above a dashboard, with types that last as long as the test. */
export async function shelves(layout = 'news mail | map', types = TYPES, attributes = '') {
  const declared = types.map((type) => `<wi-widget-type ${type}><template>Hello</template></wi-widget-type>`);
  const page = mount(
    `<div>${declared.join('')}<wi-gallery for="board"></wi-gallery><wi-toolbox for="board"></wi-toolbox></div>`,
  );
  const board = await dashboard(layout, `id="board" ${attributes}`, page);
  await settled();
  return {
    page,
    board,
    gallery: page.querySelector('wi-gallery')!,
    toolbox: page.querySelector('wi-toolbox')!,
  };
}

export const parts = (host: Element, name: string) => [
  ...host.shadowRoot!.querySelectorAll<HTMLElement>(`[part~="${name}"]`),
];

export const texts = (host: Element, name: string) =>
  parts(host, name).map(({ textContent }) => textContent.trim());

export const button = (host: Element, name: string) =>
  [...host.shadowRoot!.querySelectorAll('button')].find(({ ariaLabel }) => ariaLabel === name)!;

/** A sketch in which a widget with a type goes by that, since its id is a fresh one. */
export const arrangement = (board: Element) =>
  [...board.querySelectorAll('wi-column')]
    .map((column) => [...column.querySelectorAll('wi-widget')].map(({ type, id }) => type ?? id).join(' '))
    .join(' | ');

/** What follows the pointer in a drag from outside. */
export const likeness = (board: Element) => board.shadowRoot!.querySelector('wi-widget');

export async function pickUp(board: Element, handle: Element, type?: PointerType) {
  const pointer = new Pointer(type);
  await pointer.moveTo(pointIn(handle));
  await pointer.down();
  if (type !== 'touch') await pointer.moveBy(20, 0, 2);
  let sway = 1;
  await until(
    () => likeness(board) && part(likeness(board)!, 'frame').matches(':popover-open'),
    () => pointer.moveBy((sway = -sway), 0, 1),
  );
  return pointer;
}
