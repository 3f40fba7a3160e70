import { createThemeSwitch } from './shared/theme-switch.js';

const LABELS = { saved: 'All changes saved', saving: 'Saving…', failed: 'Not saved' };

const dashboard = document.querySelector('#dashboard');
const status = document.querySelector('#save-state');

function showSaveState() {
  status.dataset.state = dashboard.saveState;
  status.value = LABELS[dashboard.saveState];
}

document.querySelector('.top-bar').append(createThemeSwitch());

customElements.whenDefined('wi-dashboard').then(async () => {
  document.querySelector('#reset').addEventListener('click', () => dashboard.reset());
  dashboard.addEventListener('savestatechange', showSaveState);
  await dashboard.ready;
  showSaveState();
});
