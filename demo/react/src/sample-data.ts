// Every figure is generated from its date. A real app would fetch its report instead.
import type { Period, Report, Share } from './report';

/** Looks random, from 0 to 1, but is always the same for a seed. */
const noise = (seed: number) => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function daysAgo(count: number): Date {
  const today = new Date();
  return new Date(today.getFullYear(), today.getMonth(), today.getDate() - count);
}

function sampleDay(age: number) {
  const date = daysAgo(age);
  const seed = date.getMonth() * 31 + date.getDate();
  const weekly = 1 + 0.08 * Math.sin((date.getDay() / 7) * 2 * Math.PI);
  const visits = Math.round(6400 * 0.995 ** age * weekly * (0.94 + 0.12 * noise(seed)));
  const orders = Math.round(visits * (0.03 + age * 0.00002 + 0.003 * noise(seed + 0.3)));
  const revenue = Math.round(orders * (78 + 8 * noise(seed + 0.6)));
  return { date, revenue, orders, visits, conversion: orders / visits };
}

function samplePeriod(firstAge: number, length: number): Period {
  const days = Array.from({ length }, (_, index) => sampleDay(firstAge - index));
  const revenue = sum(days.map((day) => day.revenue));
  const orders = sum(days.map((day) => day.orders));
  const visits = sum(days.map((day) => day.visits));
  return { days, total: { revenue, orders, visits, conversion: orders / visits } };
}

/** Shares out the revenue, with the most for the first name. */
function split(revenue: number, names: string[]): Share[] {
  const parts = names.map((name, index) => ({ name, weight: 0.62 ** index * (4 + noise(revenue + index)) }));
  const whole = sum(parts.map(({ weight }) => weight));
  return parts.map(({ name, weight }) => ({ name, revenue: (revenue * weight) / whole }));
}

/** The report for a number of days that end yesterday. */
export function sampleReport(length: number): Report {
  const current = samplePeriod(length, length);
  const { revenue } = current.total;
  const products = split(revenue, ['Desk lamp', 'Wool throw', 'Enamel kettle', 'Oak tray', 'Linen apron']);
  return {
    from: daysAgo(length),
    to: daysAgo(1),
    current,
    previous: samplePeriod(2 * length, length),
    revenueBy: {
      channel: split(revenue, ['Search', 'Direct', 'Email', 'Social']),
      region: split(revenue, ['Europe', 'Americas', 'Asia', 'Other']),
      device: split(revenue, ['Phone', 'Desktop', 'Tablet']),
    },
    products: products.map((product, index) => ({ ...product, margin: 0.25 + 0.4 * noise(index + 1) })),
  };
}
