import { expect } from '@open-wc/testing';
import {
  afterTest,
  announcement,
  expectAccessible,
  click,
  item,
  part,
  press,
  shownPart,
  recordEvents,
  sketch,
  until,
} from '../harness/index.js';
import { en } from '../../src/locales/en.js';
import { choose, problem, withToolbar } from './toolbar-actions.js';

const HEADING = 'Café 東京 🌦';
const layoutText = (values: object = { heading: HEADING }) =>
  JSON.stringify(
    {
      version: 1,
      rows: [{ id: 'row-1', columns: [{ id: 'column-1-1', widgets: [{ id: 'news', ...values }] }] }],
    },
    null,
    2,
  );

function utf16(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return view.buffer;
}

/** Replaces the system's file picker, which a test cannot drive. */
async function pickFile(bar: Element, content: BlobPart, name = 'mine.json') {
  const input = bar.shadowRoot!.querySelector('input')!;
  const pick = (event: Event) => {
    event.preventDefault();
    const picked = new DataTransfer();
    picked.items.add(new File([content], name));
    input.files = picked.files;
    input.dispatchEvent(new Event('change'));
  };
  input.addEventListener('click', pick, { once: true });
  await choose(bar, 'more', 'Import layout');
}

async function importFile(bar: Element, content: BlobPart, name?: string) {
  await pickFile(bar, content, name);
  await until(() => problem(bar) || part(bar, 'dialog'));
  if (!problem(bar)) await click(part(bar, 'dialog').querySelector('.primary')!);
}

async function question(bar: Element) {
  const dialog = await shownPart(bar, 'dialog');
  return [...dialog.querySelectorAll('h2, p')].map(({ textContent }) => textContent);
}

async function exportFile(bar: Element) {
  const { click } = HTMLAnchorElement.prototype;
  afterTest(() => (HTMLAnchorElement.prototype.click = click));
  let href = '';
  HTMLAnchorElement.prototype.click = function () {
    if (this.download === 'layout.json') ({ href } = this);
  };
  await choose(bar, 'more', 'Export layout');
  return (await fetch(href)).blob();
}

