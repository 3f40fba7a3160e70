// The dashboard and its controls use the nearest `lang`, once that language's module has been imported.
import { TEXTS } from './texts.js';

const main = document.querySelector('main');
const picker = document.querySelector('#language');
const problem = document.querySelector('#language-error');

function translate(language) {
  const texts = TEXTS[language];
  main.lang = language;
  main.dir = language === 'ar' ? 'rtl' : 'ltr';
  picker.ariaLabel = texts.language;
  for (const element of main.querySelectorAll('[data-text]'))
    element.textContent = texts[element.dataset.text];
  // A type's label is also the heading of its widgets, until the user renames one.
  for (const type of document.querySelectorAll('wi-widget-type')) {
    type.setAttribute('label', texts[type.getAttribute('name')]);
  }
}

async function showPickedLanguage() {
  const language = picker.value;
  problem.textContent = '';
  try {
    if (language !== 'en') await import(`../../dist/locales/${language}.js`);
  } catch {
    problem.textContent = 'That language could not be loaded.';
    picker.value = main.lang || 'en';
  }
  // Another language may have been picked meanwhile.
  if (picker.value !== language) return;
  translate(language);
  // The address keeps the language over a reload.
  history.replaceState(null, '', `?lang=${language}`);
}

picker.addEventListener('change', showPickedLanguage);

const requested = new URLSearchParams(location.search).get('lang');
if (Object.hasOwn(TEXTS, requested)) {
  picker.value = requested;
  await showPickedLanguage();
}
