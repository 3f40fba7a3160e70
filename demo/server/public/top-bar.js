import { createThemeSwitch } from './shared/theme-switch.js';

document.querySelector('.top-bar').append(createThemeSwitch());
for (const link of document.querySelectorAll('nav a')) {
  if (link.pathname === location.pathname) link.ariaCurrent = 'page';
}
