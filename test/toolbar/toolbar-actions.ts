import { click, dashboard, markupOf, mount, part, settled, shownPart } from '../harness/index.js';

/** A dashboard from a sketch or from markup, with a toolbar in it and one type for its gallery. */
export async function withToolbar(content: string, attributes = '') {
  mount('<wi-widget-type name="tip" label="Tip"><template>A tip</template></wi-widget-type>');
  const rows = content.startsWith('<') ? content : markupOf(content);
  const board = await dashboard(`<wi-toolbar></wi-toolbar>${rows}`, attributes);
  return { board, bar: board.querySelector('wi-toolbar')! };
}

export async function openMenu(bar: Element, name: 'columns' | 'more') {
  await click(part(bar, `${name}-button`));
  return [...(await shownPart(bar, 'menu')).querySelectorAll('[role=menuitem]')];
}

export async function choose(bar: Element, menu: 'columns' | 'more', label: string) {
  await click((await openMenu(bar, menu)).find(({ textContent }) => textContent === label)!);
  await settled();
}

export const problem = (bar: Element) => bar.shadowRoot!.querySelector('[role=alert]')?.textContent;
