// A canvas does not follow CSS, so the charts read the page's colours, and redraw when the theme changes.

export const { Chart } = window;

const probe = document.body.appendChild(document.createElement('span'));
probe.hidden = true;
const resolved = new Map();

/** A Chart.js option that gives the current value of a CSS colour, such as `var(--accent)`. */
export const themed = (color) => () => {
  if (!resolved.has(color)) {
    // Reading a custom property would give its `light-dark()` unresolved.
    probe.style.color = color;
    resolved.set(color, getComputedStyle(probe).color);
  }
  return resolved.get(color);
};

export const accentTint = themed('color-mix(in srgb, var(--accent) 10%, transparent)');

function redraw() {
  resolved.clear();
  for (const chart of Object.values(Chart.instances)) chart.update();
}

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw);
// Paper is white in either theme.
for (const [type, colorScheme] of Object.entries({ beforeprint: 'light', afterprint: '' })) {
  addEventListener(type, () => {
    probe.style.colorScheme = colorScheme;
    redraw();
  });
}
new MutationObserver(redraw).observe(document.documentElement, { attributeFilter: ['data-theme'] });

Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.animation = false;
Chart.defaults.plugins.legend.display = false;
Object.assign(Chart.defaults.elements.line, { borderWidth: 2, cubicInterpolationMode: 'monotone' });
Chart.defaults.elements.point.radius = 0;
