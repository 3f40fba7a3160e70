import '/cdn/widget-interface.js';
import { TRACKS } from '../card.js';
import { freeCell } from '../markup.js';

export async function mount(host, cells) {
  if (!('free' in customElements.get('wi-column').prototype)) throw new Error('this build has no free grids');
  const column = `<wi-column id="grid" grid="${TRACKS}" free>${cells.map(freeCell).join('')}</wi-column>`;
  host.innerHTML = `<wi-dashboard><wi-row id="row">${column}</wi-row></wi-dashboard>`;
  await host.firstElementChild.ready;
  await untilPlaced(host.querySelector('wi-column'));
}

/** The code for free grids loads lazily, and a mount is not over until that has placed the widgets. */
export async function untilPlaced(column) {
  while (!column.shadowRoot?.querySelector('.extent')) await new Promise(requestAnimationFrame);
}

export const resizeHandleOf = (widget) =>
  widget.shadowRoot.querySelector('[part~=corner]:not([part~=start-corner])');
