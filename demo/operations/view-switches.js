// The switches that change how the page is shown. None changes the layout.

const dashboard = document.querySelector('#dashboard');
const inspector = document.querySelector('.inspector');

document.querySelector('#wall-display').addEventListener('change', ({ target }) => {
  // page.css gives a dashboard with this attribute the height of the window.
  dashboard.toggleAttribute('fill', target.checked);
});

document.querySelector('#show-inspector').addEventListener('change', ({ target }) => {
  inspector.hidden = !target.checked;
  if (target.checked) inspector.scrollIntoView({ block: 'nearest' });
});
