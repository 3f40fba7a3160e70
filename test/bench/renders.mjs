// How often the React components in the widgets render, for a drag, a resize and a changed setting.
import { join, resolve } from 'node:path';
import { cellsOf, drag, resize } from './grid-steps.mjs';
import { OURS, pageOf, serveFiles } from './site.mjs';
import { Tab } from './tab.mjs';

export const WITH_COMPONENTS = [OURS, 'react-grid-layout'];

export async function serveComponents(names, dist) {
  // The adapter must use the benchmark's copy of React.
  const alias = {
    [`${OURS}/react`]: join(resolve(dist), 'react/index.js'),
    react: 'react',
    'react-dom': 'react-dom',
  };
  const pages = await Promise.all(names.map((name) => pageOf('components', name, alias)));
  return serveFiles(pages.flat());
}

async function configure(tab) {
  await tab.call('run', 'configure', 'Visits');
  await tab.page.waitForSelector('[data-widget=w0] ::-p-text(Visits)');
}

/** Counts by step. A resize needs the mounted layout, so the drag gets a page of its own. */
export async function countRenders(browser, url, size, limit) {
  const counts = {};
  const mount = (tab) => tab.call('run', 'mount', cellsOf(size)).then(() => tab.page.waitForSelector('p'));
  for (const steps of [
    { mount, drag },
    { mount, configure, resize },
  ]) {
    const tab = await Tab.open(browser, url, limit);
    for (const [name, step] of Object.entries(steps)) {
      await step(tab, size);
      await tab.settle();
      counts[name] = await tab.page.evaluate(() => window.renders);
      await tab.page.evaluate(() => (window.renders = 0));
    }
    if (tab.errors.length) throw tab.errors[0];
    await tab.close();
  }
  return counts;
}
