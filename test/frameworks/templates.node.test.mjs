// Hosts whose HTML comes from a server's templates.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { Liquid } from 'liquidjs';
import { serve } from '../runner/site.mjs';
import { buildClient } from './build-app.mjs';
import { installToolkit } from './install-toolkit.mjs';
import { describeScreen, keepsWhatTheUserDid, widgetsOf } from './scenario.mjs';
import { useBrowser } from './tab.mjs';

const HOSTS = {
  turbo: { morphs: true, hasLinks: true },
  htmx: { morphs: true, hasLinks: true },
  alpine: {},
  'alpine-morph': { morphs: true },
};

const liquid = new Liquid({ root: join(import.meta.dirname, 'apps'), extname: '.liquid' });

/** Serves a host's page around one of the templates, for as long as the scenario runs. */
async function withHost({ page, user }, name, scripts, { template }, scenario) {
  let widgets;
  const pageWith = (content) => (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(liquid.renderFileSync(`${name}/page`, { content: `templates/${content}`, widgets }));
  const server = await serve({
    routes: {
      ...Object.fromEntries(scripts),
      '/': pageWith(template),
      '/about': pageWith('about'),
      '/widgets': (_, response) => response.end(JSON.stringify(widgets)),
    },
  });

  async function leaveAndGoBack() {
    // Back must restore the host's snapshot. A new request would show in the widgets' text.
    widgets = widgetsOf('a', 'Requested again');
    await user.click('#about');
    await page.waitForSelector('h1');
    await page.evaluate(() => history.back());
  }

  await scenario({
    async open(data) {
      widgets = data;
      await page.goto(server.origin);
    },
    async render(data) {
      widgets = data;
      await user.click('#refresh');
    },
    ...(HOSTS[name].hasLinks && { leaveAndGoBack }),
  }).finally(() => server.close());
}

const NESTED = 'b | -d a (Milk), closed: c';

async function rearrangeNested({ user, reads }, host) {
  await host.open(widgetsOf('a b c d', 'Monday'));
  await reads(describeScreen, 'Monday: a b c | d');
  await user.dragBelow('a', 'd');
  await user.close('c');
  await user.collapse('d');
  await user.click('#a p');
  await user.addNote('Milk');
  await reads(describeScreen, `Monday: ${NESTED}`);
}

async function recoversFromMorph(tab, host) {
  const { user, reads, complaints } = tab;
  await rearrangeNested(tab, host);
  for (const day of ['Tuesday', 'Wednesday']) {
    await host.render(widgetsOf('a b c d', day));
    await reads(describeScreen, `${day}: ${NESTED}`);
  }
  assert.equal(complaints.length, 1);
  assert.match(complaints.pop(), /morph.*Add flat/);

  // The next save is the one that would lose something.
  await user.collapse('b');
  await host.open(widgetsOf('a b c d', 'Thursday'));
  await reads(describeScreen, `Thursday: -${NESTED}`);
}

async function reopensAfterBack(tab, host) {
  const { user, reads } = tab;
  await rearrangeNested(tab, host);
  await host.leaveAndGoBack();
  await reads(describeScreen, `Monday: ${NESTED}`);
  await user.reopen('Widget c');
  await reads(describeScreen, 'Monday: b c | -d a (Milk)');
  await host.open(widgetsOf('a b c d', 'Tuesday'));
  await reads(describeScreen, 'Tuesday: b c | -d a (Milk)');
}

describe('pages from a server’s templates', () => {
  before(installToolkit);
  const inNewTab = useBrowser();

  for (const [name, { morphs, hasLinks }] of Object.entries(HOSTS)) {
    let scripts;
    const check = (title, markup, scenario) =>
      it(`${name} ${title}`, () =>
        inNewTab(async (tab) =>
          withHost(tab, name, await (scripts ??= buildClient(name, 'main.js')), markup, (host) =>
            scenario(tab, host),
          ),
        ));
    const nested = { template: 'nested' };

    check('keeps what the user did to flat markup', { template: 'flat' }, keepsWhatTheUserDid);
    if (morphs) {
      check('loses nothing when it morphs nested markup, and a hint names flat', nested, recoversFromMorph);
    }
    if (hasLinks) check('can reopen a widget after Back', nested, reopensAfterBack);
  }
});
