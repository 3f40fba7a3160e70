import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { User } from '../editing/user.mjs';
import { startSite } from '../runner/site.mjs';
import { boxes, frames } from './late-script.mjs';

const POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html widget-interface";

const BUILDS = {
  'the modules':
    '<script type="module" src="/dist/widget-interface.min.js"></script><script type="module" src="/dist/widgets.min.js"></script>',
  'the CDN entry':
    '<script type="module" src="/dist/cdn/widget-interface.js"></script><script type="module" src="/dist/cdn/widgets.js"></script>',
  'the classic script': '<script src="/dist/widget-interface.global.js"></script>',
};

const MARKUP = `<wi-dashboard><wi-toolbar></wi-toolbar>
  <wi-widget-type name="tip" label="Tip"><template><p>A declared tip</p></template></wi-widget-type>
  <wi-page label="Home"><wi-row>
    <wi-column id="left"><wi-widget id="news" heading="News" color="#2b6cb0" height="120">Text</wi-widget></wi-column>
    <wi-column id="right"><wi-widget id="fetched" heading="Fetched" src="/inner.html"></wi-widget></wi-column>
  </wi-row></wi-page></wi-dashboard>`;

const GRID = `<wi-dashboard><wi-row heading="Today"><wi-column grid="12">
    <wi-widget id="sales" heading="Sales" colspan="3">Text</wi-widget>
    <wi-widget id="visits" heading="Visits" colspan="3">Text</wi-widget>
    <div><wi-widget id="orders" heading="Orders" colspan="3">Text</wi-widget></div>
  </wi-column></wi-row></wi-dashboard>`;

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

async function open(t, html) {
  site.routes['/page.html'] = `<!doctype html><link rel="icon" href="/demo/shared/logo.svg">
      <link rel="stylesheet" href="/dist/widget-interface.css">${html}`;
  const { page, problems } = await site.open('/page.html', (page) =>
    page.evaluateOnNewDocument(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.effectiveDirective),
      );
    }),
  );
  t.after(() => page.close());
  return { page, problems };
}

for (const [name, scripts] of Object.entries(BUILDS)) {
  test(`everything works under a strict policy with ${name}`, async (t) => {
    const { page, problems } = await open(t, scripts + MARKUP);
    const user = new User(page);
    await page.waitForSelector('#fetched ::-p-text(From the server)');

    const [x, y] = (await boxes(page)).fetched;
    await user.drag(await user.find('Move News'), () => ({ x: x + 40, y: y + 5 }));
    await page.waitForSelector('#right > #news');

    await user.click('Edit', { of: 'News' });
    await (await user.find('Heading', { role: 'textbox' })).click({ count: 3 });
    await page.keyboard.type('Today');
    await user.click('Save');
    await user.click('Options', { of: 'Today' });
    await page.waitForSelector('#news >>> [role=menuitem]', { visible: true });
    await user.press('Escape');

    await user.click('Rows and columns');
    await user.drag(
      await page.waitForSelector('wi-row >>> [part~=splitter]', { visible: true }),
      ({ x, y }) => ({
        x: x - 100,
        y,
      }),
    );
    const { left, right } = await boxes(page);
    assert.ok(left[2] < right[2] - 150);
    await user.click('Add row');
    await page.waitForSelector('wi-row + wi-row');
    await user.click('Rows and columns');

    await user.click('Add widget');
    await user.click('Add Tip');
    await page.waitForSelector('[type=tip]').then((tip) => tip.scrollIntoView());
    await page.waitForSelector('[type=tip] ::-p-text(A declared tip)');
    await user.click('More');
    await user.click('Reset layout', { role: 'menuitem' });
    await user.click('Cancel');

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
      await user.click('Edit', { of: type });
      await user.click('Cancel');
    }
    await frames(page);
    assert.deepEqual(
      { problems, violations: await page.evaluate(() => window.violations) },
      { problems: [], violations: [] },
    );

    // Check that the policy is enforced, so that a violation would have been reported.
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await page.waitForFunction(() => window.violations.includes('style-src-attr'));
  });

  test(`a grid is resized and reordered under a strict policy with ${name}`, async (t) => {
    const { page, problems } = await open(t, scripts + GRID);
    const user = new User(page);
    const corner = await page.waitForSelector('#sales >>> [part=corner]', { visible: true });
    await frames(page);
    const before = await boxes(page);
    const threeTracks = before.visits[0] - before.sales[0];

    await user.drag(corner, ({ x, y }) => ({ x: x + threeTracks, y: y + 80 }));
    await page.waitForFunction(() => document.getElementById('sales').colspan === 6);
    await frames(page);
    const { sales } = await boxes(page);
    assert.ok(Math.abs(sales[2] - before.sales[2] - threeTracks) <= 1, `width ${sales[2]}`);
    assert.ok(sales[3] > before.sales[3] + 60, `height ${sales[3]}`);

    await user.drag(await user.find('Move Visits'), () => ({ x: sales[0] + 20, y: sales[1] + 20 }));
    await page.waitForSelector('#visits + #sales');
    await frames(page);
    const { visits } = await boxes(page);
    assert.deepEqual(visits.slice(0, 2), sales.slice(0, 2));
    assert.deepEqual(
      { problems, violations: await page.evaluate(() => window.violations) },
      { problems: [], violations: [] },
    );
  });
}
