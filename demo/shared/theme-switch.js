// The dashboard follows the page's `color-scheme`, so that is all that a theme changes.

const STORAGE_KEY = 'widget-interface-demo-theme';
const THEMES = { system: 'System', light: 'Light', dark: 'Dark' };

function recall() {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

function remember(theme) {
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts until the page is left.
  }
}

/** Applies the remembered theme, and returns the control that changes it. */
export function createThemeSwitch() {
  const select = document.createElement('select');
  select.setAttribute('aria-label', 'Theme');
  const saved = recall();
  for (const [theme, label] of Object.entries(THEMES)) {
    select.add(new Option(label, theme, false, theme === saved));
  }
  document.documentElement.dataset.theme = select.value;
  select.addEventListener('change', () => {
    document.documentElement.dataset.theme = select.value;
    remember(select.value);
  });
  return select;
}
