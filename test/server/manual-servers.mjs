// The servers of docs/server.md, as they are written there. Around each is a page, and a sign-in by `/?user=name`.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { boardPage, BUNDLE } from './devices.mjs';
import { notInstalled, Program } from './programs.mjs';
import { send } from './protocol.mjs';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** Debian's packages are for its own Python, which may not be the first in `PATH`. */
const PYTHON = process.env.PYTHON_PATH || '/usr/bin/python3';

export class ManualServer extends Program {
  #users = 0;

  /** Signs a new user in, and returns their cookies. */
  async newVisitor() {
    const { headers } = await fetch(new URL(`?user=user${++this.#users}`, this.url));
    return headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ');
  }

  /** Sends Django's CSRF token too, as its page does. */
  request(cookie, path, init) {
    const token = cookie.match(/csrftoken=(\w+)/)?.[1];
    return send(new URL(path, this.url), { Cookie: cookie, ...(token && { 'X-CSRFToken': token }) }, init);
  }
}

function snippet(start) {
  const manual = readFileSync(join(ROOT, 'docs/server.md'), 'utf8');
  const snippets = [...manual.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  const found = snippets.find((code) => code.startsWith(start));
  if (!found) throw new Error(`docs/server.md has no snippet that starts with ${start}`);
  return found;
}

const EXPRESS_APP = `
import express from 'express';
import { layouts } from './layouts.js';

express()
  .use((request, response, next) => {
    if (request.query.user) response.cookie('user', request.query.user);
    const id = request.headers.cookie?.match(/user=(\\w+)/)?.[1];
    request.user = id && { id };
    next();
  })
  .use('/layouts', layouts)
  .use(express.static('site'))
  .listen(process.argv[2], '127.0.0.1');
`;

export function startExpress(program) {
  program.write({
    'package.json': '{ "type": "module" }',
    'app.js': EXPRESS_APP,
    'layouts.js': snippet('// layouts.js'),
    'site/index.html': boardPage('<wi-dashboard storage-url="/layouts/home">'),
    'site/widget-interface.min.js': readFileSync(BUNDLE),
  });
  mkdirSync(join(program.folder, 'node_modules'));
  for (const [name, path] of Object.entries({
    express: 'test/server/node_modules/express',
    'better-sqlite3': 'demo/server/node_modules/better-sqlite3',
    'widget-interface': '.',
  })) {
    symlinkSync(join(ROOT, path), join(program.folder, 'node_modules', name));
  }
  return program.start((port) => [process.execPath, 'app.js', port]);
}

const DJANGO_URLS = `
from django.contrib.auth import login
from django.contrib.auth.models import User
from django.urls import include, path
from django.views.static import serve
from yourapp.urls import home

def page(request):
    if "user" in request.GET:
        login(request, User.objects.get_or_create(username=request.GET["user"])[0])
    return home(request)

urlpatterns = [
    path("", page),
    path("", include("yourapp.urls")),
    path("<path>", serve, {"document_root": "site"}),
]
`;

/** A project as `startproject` makes it, so with the default middleware. */
export function startDjango(program) {
  if (spawnSync(PYTHON, ['-c', 'import django, jsonschema']).status !== 0) {
    throw notInstalled(
      `Django and jsonschema for ${PYTHON} (or set PYTHON_PATH)`,
      'python3-django python3-jsonschema',
    );
  }
  const python = (...args) => execFileSync(PYTHON, args, { cwd: program.folder, stdio: 'pipe' });
  python('-m', 'django', 'startproject', 'project', '.');
  appendFileSync(join(program.folder, 'project/settings.py'), 'INSTALLED_APPS += ["yourapp"]\n');
  program.write({
    'project/urls.py': DJANGO_URLS,
    'yourapp/__init__.py': '',
    'yourapp/layout.schema.json': readFileSync(join(ROOT, 'dist/layout.schema.json')),
    'yourapp/models.py': snippet('# models.py'),
    'yourapp/urls.py': snippet('# urls.py'),
    'yourapp/templates/home.html': boardPage(snippet('<wi-dashboard storage-url')),
    'site/widget-interface.min.js': readFileSync(BUNDLE),
  });
  python('manage.py', 'makemigrations', 'yourapp');
  python('manage.py', 'migrate');
  return program.start((port) => [PYTHON, 'manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`]);
}
