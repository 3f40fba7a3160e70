// A button for each <template> of the page. With no place given, `addWidget` adds to the selection.

const dashboard = document.querySelector('#dashboard');
const destination = document.querySelector('#destination');

for (const template of document.querySelectorAll('template[data-heading]')) {
  const { heading } = template.dataset;
  const button = document.createElement('button');
  button.className = 'button';
  button.textContent = heading;
  button.setAttribute('aria-label', `Add ${heading}`);
  button.addEventListener('click', () => {
    const content = document.importNode(template.content.firstElementChild, true);
    // The samples stay in English, whichever language the controls speak.
    content.setAttribute('lang', 'en');
    content.setAttribute('dir', 'ltr');
    dashboard.addWidget({ heading, content });
  });
  destination.before(button);
}
