import type { WidgetTypeInfo } from '../../content/widget-type.js';

/** Letters whose stroke or ligature Unicode does not count as an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    // The accents of Latin, Greek and Cyrillic, and Hebrew and Arabic points. Other scripts' marks are letters.
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN[letter]);

/** The types that have every word of a query, whatever its case and accents. Matches by label come first. */
export function search(types: WidgetTypeInfo[], query: string): WidgetTypeInfo[] {
  const words = fold(query).match(/\S+/g);
  if (!words) return types;
  const hasWords = (text: string): boolean => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
  const found = types.filter(({ label, description, category }) =>
    hasWords(`${label} ${description} ${category}`),
  );
  return [...new Set([...found.filter(({ label }) => hasWords(label)), ...found])];
}
