export type Unit = 'px' | '%' | 'fr';

export interface Width {
  amount: number;
  unit: Unit;
}

/** A non-zero number with a decimal point or comma and an optional unit, or `auto`. */
export const WIDTH =
  /^\s*(?:auto|(?=[0.,]*[1-9])(\d{1,6}(?:[.,]\d{1,20})?|[.,]\d{1,20})(?:\s*(px|%|fr))?)\s*$/i;

export const AUTO: Width = { amount: 1, unit: 'fr' };

/** Parses a width leniently: `200`, `200PX`, `50 %`, `33,3%`, `2fr`, `auto`. */
export function parseWidth(text: unknown): Width | undefined {
  if (typeof text === 'number') return text > 0 && text < 1e6 ? { amount: text, unit: 'px' } : undefined;
  const match = typeof text === 'string' && WIDTH.exec(text);
  if (!match) return undefined;
  const [, amount, unit = 'px'] = match;
  return amount ? { amount: Number(amount.replace(',', '.')), unit: unit.toLowerCase() as Unit } : AUTO;
}

/** The canonical form for saving. It is clamped so that `parseWidth` always accepts it. */
export const formatWidth = ({ amount, unit }: Width): string =>
  `${Math.min(999_999, Math.max(0.01, Number(amount.toFixed(2))))}${unit}`;

export const total = (widths: Width[], unit: Unit): number =>
  widths.reduce((sum, width) => (width.unit === unit ? sum + width.amount : sum), 0);

/** Scales the percentages so that they add up to `target`. The last one absorbs the rounding error. */
export function scalePercentages(widths: Width[], target: number): Width[] {
  const factor = target / total(widths, '%');
  const last = widths.findLastIndex(({ unit }) => unit === '%');
  let left = target;
  return widths.map((width, index) => {
    if (width.unit !== '%') return width;
    const amount = index === last ? left : Math.max(0.1, Math.round(width.amount * factor * 10) / 10);
    left -= amount;
    return { amount, unit: '%' };
  });
}

/**
 * A row's widths after a column is added, with the new column's last. By default it gets an average share. The
 * percentages keep their total.
 */
export function widthsAfterAdding(widths: Width[], wanted: Width | undefined): Width[] {
  const percent = total(widths, '%');
  // If percentages fill the row, an `fr` column would get no space, so give it an equal percentage instead.
  const shares = widths.filter(({ unit }) => unit === '%').length + 1;
  const evenShare: Width = { amount: Math.round((percent / shares) * 10) / 10, unit: '%' };
  const fractions = widths.filter(({ unit }) => unit === 'fr').length;
  const average: Width = { amount: total(widths, 'fr') / fractions || 1, unit: 'fr' };
  const added = wanted ?? (percent >= 99 ? evenShare : average);

  if (added.unit !== '%' || !percent) return [...widths, added];
  if (added.amount >= percent) return scalePercentages([...widths, added], percent);
  return [...scalePercentages(widths, percent - added.amount), added];
}
