/** What the test gives each app, and what it wants in return. */

import type { Column } from './columns';

declare global {
  interface Window {
    given: { owner: 'dashboard' | 'app'; columns: Column[] };
    heard: string[];
    app: { setColumns(columns: Column[]): void; unmount(): void };
  }
}

export const { given } = window;

export const root = document.getElementById('root')!;

export function moved(widget: string, column: string): void {
  window.heard.push(`${widget} to ${column}`);
}
