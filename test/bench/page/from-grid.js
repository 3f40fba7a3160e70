// The page's side of from-grid.node.test.mjs. Each function shows a layout, and gives the boxes that it has on screen.
import { GridStack } from 'gridstack';
import 'gridstack/dist/gridstack.min.css';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import GridLayout from 'react-grid-layout';

/** Wide enough for a widget on one of 24 tracks. In px. */
const WIDTH = 2400;

const nextFrame = () => new Promise(requestAnimationFrame);

function newHost(tag = 'div') {
  const host = document.createElement(tag);
  host.style.width = `${WIDTH}px`;
  document.body.replaceChildren(host);
  return host;
}

/** By id: the left, top, right and bottom edge, from `origin`. */
function boxesOf(elements, idOf, origin) {
  const edgesOf = ({ left, top, right, bottom }) => [
    left - origin.x,
    top - origin.y,
    right - origin.x,
    bottom - origin.y,
  ];
  return Object.fromEntries(
    [...elements].map((element) => [idOf(element), edgesOf(element.getBoundingClientRect())]),
  );
}

function gridstack(items, { columns, rowHeight, ...others }) {
  const host = newHost();
  const options = { ...(columns && { column: columns }), cellHeight: rowHeight, animate: false, ...others };
  const grid = GridStack.init(options, host);
  // It has a margin around the outer items too.
  const { marginLeft, marginRight, marginTop } = grid.opts;
  host.style.width = `${WIDTH + marginLeft + marginRight}px`;
  grid.load(items);
  const { x, y } = host.getBoundingClientRect();
  const contents = host.querySelectorAll('.grid-stack-item-content');
  const idOf = ({ parentElement }) => parentElement.gridstackNode.id;
  const boxes = boxesOf(contents, idOf, { x: x + marginLeft, y: y + marginTop });
  const saved = JSON.stringify(grid.save(false, true));
  grid.destroy();
  return { boxes, saved };
}

async function reactGridLayout(layout, { columns, rowHeight, margin }) {
  const host = newHost();
  host.style.position = 'relative';
  const root = createRoot(host);
  const gridConfig = { cols: columns, rowHeight, margin: [margin, margin], containerPadding: [0, 0] };
  const children = layout.map(({ i }) => h('div', { key: i, id: i }));
  // It reports a layout only if it has changed it.
  let saved = layout;
  const onLayoutChange = (changed) => (saved = changed);
  flushSync(() => root.render(h(GridLayout, { width: WIDTH, gridConfig, layout, onLayoutChange }, children)));
  await nextFrame();
  const boxes = boxesOf(host.querySelectorAll('[id]'), ({ id }) => id, host.getBoundingClientRect());
  root.unmount();
  return { boxes, saved };
}

async function dashboard(layout, gap) {
  const host = newHost('wi-dashboard');
  host.style.setProperty('--wi-gap', `${gap}px`);
  host.resolveWidget = ({ id }) => ({ heading: id });
  await host.ready;
  host.load(layout);
  // One frame measures the grid's width, and the next its widgets.
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  return boxesOf(
    host.querySelectorAll('wi-widget'),
    ({ itemId }) => itemId,
    host.querySelector('wi-column').getBoundingClientRect(),
  );
}

window.show = { gridstack, reactGridLayout, dashboard };
