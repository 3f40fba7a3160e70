/** Reads the dates of feeds. `Date.parse` differs between engines, and finds a date in almost any text. */

/** By their first letters: in English, then as servers set to German, French, Spanish and their kin write them. */
const MONTHS =
  'jan|ene|gen f[eé][bv] m[aä]r|mrz a[pvb]r ma[yig]|mei jun|juin|giu jul|juil|lug aug|ao|ago se[pt] o[ckut]t nov d[eéi][cz]'
    .split(' ')
    .map((letters) => new RegExp(`^(${letters})`));

/** In hours. Any other name is read as UTC. */
// prettier-ignore
const ZONES: Record<string, number> = {
  edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8,
  bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3, jst: 9, kst: 9, aest: 10, aedt: 11,
};

const DAYS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/,
  /\b(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>\p{L}{3,})[.,]?[ -](?<year>\d{4}|\d\d)(?![\d:])/u,
  /(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/u,
];

const TIME = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?([a-z]*) ?(?:([+-])(\d\d?):?(\d\d)?\b)?/;

/** Gives nothing for what is not plainly a date, such as `03/04/2025`. */
export function parseDate(written: string): Date | undefined {
  const text = written.trim().slice(0, 100).toLowerCase().replace(/\s+/g, ' ');
  if (/^1\d{9}(\d{3})?$/.test(text)) return new Date(+text.padEnd(13, '0'));
  const parts = DAYS.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;

  const year = +parts.year + (parts.year.length > 2 ? 0 : +parts.year < 70 ? 2000 : 1900);
  const month = (+parts.month || MONTHS.findIndex((letters) => letters.test(parts.month)) + 1) - 1;
  // With no time it is that day wherever the reader is.
  const day = new Date(year, month, +parts.day, 12);
  // Generators write 1970, or the year 1, for a date that they do not have.
  if (year <= 1970 || day.getMonth() !== month) return undefined;
  const time = TIME.exec(text);
  if (!time) return day;

  const [, hour, minute, second = 0, half, zone, sign, zoneHours, zoneMinutes = 0] = time;
  const hours = half ? (+hour % 12) + (half === 'pm' ? 12 : 0) : +hour;
  const named = Object.hasOwn(ZONES, zone) ? ZONES[zone] * 60 : 0;
  const offset = sign ? (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes) : named;
  return new Date(Date.UTC(year, month, +parts.day, hours, +minute - offset, +second));
}
