// Compares widget-interface with its peers. Tables go to stdout and progress to stderr.
import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions, VIEWPORT } from '../runner/chromium.mjs';
import { countRenders, serveComponents, WITH_COMPONENTS } from './renders.mjs';
import { report, reportMerges, reportRenders, reportTyping, reportVisits } from './report.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { OURS, PEERS, serve, versionOf } from './site.mjs';
import { joinProfiles, Tab, TooSlow, within } from './tab.mjs';
import { serveVisits, VISITED, visitTwice } from './visits.mjs';
import { mergeCases, serveWriting, typingCases } from './writing.mjs';

const listFor = (key) =>
  Object.entries(SCENARIOS)
    .map(([name, scenario]) => `For ${name}, of ${scenario[key].join(', ')}.`)
    .join(`\n${' '.repeat(23)}`);

const USAGE = `Options:
  --scenario columns   Three columns, "grid" for 12 tracks with mixed spans, or "free" for a staggered free grid.
  --sizes 12,30        Numbers of widgets, each at least 9: by default 12,30,300,3000. Growth compares the last two.
  --stored 10,4000     Kilobytes of text in the other notes, while one is typed in.
  --only a,b           ${listFor('subjects')}
  --measures a,b       ${listFor('measures')}
  --runs 5             Samples for each median.
  --limit 40           Seconds after which a step is given up, and not repeated at that size.
  --dist <folder>      The build to measure.
  --profile <file>     Write a .cpuprofile of ours: one more sample, of the chosen measures at the largest size.`;

function readOptions() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const { values } = parseArgs({
    options: {
      scenario: text('columns'),
      sizes: text('12,30,300,3000'),
      stored: text('10,4000'),
      only: text(),
      measures: text(),
      runs: text('5'),
      limit: text('40'),
      dist: text(fileURLToPath(new URL('../../dist', import.meta.url))),
      profile: text(''),
      help: { type: 'boolean' },
    },
  });
  if (!Object.hasOwn(SCENARIOS, values.scenario))
    throw new Error(`--scenario: "${values.scenario}" is not known.`);
  const { subjects, measures } = SCENARIOS[values.scenario];
  const choose = (option, known) => {
    const chosen = values[option]?.split(',') ?? known;
    const unknown = chosen.find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new Error(`--${option}: "${unknown}" is not in the ${values.scenario} scenario.`);
    return known.filter((name) => chosen.includes(name));
  };
  const whole = (option, least, value = values[option]) => {
    if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new Error(`--${option}: "${value}" is not a whole number of at least ${least}.`);
  };
  const names = choose('only', subjects);
  if (values.profile && !names.includes(OURS)) throw new Error(`--profile needs ${OURS} in --only.`);
  if (!values.help && names.includes(OURS) && !existsSync(join(values.dist, `${OURS}.min.js`))) {
    throw new Error(
      `${values.dist} has no ${OURS}.min.js. Run "npm run build" in that checkout, and name its dist folder.`,
    );
  }
  return {
    ...values,
    names,
    measures: choose('measures', measures),
    sizes: [...new Set(values.sizes.split(',').map((size) => whole('sizes', 9, size)))].sort((a, b) => a - b),
    stored: values.stored.split(',').map((kilobytes) => whole('stored', 1, kilobytes)),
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
const { scenario, names, sizes, measures, runs, limit } = options;
const { steps, order, growth } = SCENARIOS[scenario];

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
  const isMeasured = (step) =>
    step === 'idle' ? name === OURS && wants(step) : wants(step) || (step === 'mount' && wants('heap'));
  return order.filter((step) => isMeasured(step) || (grows && growth.includes(step)));
}

