// Prints a page on A4, and reads the PDF with Poppler's tools. Positions are in CSS px from a sheet's corner.
import { execFileSync } from 'node:child_process';

export const MARGIN = 38;
export const PRINTABLE_WIDTH = 794 - 2 * MARGIN;

const AT_96_DPI = ['-r', '96'];

const run = (tool, options, input) => execFileSync(tool, options, { input, maxBuffer: 1e8 });

const WORD = /<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<\/word>/g;

export class Pdf {
  /** Fires `beforeprint` and `afterprint`, as the browser's own Print command does. */
  static async of(page, options) {
    const margin = { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN };
    return new Pdf(await page.pdf({ format: 'A4', margin, ...options }));
  }

  constructor(bytes) {
    this.bytes = bytes;
    const sheets = String(run('pdftotext', ['-bbox', '-', '-'], bytes))
      .split('<page ')
      .slice(1);
    this.words = sheets.flatMap((words, index) =>
      [...words.matchAll(WORD)].map(([, ...fields]) => {
        const [left, top, right, bottom] = fields.map((points) => (points * 96) / 72);
        return { text: fields[4], sheet: index + 1, left, top, right, bottom };
      }),
    );
    this.text = this.words.map(({ text }) => text).join(' ');
  }

  matching(pattern) {
    return this.words.filter(({ text }) => pattern.test(text));
  }

  word(text) {
    const word = this.words.find((it) => it.text === text);
    if (!word) throw new Error(`"${text}" is not in the printout: ${this.text}`);
    return word;
  }

  /** A picture of a sheet, as a list of `{ x, y, color }`, without what is white. */
  inkOn(sheet) {
    const picture = run('pdftoppm', [...AT_96_DPI, '-f', sheet, '-l', sheet, '-'], this.bytes);
    const [header, width] = picture.toString('latin1', 0, 30).match(/^P6\s(\d+) \d+\s255\s/);
    const pixels = picture.subarray(header.length);
    const ink = [];
    for (let at = 0; at < pixels.length; at += 3) {
      if (pixels.readUIntBE(at, 3) === 0xffffff) continue;
      ink.push({
        x: (at / 3) % width,
        y: Math.floor(at / 3 / width),
        color: [...pixels.subarray(at, at + 3)],
      });
    }
    return ink;
  }

  /** The brightness of a word's darkest pixel, from 0 to 255. */
  darkestIn({ sheet, left, top, right, bottom }) {
    const ink = this.inkOn(sheet).filter(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom);
    return Math.min(255, ...ink.map(({ color }) => Math.max(...color)));
  }

  /** The box around all pixels of one colour. */
  boxOfColor(sheet, wanted) {
    const ink = this.inkOn(sheet).filter(({ color }) => color.every((value, at) => value === wanted[at]));
    const [xs, ys] = [ink.map(({ x }) => x), ink.map(({ y }) => y)].map((all) => all.sort((a, b) => a - b));
    return { left: xs[0], top: ys[0], width: xs.at(-1) - xs[0] + 1, height: ys.at(-1) - ys[0] + 1 };
  }
}
