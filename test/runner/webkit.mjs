import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isExecutable, placesOnPath } from './executables.mjs';
import { freePort } from './free-port.mjs';
import { separateClicks } from './separate-clicks.mjs';

/** One browser holds on to memory from page to page, and past a limit does little but try to free it. */
const FILES_PER_BROWSER = 10;

/** In ms. Two tries must fit in the test runner's `browserStartTimeout`. */
const START_TIMEOUT = 40_000;

/** Runs WebKitGTK through its WebDriver server, on a display of its own since it has no headless mode. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webdriver';
  #processes = [];
  #url;
  #session = '';
  #started;
  #deadline;
  #activeSession;
  #border;
  #files = 0;
  #separate = separateClicks();

  /** On rare occasions the driver never answers while it opens a page. The file then gets a new driver. */
  async startSession(id, url) {
    try {
      await this.#open(id, url);
    } catch (error) {
      if (error.name !== 'TimeoutError') throw error;
      console.warn(`${error.message} Starting WebKit again.`);
      this.#kill();
      await this.#open(id, url);
    }
  }

  async #open(id, url) {
    this.#deadline = AbortSignal.timeout(START_TIMEOUT);
    try {
      await (this.#started ??= this.#start());
      if (this.#files++ % FILES_PER_BROWSER === 0) await this.#openBrowser();
      this.#activeSession = id;
      await this.#send('POST', '/url', { url });
    } finally {
      this.#deadline = undefined;
    }
  }

  isActive(id) {
    return this.#activeSession === id;
  }

  getBrowserUrl() {
    return this.#send('GET', '/url');
  }

  async stopSession() {
    // With no window manager, a window that has lost the focus never gets it back, and `:focus` matches nothing in it.
    // So the next file gets a new browser.
    if (!(await this.#run('return document.hasFocus()'))) this.#files = 0;
    await this.#send('POST', '/url', { url: 'about:blank' });
    this.#activeSession = undefined;
    return {};
  }

  startDebugSession() {
    throw new Error('WebKit has no debug session. Use `--manual`, and open the page in Safari.');
  }

  async stop() {
    // This closes the browser, which may have gone already.
    if (this.#session) await this.#send('DELETE', '').catch(() => {});
    this.#kill();
  }

  /** A browser that is left over ends with its display. */
  #kill() {
    for (const child of this.#processes.splice(0)) child.kill();
    this.#started = undefined;
    this.#session = '';
    this.#files = 0;
  }

  performActions(sources) {
    const actions = sources.map((source) => ({ ...source, actions: source.actions.map(this.#separate) }));
    return this.#send('POST', '/actions', { actions });
  }

  /** Only the window can be sized, and the page hears of it a while later. */
  async setViewport({ width, height }) {
    const [sides, bars] = (this.#border ??= await this.#run(
      'return [outerWidth - innerWidth, outerHeight - innerHeight]',
    ));
    await this.#send('POST', '/window/rect', { width: width + sides, height: height + bars });
    const deadline = Date.now() + 10_000;
    for (
      let size;
      (size = await this.#run('return `${innerWidth}x${innerHeight}`')) !== `${width}x${height}`;
    ) {
      if (Date.now() > deadline) throw new Error(`WebKit's window stayed at ${size}.`);
      await delay(20);
    }
  }

  async #start() {
    // Xvfb picks a free display, and prints its number when it is ready.
    const xvfb = this.#spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp']);
    const display = await xvfb.stdout[Symbol.asyncIterator]().next();
    if (display.done) throw new Error('Xvfb did not start.');

    const port = await freePort();
    const driver = this.#spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
      DISPLAY: `:${String(display.value).trim()}`,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // GTK reads its settings from gtk-3.0/ in there.
      XDG_CONFIG_HOME: fileURLToPath(new URL('.', import.meta.url)),
      // With no graphics card, compositing is done in software at many times the cost.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      // These two are for the tests of leaks. While a function waits to be optimised, the compiler keeps the objects
      // that it was running with, for as long as the function is not called again.
      JSC_useDFGJIT: '0',
      // Otherwise most collections free only new objects.
      JSC_useGenerationalGC: '0',
    });
    driver.stdout.resume();
    this.#url = `http://127.0.0.1:${port}`;
    while (!(await this.#send('GET', '/status').catch(() => false))) {
      if (driver.exitCode !== null || driver.killed) throw new Error('WebKitWebDriver did not start.');
      this.#deadline.throwIfAborted();
      await delay(50);
    }
  }

  async #openBrowser() {
    if (this.#session) await this.#send('DELETE', '');
    this.#session = '';
    const { sessionId } = await this.#send('POST', '/session', { capabilities: {} });
    this.#session = `/session/${sessionId}`;
    await this.#enterPopup();
  }

  /** The browser's toolbar keeps its window wider than a phone. A popup has none. */
  async #enterPopup() {
    const first = await this.#send('GET', '/window');
    await this.#run("onclick = () => open('about:blank', '', 'popup,width=1200,height=800')");
    const body = await this.#send('POST', '/element', { using: 'css selector', value: 'html' });
    await this.#send('POST', `/element/${Object.values(body)[0]}/click`, {});
    const handles = await this.#send('GET', '/window/handles');
    await this.#send('POST', '/window', { handle: handles.find((handle) => handle !== first) });
  }

  #spawn(command, args, env) {
    const path = placesOnPath([command]).find(isExecutable);
    if (!path) throw new Error(`${command} was not found. On Debian, install webkit2gtk-driver and xvfb.`);
    const child = spawn(path, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'ignore'] });
    this.#processes.push(child);
    process.once('exit', () => child.kill());
    return child;
  }

  #run(script) {
    return this.#send('POST', '/execute/sync', { script, args: [] });
  }

  async #send(method, path, body) {
    const response = await fetch(this.#url + this.#session + path, {
      method,
      body: body && JSON.stringify(body),
      signal: this.#deadline,
    }).catch((error) => {
      if (error.name !== 'TimeoutError') throw error;
      throw new DOMException(`WebKit did not answer ${method} ${path}.`, error.name);
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit answered ${path} with "${value.error}". ${value.message}`);
    return value;
  }
}
