// Compares widget-interface with its peers. Tables go to stdout and progress to stderr.
import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions, VIEWPORT } from '../runner/chromium.mjs';
import { report } from './report.mjs';
import { BASELINE, OURS, PEERS, serve, versionOf } from './site.mjs';
import * as steps from './steps.mjs';
import { joinProfiles, Tab, TooSlow, within } from './tab.mjs';

const SUBJECTS = [OURS, ...PEERS, BASELINE];
const MEASURES = ['mount', 'drag', 'load', 'heap', 'growth', 'idle'];

const USAGE = `Options:
  --sizes 30,300,3000  Numbers of widgets, each at least 9. Growth compares the largest two.
  --only a,b           Of ${SUBJECTS.join(', ')}.
  --measures a,b       Of ${MEASURES.join(', ')}.
  --runs 5             Samples for each median.
  --limit 40           Seconds after which a step is given up, and not repeated at that size.
  --dist <folder>      Where ${OURS}.min.js is read from.
  --profile <file>     Write a .cpuprofile of ours: one more sample, of the chosen measures at the largest size.`;

function readOptions() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const { values } = parseArgs({
    options: {
      sizes: text('30,300,3000'),
      only: text(SUBJECTS.join()),
      measures: text(MEASURES.join()),
      runs: text('5'),
      limit: text('40'),
      dist: text(fileURLToPath(new URL('../../dist', import.meta.url))),
      profile: text(''),
      help: { type: 'boolean' },
    },
  });
  const choose = (option, known) => {
    const chosen = values[option].split(',');
    const unknown = chosen.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`--${option}: "${unknown}" is not known.`);
    return known.filter((name) => chosen.includes(name));
  };
  const whole = (option, least, value = values[option]) => {
    if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new Error(`--${option}: "${value}" is not a whole number of at least ${least}.`);
  };
  const names = choose('only', SUBJECTS);
  if (values.profile && !names.includes(OURS)) throw new Error(`--profile needs ${OURS} in --only.`);
  if (!values.help && names.includes(OURS) && !existsSync(join(values.dist, `${OURS}.min.js`))) {
    throw new Error(`${values.dist} has no ${OURS}.min.js. Run "npm run build".`);
  }
  return {
    ...values,
    names,
    measures: choose('measures', MEASURES),
    sizes: [...new Set(values.sizes.split(',').map((size) => whole('sizes', 9, size)))].sort((a, b) => a - b),
    runs: whole('runs', 1),
    limit: whole('limit', 1),
  };
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}
if (options.help) {
  console.log(USAGE);
  process.exit();
}
const { names, sizes, measures, runs, limit } = options;

const results = new Map();
const blankResult = () => ({ figures: {}, stopped: {} });

function resultOf(name, size) {
  const key = `${name} ${size}`;
  if (!results.has(key)) results.set(key, blankResult());
  return results.get(key);
}

/** The steps of one sample, in order. */
function planFor(name, size) {
  const wants = (measure) => measures.includes(measure);
  const grows = name === OURS && wants('growth') && sizes.slice(-2).includes(size);
  const wanted = {
    mount: wants('mount') || wants('heap') || grows,
    drag: wants('drag'),
    load: wants('load') || grows,
    serialise: grows,
    idle: name === OURS && wants('idle'),
    add: grows,
  };
  return Object.keys(wanted).filter((step) => wanted[step]);
}

/** Takes one sample on a fresh page. A step that is given up takes its page with it, and the rest get another. */
async function sample(name, size, { figures, stopped }, profiles) {
  let tab;
  const attempt = async (step) => {
    try {
      // The tab holds the timed part to the limit. This is for a page that hangs while it is checked.
      const taken = await within(limit + 60, steps[step](tab, size));
      if (tab.errors.length) throw tab.errors[0];
      return taken;
    } catch (error) {
      stopped[step] = error instanceof TooSlow ? `over ${limit} s` : 'failed';
      console.error(`  ${name}, ${size}, ${step}: ${error.message || stopped[step]}`);
      if (stopped[step] === 'failed') process.exitCode = 1;
      await tab.close();
      tab = undefined;
    }
  };
  for (const step of planFor(name, size)) {
    if (stopped[step] || stopped.mount) continue;
    if (!tab || step === 'add') {
      await tab?.close();
      tab = await Tab.open(browser, site.urlOf(name), limit);
      if (step !== 'mount' && step !== 'add' && !(await attempt('mount'))) continue;
    }
    tab.profiles = profiles;
    for (const [key, value] of Object.entries((await attempt(step)) ?? {})) (figures[key] ??= []).push(value);
  }
  if (stopped.mount) for (const step of ['drag', 'load']) stopped[step] ??= `mount ${stopped.mount}`;
  await tab?.close();
}

async function describeSetting() {
  const packages = PEERS.filter((name) => names.includes(name)).flatMap((name) => [
    name,
    ...({ 'react-grid-layout': ['react'], 'jquery-ui': ['jquery'] }[name] ?? []),
  ]);
  return [
    `- Browser: ${await browser.version()}, headless, ${VIEWPORT.width} × ${VIEWPORT.height}`,
    `- CPU: ${cpus()[0]?.model ?? 'unknown'}, ${cpus().length} threads`,
    `- Peers: ${packages.map((name) => `${name} ${versionOf(name)}`).join(', ') || 'none'}`,
    `- Times are main-thread CPU time, without script evaluation. Medians of ${runs}, interleaved.`,
  ].join('\n');
}

const site = await serve(names, options.dist);
const launchOptions = await chromiumLaunchOptions();
// Even headless, Chromium spends seconds of CPU on drawing its address bar's pop-ups ahead of time.
launchOptions.args.push('--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup');
const browser = await puppeteer.launch(launchOptions);
try {
  // A browser's first page pays for fonts and caches that the rest share.
  await sample(names[0], 9, { figures: {}, stopped: { drag: 'skipped', load: 'skipped', idle: 'skipped' } });
  for (let run = 0; run < runs; run++) {
    // Each run starts with another subject, so that none always goes first.
    const order = names.map((_, index) => names[(index + run) % names.length]);
    for (const size of sizes) {
      console.error(`Run ${run + 1} of ${runs}, ${size} widgets (${Math.round(process.uptime())} s)`);
      for (const name of order) await sample(name, size, resultOf(name, size));
    }
  }
  console.log(`${await describeSetting()}\n\n${report(resultOf, options)}`);

  if (options.profile) {
    const profiles = [];
    await sample(OURS, sizes.at(-1), blankResult(), profiles);
    if (profiles.length) writeFileSync(options.profile, JSON.stringify(joinProfiles(profiles)));
    console.error(
      profiles.length ? `Wrote ${options.profile}` : 'Nothing was timed, so there is no profile.',
    );
  }
} finally {
  await browser.close();
  site.close();
}
