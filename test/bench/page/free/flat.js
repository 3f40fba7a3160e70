import { TRACKS } from '../card.js';
import { freeCell } from '../markup.js';
import { untilPlaced } from './widget-interface.js';

export { resizeHandleOf } from './widget-interface.js';

export async function mount(host, cells) {
  host.innerHTML = `<wi-dashboard flat grid="${TRACKS}" free>${cells.map(freeCell).join('')}</wi-dashboard>`;
  await host.firstElementChild.ready;
  await untilPlaced(host.firstElementChild.shadowRoot.querySelector('wi-column'));
}
