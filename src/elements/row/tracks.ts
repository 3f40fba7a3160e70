import { total, type Width } from '../../layout/widths.js';
import { gap } from '../shared/tokens.js';

/**
 * A row's `grid-template-columns`. Pixels come first, percentages share what those leave, and `fr` shares the
 * rest. Each class gives way, in proportion, to keep the later ones at their minimum. It is all `calc()`, so
 * the browser keeps it right at any size with no script.
 */
export function tracks(widths: Width[]): string {
  const count = (...units: string[]): number => widths.filter(({ unit }) => units.includes(unit)).length;
  const whole = `(100% - ${widths.length - 1} * ${gap.cssText})`;
  const least = `min(var(--wi-min-column-width, 120px), ${whole} / ${widths.length})`;

  const pixels = total(widths, 'px');
  const percent = total(widths, '%');
  const forPixels = `min(${pixels}px, ${whole} - ${count('%', 'fr')} * ${least})`;
  const left = `(${whole} - ${forPixels})`;
  const forPercent = `min(${left} * ${Math.min(percent / 100, 1)}, ${left} - ${count('fr')} * ${least})`;
  const smallestFr = Math.min(...widths.map(({ amount, unit }) => (unit === 'fr' ? amount : 1)), 1);

  return widths
    .map(({ amount, unit }) => {
      // Grid would leave space unused if the fractions came to less than 1.
      if (unit === 'fr') return `minmax(${least}, ${amount / smallestFr}fr)`;
      const share =
        unit === 'px' ? `${forPixels} * ${amount / pixels}` : `${forPercent} * ${amount / percent}`;
      return `minmax(${least}, calc(${share}))`;
    })
    .join(' ');
}
