import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Person } from '../editing/person.mjs';
import { startSite } from '../runner/site.mjs';
import { boxes, frames } from './late-script.mjs';

const POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html widget-interface";

const BUILDS = {
  'the modules':
    '<script type="module" src="/dist/widget-interface.min.js"></script><script type="module" src="/dist/widgets.min.js"></script>',
  'the classic script': '<script src="/dist/widget-interface.global.js"></script>',
};

const MARKUP = `<wi-dashboard><wi-toolbar></wi-toolbar>
  <wi-widget-type name="tip" label="Tip"><template><p>A declared tip</p></template></wi-widget-type>
  <wi-page label="Home"><wi-row>
    <wi-column id="left"><wi-widget id="news" heading="News" color="#2b6cb0" height="120">Text</wi-widget></wi-column>
    <wi-column id="right"><wi-widget id="fetched" heading="Fetched" src="/inner.html"></wi-widget></wi-column>
  </wi-row></wi-page></wi-dashboard>`;

const STOCK = {
  note: {},
  links: {},
  html: { html: '<p>Mine</p>' },
  frame: { url: '/inner.html' },
  feed: { url: '/feed.xml', summaries: true },
};

const site = await startSite({
  headers: { 'content-security-policy': POLICY },
  routes: {
    '/inner.html': '<p>From the server</p>',
    '/feed.xml':
      '<rss><channel><item><title>Story</title><description>&lt;b style="color:red">Bold&lt;/b></description></item></channel></rss>',
  },
});
after(() => site.close());

for (const [name, scripts] of Object.entries(BUILDS)) {
  test(`everything works under a strict policy with ${name}`, async (t) => {
    site.routes['/page.html'] = `<!doctype html><link rel="icon" href="/demo/shared/logo.svg">
      <link rel="stylesheet" href="/dist/widget-interface.css">${scripts}${MARKUP}`;
    const { page, problems } = await site.open('/page.html', (page) =>
      page.evaluateOnNewDocument(() => {
        window.violations = [];
        addEventListener('securitypolicyviolation', (event) =>
          window.violations.push(event.effectiveDirective),
        );
      }),
    );
    t.after(() => page.close());
    const person = new Person(page);
    await page.waitForSelector('#fetched ::-p-text(From the server)');

    const [x, y] = (await boxes(page)).fetched;
    await person.drag(await person.find('Move News'), () => ({ x: x + 40, y: y + 5 }));
    await page.waitForSelector('#right > #news');

    await person.click('Edit News');
    await (await person.find('Heading', { role: 'textbox' })).click({ count: 3 });
    await page.keyboard.type('Today');
    await person.click('Save');
    await person.click('Options for Today');
    await page.waitForSelector('#news >>> [role=menuitem]');
    await person.press('Escape');

    await person.click('Edit layout');
    await person.drag(await page.waitForSelector('wi-row >>> [part~=splitter]'), ({ x, y }) => ({
      x: x - 100,
      y,
    }));
    const { left, right } = await boxes(page);
    assert.ok(left[2] < right[2] - 150);
    await person.click('Add row');
    await page.waitForSelector('wi-row + wi-row');
    await person.click('Edit layout');

    await person.click('Add widget');
    await person.click('Add Tip');
    await page.waitForSelector('[type=tip]').then((tip) => tip.scrollIntoView());
    await page.waitForSelector('[type=tip] ::-p-text(A declared tip)');
    await person.click('More');
    await person.click('Reset layout', { role: 'menuitem' });
    await person.click('Cancel');

    for (const [type, settings] of Object.entries(STOCK)) {
      const outcome = await page.$eval(
        'wi-dashboard',
        (dashboard, init) =>
          new Promise((resolve) => {
            const widget = dashboard.addWidget(init, { in: 'left' });
            widget.addEventListener('contentload', () => resolve('loaded'));
            widget.addEventListener('contenterror', ({ detail }) => resolve(detail.error.message));
            widget.scrollIntoView();
          }),
        { type, settings, heading: type },
      );
      assert.equal(outcome, 'loaded', type);
      await person.click(`Edit ${type}`);
      await person.click('Cancel');
    }
    await frames(page);
    assert.deepEqual(
      { problems, violations: await page.evaluate(() => window.violations) },
      { problems: [], violations: [] },
    );

    // The policy is in force, and a breach would have been heard.
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await page.waitForFunction(() => window.violations.includes('style-src-attr'));
  });
}
