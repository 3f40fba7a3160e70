// A chart that redraws when its size changes, as it does in another column. It knows nothing of the dashboard.

const chart = document.querySelector('#revenue-chart');
const period = document.querySelector('#revenue-period');
const total = document.querySelector('#revenue-total');

const MARGIN = { top: 14, right: 6, bottom: 22, left: 36 };
const GRID_LINES = [0, 5_000, 10_000, 15_000, 20_000];
const LABEL_SPACING = 90;

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD', maximumFractionDigits: 0 });
const shortDate = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });

/** Made-up takings: steady growth, a weekly rhythm and a little noise. */
function takings(daysAgo) {
  const date = new Date();
  date.setDate(date.getDate() - daysAgo);
  const weekly = 1_300 * Math.cos((daysAgo * 2 * Math.PI) / 7);
  return { date, amount: 17_120 * 0.982 ** daysAgo + weekly + 650 * Math.sin(daysAgo * 2.3) };
}

function shape(name, attributes, text = '') {
  const element = document.createElementNS(chart.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return element;
}

function draw() {
  const { clientWidth: width, clientHeight: height } = chart;
  if (width === 0) return;

  const length = Number(period.value);
  const days = Array.from({ length }, (_, index) => takings(length - 1 - index));
  const last = length - 1;
  const x = (index) => MARGIN.left + (index / last) * (width - MARGIN.left - MARGIN.right);
  const y = (amount) => MARGIN.top + (1 - amount / GRID_LINES.at(-1)) * (height - MARGIN.top - MARGIN.bottom);

  const grid = GRID_LINES.flatMap((amount) => [
    shape('line', { x1: x(0), x2: x(last), y1: y(amount), y2: y(amount) }),
    shape('text', { x: x(0) - 8, y: y(amount) + 4, 'text-anchor': 'end' }, `$${amount / 1000}k`),
  ]);
  const step = Math.ceil((length * LABEL_SPACING) / width);
  const dates = days.flatMap(({ date }, index) =>
    index % step === 0 && x(index) < width - LABEL_SPACING / 2
      ? [shape('text', { x: x(index), y: height - 4 }, shortDate.format(date))]
      : [],
  );
  const points = days.map(({ amount }, index) => `${x(index)},${y(amount)}`).join(' ');

  chart.replaceChildren(
    ...grid,
    ...dates,
    shape('polygon', { points: `${x(0)},${y(0)} ${points} ${x(last)},${y(0)}` }),
    shape('polyline', { points }),
    shape('circle', { cx: x(last), cy: y(days[last].amount), r: 4 }),
  );
  total.textContent = dollars.format(days.reduce((sum, day) => sum + day.amount, 0));
}

new ResizeObserver(draw).observe(chart);
period.addEventListener('change', draw);