/** Takes one sample on a fresh page. If a step times out, its page is closed and the remaining steps get a new one. */
async function sample(name, size, { figures, stopped }, profiles) {
  let tab;
  const attempt = async (step) => {
    try {
      // `Tab` enforces the limit on the timed part. This timeout is for a page that hangs while it is checked.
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
    // A drag leaves each library with another layout, so a resize starts again from the mounted one.
    if (!tab || step === 'add' || step === 'resize') {
      await tab?.close();
      tab = await Tab.open(browser, site.urlOf(name), limit);
      if (step !== 'mount' && step !== 'add' && !(await attempt('mount'))) continue;
    }
    tab.profiles = profiles;
    for (const [key, value] of Object.entries((await attempt(step)) ?? {})) (figures[key] ??= []).push(value);
  }
  if (stopped.mount)
    for (const step of ['drag', 'resize', 'load']) stopped[step] ??= `mount ${stopped.mount}`;
  await tab?.close();
}

/** Takes the samples of the visits, in turns. Returns them by subject. */
async function sampleVisits() {
  const visited = measures.includes('visit') ? VISITED.filter((name) => names.includes(name)) : [];
  const samples = new Map(visited.map((name) => [name, []]));
  if (!samples.size) return samples;
  console.error('Visits');
  const site = await serveVisits(options.dist);
  try {
    for (let run = 0; run < runs; run++)
      for (const [name, taken] of samples) taken.push(await visitTwice(browser, site, name, limit));
  } finally {
    site.close();
  }
  return samples;
}

/** Takes the samples of a measure of `writing.mjs`, in turns and each on a fresh page. Returns them by case. */
async function sampleWriting(measure, cases) {
  if (!measures.includes(measure) || !names.includes(OURS)) return new Map();
  const samples = new Map(cases.map(([label]) => [label, []]));
  const site = await serveWriting(options.dist);
  try {
    for (let run = 0; run < runs; run++) {
      console.error(`Run ${run + 1} of ${runs}, ${measure} (${Math.round(process.uptime())} s)`);
      for (const [label, take] of cases) {
        const tab = await Tab.open(browser, site.urlOf('writing'), limit);
        samples.get(label).push(await take(tab));
        if (tab.errors.length) throw tab.errors[0];
        await tab.close();
      }
    }
  } finally {
    site.close();
  }
  return samples;
}

/** Counts do not vary, so each is taken once. Returns a row for each size and subject. */
async function sampleRenders() {
  const counted = measures.includes('renders') ? WITH_COMPONENTS.filter((name) => names.includes(name)) : [];
  if (!counted.length) return [];
  console.error('Renders of components');
  const site = await serveComponents(counted, options.dist);
  const rows = [];
  try {
    for (const size of sizes)
      for (const name of counted)
        rows.push({ size, name, ...(await countRenders(browser, site.urlOf(name), size, limit)) });
  } finally {
    site.close();
  }
  return rows;
}

async function describeSetting() {
  const packages = PEERS.filter((name) => names.includes(name)).flatMap((name) => [
    name,
    ...({ 'react-grid-layout': ['react'], 'jquery-ui': ['jquery'] }[name] ?? []),
  ]);
  return [
    `- Scenario: ${scenario}`,
    ...(names.includes(OURS) ? [`- Build: ${relative('.', options.dist) || '.'}`] : []),
    `- Browser: ${await browser.version()}, headless, ${VIEWPORT.width} × ${VIEWPORT.height}`,
    `- CPU: ${cpus()[0]?.model ?? 'unknown'}, ${cpus().length} threads`,
    `- Peers: ${packages.map((name) => `${name} ${versionOf(name)}`).join(', ') || 'none'}`,
    `- Times are main-thread CPU time, without script evaluation. Medians of ${runs}, interleaved.`,
  ].join('\n');
}

const site = await serve(scenario, names, options.dist);
const browser = await puppeteer.launch(await chromiumLaunchOptions());
try {
  // Warm up: the first page in a browser loads fonts and fills caches that later pages reuse.
  await sample(names[0], 9, {
    figures: {},
    stopped: { drag: 'skipped', resize: 'skipped', load: 'skipped', idle: 'skipped' },
  });
  for (let run = 0; run < runs; run++) {
    // Each run starts with another subject, so that none always goes first.
    const rotated = names.map((_, index) => names[(index + run) % names.length]);
    for (const size of sizes) {
      console.error(`Run ${run + 1} of ${runs}, ${size} widgets (${Math.round(process.uptime())} s)`);
      for (const name of rotated) await sample(name, size, resultOf(name, size));
    }
  }
  const sections = [
    await describeSetting(),
    report(resultOf, options),
    reportRenders(await sampleRenders()),
    reportVisits(await sampleVisits()),
    reportTyping(await sampleWriting('typing', typingCases(sizes, options.stored))),
    reportMerges(await sampleWriting('merge', mergeCases())),
  ];
  console.log(sections.filter(Boolean).join('\n\n'));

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
