// A browser for a suite, and in it devices: each has its own cookies and storage, and one page.
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions } from '../runner/chromium.mjs';

export const BUNDLE = new URL('../../dist/widget-interface.min.js', import.meta.url);

/** Three widgets in the column `left`, and an empty one. `tag` is the dashboard's start tag. */
export const boardPage = (tag = '') => `<!doctype html>
  <html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <script type="module" src="/widget-interface.min.js"></script>
  ${tag && boardMarkup(tag)}`;

export const boardMarkup = (tag) => `${tag}
  <wi-row id="row">
    <wi-column id="left">
      ${['news', 'mail', 'map'].map((id) => `<wi-widget id="${id}" heading="${id}">Text</wi-widget>`).join('')}
    </wi-column>
    <wi-column id="right"></wi-column>
  </wi-row></wi-dashboard>`;

/** Call in a `describe`. Returns `open(test, url, cookie?)`, which gives a new device that shows `url`. */
export function useDevices() {
  let browser;
  before(async () => (browser = await puppeteer.launch(await chromiumLaunchOptions())));
  after(() => browser?.close());

  return async (test, url, cookie) => {
    const context = await browser.createBrowserContext();
    test.after(() => context.close());
    const [name, value] = cookie?.split('=') ?? [];
    if (cookie) await context.setCookie({ name, value, domain: '127.0.0.1' });
    const device = new Device(await context.newPage());
    await device.page.setCacheEnabled(false);
    await device.page.evaluateOnNewDocument(recordEvents);
    await device.visit(url);
    return device;
  };
}

/** Runs in the page. */
function recordEvents() {
  window.layoutErrors = [];
  addEventListener('layouterror', ({ detail }) => window.layoutErrors.push(detail.error.message), true);
}

class Device {
  #responses = [];

  constructor(page) {
    this.page = page;
    page.on('response', (response) => response.url().includes('layouts/') && this.#responses.push(response));
  }

  /** With no `url`, reloads. Returns the page's status. */
  async visit(url = this.page.url()) {
    const response = await this.page.goto(String(url));
    await this.#untilReady();
    return response.status();
  }

  /** Replaces the page's content. */
  async show(markup) {
    await this.page.evaluate((markup) => (document.body.innerHTML = markup), markup);
    await this.#untilReady();
  }

  /** A toolbar's code may load later, and the dashboard may move when it does. */
  async #untilReady() {
    await this.until(() => !document.querySelector('wi-dashboard:not(:defined)'));
    await this.page.$$eval('wi-dashboard', (boards) => Promise.all(boards.map(({ ready }) => ready)));
    await this.until(() => !document.querySelector('wi-toolbar:not(:defined)'));
  }

  /** Drags a widget by its header to the top of another column. */
  async drag(id, column) {
    const { page } = this;
    const from = await (await page.$(`#${id} >>> [part~="header"]`)).boundingBox();
    const to = await (await page.$(`#${column}`)).boundingBox();
    await page.mouse.move(from.x + from.width / 3, from.y + from.height / 2);
    await page.mouse.down();
    await page.mouse.move(to.x + to.width / 2, to.y + 10, { steps: 5 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.mouse.up();
    await this.until((selector) => document.querySelector(selector), `#${column} > #${id}`);
  }

  /** Drags, and asserts that the save ends in `state`. */
  async dragAndSave(id, column, state = 'saved') {
    await this.drag(id, column);
    assert.equal(await this.saveResult(), state, String(await this.errors()));
  }

  /** Waits until no dashboard is saving. Returns `saved` if all are, and else `failed`. */
  async saveResult() {
    const result = await this.until(() => {
      const states = [...document.querySelectorAll('wi-dashboard')].map(({ saveState }) => saveState);
      return !states.includes('saving') && (states.includes('failed') ? 'failed' : 'saved');
    });
    return result.jsonValue();
  }

  /** Does what the browser does when the user comes back to the tab. */
  returnToTab() {
    return this.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  }

  until(condition, ...args) {
    return this.page.waitForFunction(condition, { polling: 20, timeout: 20_000 }, ...args);
  }

  /** The ids of a column's widgets, sorted. */
  widgetsIn(column) {
    return this.page.$$eval(`#${column} > wi-widget`, (widgets) => widgets.map(({ id }) => id).sort());
  }

  /** The message of each `layouterror` so far. */
  errors() {
    return this.page.evaluate(() => window.layoutErrors);
  }

  /** The responses for layouts since the last call. */
  takeResponses() {
    return this.#responses.splice(0);
  }

  /** The same, as texts such as `PUT 204`. */
  takeLog() {
    return this.takeResponses().map((response) => `${response.request().method()} ${response.status()}`);
  }
}
