/** The input that the test gives each app, and the output that it reads back. */

import type { Layout } from 'widget-interface';
import type { Column } from './columns';

declare global {
  interface Window {
    given: { kind: 'flat' | 'nested' | 'owned' | 'components' | 'goals'; columns: Column[] };
    heard: string[];
    app: { setColumns(columns: Column[]): void; unmount(): void; Kpi?: unknown };
    /** The layout that an app keeps in its own state. */
    state: { layout?: Layout | null; setLayout(layout: Layout): void };
    /** The id of a widget whose component must throw. */
    broken?: string;
  }
}

export const { given } = window;

export const root = document.getElementById('root')!;

export function moved(widget: string, column: string): void {
  window.heard.push(`${widget} to ${column}`);
}
