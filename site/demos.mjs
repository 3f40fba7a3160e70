// Puts the demos, and the build of the toolkit that they and the examples load, among the site's files.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHART_JS } from './examples.mjs';
import { PUBLIC, REPOSITORY } from './paths.mjs';

const copy = (from, to = from) => cpSync(join(REPOSITORY, from), join(PUBLIC, to), { recursive: true });

function copyToolkit() {
  const singleFiles = readdirSync(join(REPOSITORY, 'dist')).filter((name) =>
    /\.(min\.js|global\.js|css)$/.test(name),
  );
  for (const name of ['cdn', 'locales', ...singleFiles]) copy(`dist/${name}`);
  copy(`node_modules/chart.js/dist/${CHART_JS}`, CHART_JS);
}

/** Some hosts leave out any folder named node_modules, so a page's libraries move to vendor/. */
function moveLibraries(page) {
  const html = readFileSync(page, 'utf8').replace(/(?<="\.\.\/)node_modules\/([^"]+)/g, (from, file) => {
    copy(from, `vendor/${file}`);
    return `vendor/${file}`;
  });
  writeFileSync(page, html);
}

export function addDemos() {
  copyToolkit();
  for (const name of readdirSync(join(REPOSITORY, 'demo'))) {
    // The first needs its server, and the second a build.
    if (name === 'server' || name === 'react') continue;
    copy(`demo/${name}`);
    if (name.endsWith('.html')) moveLibraries(join(PUBLIC, 'demo', name));
  }
  execSync(
    `npm exec --no -- vite build --logLevel error --base ./ --outDir "${join(PUBLIC, 'demo/react')}"`,
    {
      cwd: join(REPOSITORY, 'demo/react'),
      stdio: 'inherit',
    },
  );
}
