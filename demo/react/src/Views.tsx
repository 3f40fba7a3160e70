import { useEffect, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { WiDashboard } from 'widget-interface';

const FIRST_VIEW = 'Overview';
const PREFIX = 'shop-analytics ';

/** Each view is a layout of its own. On a server, this would be its `storageUrl`. */
export const storageKeyOf = (view: string) => PREFIX + view;

const savedViews = () =>
  Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));

const viewInUrl = () => new URLSearchParams(location.search).get('view') || FIRST_VIEW;

/** Keeps the view's name in the URL, so that a link opens it. */
export function useView(): [string, (view: string) => void] {
  const [view, setView] = useState(viewInUrl);

  useEffect(() => {
    const follow = () => setView(viewInUrl());
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function choose(name: string) {
    const url = new URL(location.href);
    url.searchParams.set('view', name);
    history.pushState(null, '', url);
    setView(name);
  }

  return [view, choose];
}

interface ViewsProps {
  dashboard: RefObject<WiDashboard | null>;
  view: string;
  onChange(view: string): void;
}

export function Views({ dashboard, view, onChange }: ViewsProps) {
  async function saveAs() {
    const board = dashboard.current;
    const name = prompt('Name of the new view')?.trim();
    if (!board || !name || (savedViews().includes(name) && !confirm(`Replace ${name}?`))) return;
    const layout = board.toJSON();
    // The draft's changes go to the new view, and this one stays as it was saved.
    board.discardDraft();
    flushSync(() => onChange(name));
    await board.ready;
    board.load(layout);
  }

  return (
    <div className="views">
      <select aria-label="View" value={view} onChange={(event) => onChange(event.target.value)}>
        {[...new Set([FIRST_VIEW, ...savedViews().sort(), view])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <button onClick={saveAs}>Save as…</button>
    </div>
  );
}
