// The names that only a browser can show: those of the single files, and of the elements that they define.
import { startSite } from '../runner/site.mjs';
import { elementNames } from './element-names.mjs';

/** Lit keeps its own version lists and metadata on the window. */
const LIT_GLOBALS = /^(lit[A-Z]|reactiveElement)/;

/** The modules that a script tag loads. The other files in `dist/cdn` are their chunks. */
const SCRIPT_TAG_ENTRY = /\.min\.js$|\/cdn\/(widget-interface|widgets|stores)\.js$/;

async function classicScriptNames(page) {
  const before = await page.evaluate(() => Object.keys(window));
  // A missing script is reported as its missing names.
  await page.addScriptTag({ url: '/dist/widget-interface.global.js' }).catch(() => {});
  const after = await page.evaluate(() => Object.keys(window));
  return {
    'globals of the classic script': after.filter(
      (name) => !before.includes(name) && !LIT_GLOBALS.test(name),
    ),
    'members of the global WidgetInterface': await page.evaluate(() =>
      Object.keys(window.WidgetInterface ?? {}),
    ),
  };
}

async function singleFileNames(page, entries) {
  const names = {};
  for (const { subpath, file } of entries.filter(({ file }) => SCRIPT_TAG_ENTRY.test(file)))
    names[`exports of ${subpath}`] = await page.evaluate((url) => import(url).then(Object.keys), file);
  return names;
}

export async function browserNames(entries) {
  const site = await startSite({ routes: { '/': '<!doctype html><title>Public names</title>' } });
  try {
    const { page: classicPage } = await site.open('/');
    const classic = await classicScriptNames(classicPage);
    const { page } = await site.open('/');
    const singleFiles = await singleFileNames(page, entries);
    const elements = await elementNames({
      isDefined: (tag) => page.evaluate((tag) => Boolean(customElements.get(tag)), tag),
      hasMember: (tag, name) => page.evaluate((tag, name) => name in document.createElement(tag), tag, name),
    });
    return { ...elements, ...singleFiles, ...classic };
  } finally {
    await site.close();
  }
}
