import { count, money, rate } from './format';
import type { Figures } from './report';

export type Metric = keyof Figures;

export const METRICS = {
  revenue: { label: 'Revenue', description: 'What the shop has earned.', format: money },
  orders: { label: 'Orders', description: 'How many orders were placed.', format: count },
  visits: { label: 'Visits', description: 'How often the shop was opened.', format: count },
  conversion: { label: 'Conversion', description: 'The share of visits that end in an order.', format: rate },
};

export const METRIC_NAMES: Metric[] = ['revenue', 'orders', 'visits', 'conversion'];
