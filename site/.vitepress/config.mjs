import { defineConfig } from 'vitepress';
import { read, tableOfContents } from '../contents.mjs';
import { nameOf } from '../pages.mjs';
import { GENERATED, OUTPUT } from '../paths.mjs';

const { name, description, version } = JSON.parse(read('package.json'));

const LOGO = 'demo/shared/logo.svg';

/** With a `target`, the router leaves a link to the browser. */
const demo = (text, path) => ({ text, link: `/demo/${path}`, target: '_self' });

/** The ids that repository hosts give to headings, so that one link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Vue would evaluate `{{ … }}`, which the manual means as text. */
function keepBraces({ renderer: { rules } }) {
  for (const type of ['text', 'code_inline']) {
    const render = rules[type];
    rules[type] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

function leaveRouterForDemos({ renderer: { rules } }) {
  const render = rules.link_open;
  rules.link_open = (tokens, index, ...rest) => {
    if (tokens[index].attrGet('href').startsWith('./demo/')) tokens[index].attrSet('target', '_self');
    return render(tokens, index, ...rest);
  };
}

/** Unlike a static host, the development server does not answer a public folder with its index.html. */
const demoIndex = {
  name: 'demo-index',
  configureServer({ middlewares }) {
    middlewares.use((request, _response, next) => {
      request.url = request.url.replace(/^\/demo\/(react\/)?(?=$|\?)/, '$&index.html');
      next();
    });
  },
};

export default defineConfig({
  title: name,
  description,
  lang: 'en',
  head: [['link', { rel: 'icon', href: LOGO }]],
  srcDir: GENERATED,
  srcExclude: ['public/**'],
  outDir: OUTPUT,
  // The READMEs of the demos name the addresses at which they run.
  ignoreDeadLinks: 'localhostLinks',
  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    config: (markdown) => markdown.use(keepBraces).use(leaveRouterForDemos),
  },
  vite: { plugins: [demoIndex], optimizeDeps: { entries: [] } },
  themeConfig: {
    logo: { src: `/${LOGO}`, alt: '' },
    search: { provider: 'local', options: { detailedView: true } },
    outline: [2, 3],
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'API', link: '/api' },
      {
        text: 'Demos',
        items: [
          demo('Start page', 'index.html'),
          demo('Operations dashboard', 'operations.html'),
          demo('Layout builder', 'builder.html'),
          demo('CMS page', 'cms.html'),
          demo('Analytics in React', 'react/index.html'),
          { text: 'Intranet with a server', link: '/demo-server' },
        ],
      },
      { text: version, link: '/changelog' },
    ],
    sidebar: tableOfContents().map(({ title, pages }) => ({
      text: title,
      items: pages.map(({ title, path }) => ({ text: title, link: `/${nameOf(path)}` })),
    })),
    footer: { message: 'MIT licence · <a href="llms.txt">llms.txt</a>' },
  },
});
