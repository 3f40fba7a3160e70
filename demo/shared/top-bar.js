// Fills a page's <header class="top-bar">, so that the list of demos lives in one place.
import { createThemeSwitch } from './theme-switch.js';

/** Each demo's name, and its address within demo/. */
const DEMOS = { 'Start page': './', Operations: 'operations.html', Builder: 'builder.html', CMS: 'cms.html' };

const demoRoot = new URL('../', import.meta.url);

function link(label, path) {
  const anchor = document.createElement('a');
  anchor.href = new URL(path, demoRoot);
  anchor.textContent = label;
  return anchor;
}

function createBrand() {
  const logo = new Image(24, 24);
  logo.src = new URL('logo.svg', import.meta.url);
  logo.alt = '';
  const brand = link('widget-interface', './');
  brand.className = 'brand';
  brand.prepend(logo);
  return brand;
}

function createNav() {
  const here = location.pathname.replace(/index\.html$/, '');
  const nav = document.createElement('nav');
  nav.setAttribute('aria-label', 'Demos');
  for (const [label, path] of Object.entries(DEMOS)) {
    const anchor = nav.appendChild(link(label, path));
    if (anchor.pathname === here) anchor.setAttribute('aria-current', 'page');
  }
  return nav;
}

document.querySelector('.top-bar').append(createBrand(), createNav(), createThemeSwitch());
