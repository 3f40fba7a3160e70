import { expect } from '@open-wc/testing';
import { captureWarnings, dashboard, frames, mount, needs, until } from '../harness/index.js';

const hasLoadedAdvice = () =>
  performance.getEntriesByType('resource').some(({ name }) => name.includes('/explain.'));

const board = (attributes: string, inside = '') =>
  `<wi-dashboard flat ${attributes}>${inside}</wi-dashboard>`;
const widget = (attributes: string, inside = '') =>
  board('', `<wi-widget ${attributes}>${inside}</wi-widget>`);
const nested = (inside: string) => `<wi-dashboard>${inside}</wi-dashboard>`;

// This runs first, because a module cannot be unloaded.
describe('correct markup', () => {
  it('gets no warning and loads no advice, whatever other attributes it has', async () => {
    performance.clearResourceTimings();
    const warnings = captureWarnings();
    const others = `class="a" style="color: red" title="t" lang="en" dir="ltr" role="group" tabindex="-1" part="p"
      data-colour="a" aria-label="a" x-data hx-get="/" v-cloak ng-reflect-heading="a" _ngcontent-c1 @click="a"
      :heading="a" wire:key="a" onclick="" translate="no" draggable="false"`;
    await dashboard(
      `<wi-toolbar ${others}></wi-toolbar><wi-widget ${others} no-remove refresh="30" item-id="a"><p slot="footer"></p></wi-widget>`,
      `flat ${others}`,
    );
    await frames(5);
    expect([warnings, hasLoadedAdvice()]).to.deep.equal([[], false]);
  });

  it('gets no warning for names that are like none of ours', async () => {
    const warnings = captureWarnings();
    mount(
      `<div><wi-own-chart></wi-own-chart>${widget('key="1" ref="a" name="a" category="b" size="c" itemprop="a" phx-click="a" up-keep svelte-1a2b')}</div>`,
    );
    mount(widget('colour="red"'));
    await until(() => warnings.length);
    await frames(3);
    expect([warnings.length, hasLoadedAdvice()]).to.deep.equal([1, true]);
  });
});

describe('a typing mistake gets one warning that names the fix', () => {
  for (const [html, advice] of [
    [board('storagekey="a"'), '<wi-dashboard> has no attribute "storagekey". Write "storage-key".'],
    [board('storage_url="/a"'), 'Write "storage-url".'],
    [board('read-only'), 'Write "readonly".'],
    [board('stack-below="40em"'), 'has stack-below="40em". Write a number, with no unit.'],
    [board('active-page="two"'), 'Set the property activePage by script.'],
    [board('messages="{}"'), 'Set the property messages by script.'],
    [widget('colour="red"'), 'Write "color".'],
    [widget('noremove'), 'Write "no-remove".'],
    [widget('hieght="200"'), 'Write "height".'],
    [widget('col-span="2"'), 'Write "colspan".'],
    [widget('maximised'), 'Write "maximized".'],
    [widget('label="News"'), 'Write "heading".'],
    [widget('storage-key="a"'), 'It belongs on a <wi-dashboard>.'],
    [widget('refresh="30s"'), 'Write a number'],
    [widget('color="2b6cb0"'), 'Use one like #2b6cb0.'],
    [widget(`settings="{city: 'Rome'}"`), 'Write it like {"city": "Rome"}.'],
    [widget('settings="[1]"'), 'settings is not a JSON object.'],
    [
      widget('', '<button slot="action"></button>'),
      'has no slot "action", so that child is not shown. Write slot="actions".',
    ],
    [board('', '<wi-widgt>Hi</wi-widgt>'), '<wi-widgt> is not a known tag. Write <wi-widget>.'],
    [board('', '<wi-toolbar fro="a"></wi-toolbar>'), 'has no attribute "fro"'],
    [board('', '<wi-widget-type name="a" lable="A"></wi-widget-type>'), 'Write "label".'],
    [nested('<wi-page heading="One"></wi-page>'), 'Write "label".'],
    [nested('<wi-row strech></wi-row>'), 'Write "stretch".'],
    [nested('<wi-row><wi-column widht="50%"></wi-column></wi-row>'), 'Write "width".'],
    [nested('<wi-row><wi-colum>Hi</wi-colum></wi-row>'), 'Write <wi-column>.'],
    [nested('<wi-thing></wi-thing>'), 'Use one of wi-dashboard, wi-page'],
    ['<wi-dashbord><wi-row></wi-row><wi-row></wi-row></wi-dashbord>', 'Write <wi-dashboard>.'],
    [`<div><wi-toolbr></wi-toolbr>${board('')}</div>`, 'Write <wi-toolbar>.'],
  ]) {
    it(html, async () => {
      if (html.includes('<wi-page')) needs('containers in the markup');
      const warnings = captureWarnings();
      const element = mount(html);
      await until(() => warnings.length);
      document.body.append(element);
      await frames(3);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(advice);
    });
  }

  it('and so does each of several on one element', async () => {
    const warnings = captureWarnings();
    mount(widget('colour="red" noremove'));
    await until(() => warnings.length === 2);
  });
});
