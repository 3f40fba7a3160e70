import { createContext, use } from 'react';

export interface Figures {
  revenue: number;
  orders: number;
  visits: number;
  conversion: number;
}

export interface Period {
  days: (Figures & { date: Date })[];
  total: Figures;
}

export interface Share {
  name: string;
  revenue: number;
}

export interface Report {
  from: Date;
  to: Date;
  current: Period;
  /** As many days again, just before `from`. */
  previous: Period;
  revenueBy: Record<'channel' | 'region' | 'device', Share[]>;
  products: (Share & { margin: number })[];
}

export const ReportContext = createContext<Report | null>(null);

/** Widgets are part of the app's React tree, so they read its context like any other component. */
export function useReport(): Report {
  const report = use(ReportContext);
  if (!report) throw new Error('useReport needs a <ReportContext> above it.');
  return report;
}
