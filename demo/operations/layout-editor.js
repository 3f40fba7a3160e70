// Shows the layout as it changes, and loads it back once it has been edited.

const dashboard = document.querySelector('#dashboard');
const text = document.querySelector('#layout-json');
const loadButton = document.querySelector('#load-layout');
const errorMessage = document.querySelector('#layout-error');

function show(layout) {
  text.value = JSON.stringify(layout, null, 2);
  errorMessage.textContent = '';
  loadButton.disabled = true;
}

text.addEventListener('input', () => (loadButton.disabled = false));

loadButton.addEventListener('click', () => {
  try {
    dashboard.load(text.value);
    // A load that changes nothing fires no event.
    show(dashboard.toJSON());
  } catch (error) {
    errorMessage.textContent = error.message;
  }
});

dashboard.addEventListener('layoutchange', (event) => show(event.detail.layout));

await customElements.whenDefined('wi-dashboard');
await dashboard.ready;
show(dashboard.toJSON());