describe('layout files', () => {
  const text = layoutText().replaceAll('\n', '\r\n');
  for (const [encoding, content] of Object.entries({
    'UTF-8': text,
    'UTF-8 with a byte-order mark': `\uFEFF${text}`,
    'UTF-16LE with a byte-order mark': utf16(`\uFEFF${text}`, true),
    'UTF-16BE with a byte-order mark': utf16(`\uFEFF${text}`, false),
  })) {
    it(`imports ${encoding}, with CRLF`, async () => {
      const { board, bar } = await withToolbar('news');
      const log = recordEvents(board);
      await importFile(bar, content);
      await until(() => announcement(board) === 'Layout loaded');
      expect([item('news').heading, log]).to.deep.equal([HEADING, ['beforechange', 'layoutchange']]);
    });
  }

  for (const [encoding, encode] of Object.entries({
    'UTF-8': (text) => text,
    'UTF-16': (text) => utf16(`\uFEFF${text}`, true),
  })) {
    it(`imports a replacement character that a file in ${encoding} really has`, async () => {
      const { board, bar } = await withToolbar('news');
      await importFile(bar, encode(layoutText({ heading: 'Z\uFFFDrich' })));
      await until(() => board.canUndo);
      expect(item('news').heading).to.equal('Z\uFFFDrich');
    });
  }

  for (const [what, content, cause] of [
    ['an empty file', '\uFEFF\r\n', 'the file is empty'],
    ['half a file', text.slice(0, 40), 'the layout is not JSON'],
    [
      'Latin-1',
      Uint8Array.from(layoutText({ heading: 'Zürich' }), (letter) => letter.charCodeAt(0)),
      'the file is not UTF-8',
    ],
    ['a newer version', '{"version":2,"rows":[]}', 'version: 2 is newer'],
    ['a bad value', layoutText({ height: 'tall' }), 'rows[0].columns[0].widgets[0].height: "tall"'],
  ]) {
    it(`shows an error for ${what} until a valid file is imported`, async () => {
      const { board, bar } = await withToolbar('news');
      const log = recordEvents(board);
      await importFile(bar, content);
      await until(() => problem(bar));
      expect(problem(bar)).to.contain(`mine.json could not be imported: ${cause}`);
      expect(log).to.deep.equal([]);
      await importFile(bar, text);
      await until(() => board.canUndo);
      expect(problem(bar)).to.equal(undefined);
    });
  }

  for (const [what, content] of Object.entries({
    'a picture': Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0),
    'UTF-16 with no byte-order mark': utf16(text, true),
    'a letter': 'Dear Ann,',
    'other JSON': '{"name":"app","version":"1.0.0"}',
  })) {
    it(`says that ${what} is no layout`, async () => {
      const { bar } = await withToolbar('news');
      await importFile(bar, content);
      expect(problem(bar)).to.equal(en.notALayout('mine.json'));
    });
  }

  it('says what will change, and changes nothing until the user agrees', async () => {
    const { board, bar } = await withToolbar('news mail | map notes');
    board.removeItem('mail');
    board.moveItem('map', { before: 'news' });
    const file = JSON.stringify(board.toJSON());
    board.reset();
    board.removeItem('notes');
    const log = recordEvents(board);
    await pickFile(bar, file);
    expect(await question(bar)).to.deep.equal([
      'Import mine.json?',
      en.importExplained,
      'Will be added: Notes',
      'Will be removed: Mail',
      'Will be moved or changed: Map',
    ]);
    await expectAccessible(part(bar, 'dialog'));
    await press('Escape');
    expect(log).to.deep.equal([]);
    await importFile(bar, file);
    await until(() => sketch(board) === 'map news | notes');
  });

  it('names a file from another dashboard as such, and keeps what the user wrote', async () => {
    const { board, bar } = await withToolbar('mail');
    board.addWidget({ itemId: 'mine', type: 'diary', heading: 'Mine', settings: { text: 'milk' } });
    await pickFile(bar, layoutText());
    expect((await question(bar)).slice(1)).to.deep.equal([
      en.importFromElsewhere,
      'Will be removed: Mine',
      en.userDataStays,
    ]);
    await press('Tab', 'Enter');
    expect(board.closedWidgets.map(({ settings }) => settings)).to.deep.equal([{ text: 'milk' }]);
  });

  it('refuses an oversized file without reading it', async () => {
    const { bar } = await withToolbar('news');
    const { readAsText } = FileReader.prototype;
    afterTest(() => (FileReader.prototype.readAsText = readAsText));
    FileReader.prototype.readAsText = () => expect.fail('It was read');
    await importFile(bar, new ArrayBuffer(11 * 2 ** 20));
    await until(() => problem(bar));
    expect(problem(bar)).to.contain('larger than the limit of 5 MB');
    await expectAccessible(bar);
  });

  it('shows a file’s name, errors and headings as text', async () => {
    const { board, bar } = await withToolbar('news');
    const markup = '<b>bold</b>';
    await importFile(bar, layoutText({ color: markup }), '<b>.json');
    await until(() => problem(bar));
    expect(problem(bar)).to.contain('<b>.json').and.to.contain(markup);
    await importFile(bar, layoutText({ heading: markup }));
    await until(() => board.canUndo);
    await until(() => item('news').shadowRoot!.textContent.includes(markup));
    expect(item('news').shadowRoot!.querySelector('b')).to.equal(null);
  });

  for (const [what, settings] of Object.entries({
    'odd text': { text: `${HEADING}\0\uFFFD\uD800\r\n` },
    'a layout that indenting would take past the limit': {
      text: 'x'.repeat(5e6),
      list: Array(30_000).fill(0),
    },
  })) {
    it(`imports what it exported: ${what}`, async () => {
      const { board, bar } = await withToolbar('news mail | map');
      board.editItem('news', { settings });
      board.moveItem('map', { before: 'news' });
      board.removeItem('mail');
      const before = JSON.stringify(board.toJSON());
      const file = await exportFile(bar);
      board.reset();
      await importFile(bar, file);
      await until(() => sketch(board) === 'map news |');
      expect(JSON.stringify(board.toJSON()) === before).to.equal(true);
    });
  }
});
