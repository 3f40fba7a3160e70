import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findDeadLinks } from '../../site/dead-links.mjs';
import { rewriteLinks } from '../../site/pages.mjs';

describe("the site's links", () => {
  const rewrite = (markdown) => rewriteLinks(markdown, 'docs/page.md', () => {});

  it('lead to pages, demos and source files outside docs/', () => {
    assert.equal(
      rewrite(
        '[a](api.md#types) [b](../CONTRIBUTING.md) [c](../demo/cms.html) [d](../src/index.ts) `[e](f)`',
      ),
      '[a](./api.md#types) [b](./contributing.md) [c](./demo/cms.html) [d](./source-src-index-ts.md) `[e](f)`',
    );
  });

  it('are refused if the file is not in the repository', () => {
    assert.throws(
      () => rewrite('[a](../src/gone.ts)'),
      /docs\/page\.md has a dead link: \.\.\/src\/gone\.ts/,
    );
  });

  it('are reported if the built site lacks their file or heading, or they need one path', (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'widget-interface-site-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const alive = ['./', '#top', './index.html#top'];
    const dead = ['./gone.html', '#gone', './#gone', '/index.html'];
    const links = [...alive, ...dead].map((href) => `<a class="link" href="${href}"></a>`);
    writeFileSync(join(folder, 'index.html'), `<h1 id="top"></h1>${links.join('')}`);
    assert.deepEqual(
      findDeadLinks(folder),
      dead.map((href) => `index.html: ${href}`),
    );
  });
});
