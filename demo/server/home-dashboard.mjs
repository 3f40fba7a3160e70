// The dashboard of the first page: its default layout, and what each widget shows.
import { html } from 'hono/html';

const column = (id, ...widgets) => ({ id, width: '1fr', widgets });

const columns = [
  column(
    'start',
    { id: 'windows', heading: 'Open a second window', color: '#2f5fdb' },
    { id: 'private', heading: 'Open a private window' },
  ),
  column(
    'middle',
    { id: 'outage', heading: 'Stop the server' },
    { id: 'stored', heading: 'See what is stored' },
  ),
  column('end', { id: 'markup', heading: 'Turn scripts off' }),
];

const bodies = {
  windows: html`<p>Change a different widget in each. Both end up with both changes.</p>`,
  private: html`<p>It has its own cookie, so it is another visitor with another layout.</p>`,
  outage: html`<p>
    Carry on rearranging, then start it again. The page retries until your changes are saved.
  </p>`,
  stored: html`<p>
    After your first change, <a href="/layouts/home">/layouts/home</a> holds your layout as JSON.
  </p>`,
  markup: html`<p>You still get your own layout. The server prints it with <code>resolveLayout</code>.</p>`,
};

export const homeDashboard = {
  url: '/layouts/home',
  defaults: { version: 1, rows: [{ id: 'main-row', columns }] },
  bodies: new Map(Object.entries(bodies)),
};
