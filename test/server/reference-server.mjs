import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { send } from './protocol.mjs';

const MAIN = fileURLToPath(new URL('../../demo/server/main.mjs', import.meta.url));

/** The real server in a process of its own. It keeps its port and its database from one start to the next. */
export class ReferenceServer {
  /** The address that the server says it is bound to. */
  url;
  /** The link that signs the administrator in. */
  signInUrl;
  #child;

  /** Servers that are given the same folder share a database. */
  constructor(folder = mkdtempSync(join(tmpdir(), 'widget-interface-server-'))) {
    this.folder = folder;
  }

  async start() {
    const { HOST, ADMIN_KEY, ...env } = process.env;
    this.#child = spawn(process.execPath, [MAIN], {
      env: { ...env, PORT: this.url?.port ?? '0', DATABASE: join(this.folder, 'layouts.sqlite') },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const links = [];
    for await (const line of createInterface(this.#child.stdout)) {
      if (links.push(new URL(line.match(/http:\S+/)[0])) < 2) continue;
      [this.url, this.signInUrl] = links;
      return this;
    }
    throw new Error(
      'The server did not start. "node scripts/install.mjs demo/server" installs what it needs.',
    );
  }

  /** Gives it no chance to finish anything. */
  async kill() {
    if (this.#child.kill('SIGKILL')) await once(this.#child, 'exit');
  }

  async dispose() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Returns the cookie of a new visitor, as `name=value`. */
  async newVisitor() {
    const response = await fetch(this.url, { method: 'HEAD' });
    return response.headers.get('Set-Cookie').split(';')[0];
  }

  request(cookie, path, init) {
    return send(new URL(path, this.url), { Cookie: cookie }, init);
  }
}
