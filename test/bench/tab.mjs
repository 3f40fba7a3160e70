import { setTimeout as sleep } from 'node:timers/promises';

/** A page is quiet when it has no pending work and uses under `cpu` ms of CPU time in `wait` ms. */
const QUIET = { wait: 120, cpu: 2, cpuWhileSampled: 20 };

export class TooSlow extends Error {}

export function within(seconds, work) {
  let timer;
  const late = new Promise((_, reject) => (timer = setTimeout(() => reject(new TooSlow()), seconds * 1000)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** A fresh page in its own process, with methods that measure it. */
export class Tab {
  /** Set to a list to collect a CPU profile of everything that is timed. */
  profiles;
  errors = [];

  static async open(browser, url, limit = 20) {
    const tab = new Tab();
    tab.limit = limit;
    tab.page = await browser.newPage();
    await tab.page.setCacheEnabled(false);
    tab.page.on('pageerror', (error) => tab.errors.push(error));
    tab.session = await tab.page.createCDPSession();
    await tab.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await tab.page.goto(url);
    // Finish script evaluation, and any work that it defers, before timing starts.
    await tab.page.waitForFunction('window.bench');
    await tab.settle();
    return tab;
  }

  /** Closing also ends a trace that a step left running. */
  close() {
    return this.page.close();
  }

  call(name, ...values) {
    return this.page.evaluate((name, values) => window.bench[name](...values), name, values);
  }

  /** The main thread's CPU time so far, in ms. */
  async cpu() {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  }

  /** Bytes of JavaScript heap, after garbage collection. */
  async heap() {
    await this.session.send('HeapProfiler.collectGarbage');
    return (await this.session.send('Runtime.getHeapUsage')).usedSize;
  }

  /** Waits until the page is quiet, and gives the CPU time then. */
  async settle() {
    await this.call('drawn');
    for (let before = await this.cpu(); ;) {
      await sleep(QUIET.wait);
      const after = await this.cpu();
      const looksQuiet = after - before < (this.profiles ? QUIET.cpuWhileSampled : QUIET.cpu);
      if (looksQuiet && !(await this.call('hasWork'))) return after;
      before = after;
    }
  }

  /** The CPU time of an action and, unless `settles` is false, of all that follows from it. */
  async time(action, { settles = true } = {}) {
    if (this.profiles) {
      await this.session.send('Profiler.enable');
      await this.session.send('Profiler.setSamplingInterval', { interval: 200 });
      await this.session.send('Profiler.start');
    }
    const start = await this.cpu();
    const finish = () => (settles ? this.settle() : this.cpu());
    const end = await within(this.limit, action().then(finish));
    this.profiles?.push((await this.session.send('Profiler.stop')).profile);
    return end - start;
  }

  mark(name) {
    return this.page.evaluate((name) => void performance.mark(name), name);
  }

  /** Traces an action, and gives the CPU time of the longest main-thread task between two of its marks. */
  async longestTask(from, to, action) {
    const { tracing } = this.page;
    await tracing.start({ categories: ['-*', 'toplevel', 'blink.user_timing'] });
    await action();
    const { traceEvents } = JSON.parse(Buffer.from(await tracing.stop()).toString());
    const [first, last] = [from, to].map((mark) => traceEvents.find(({ name }) => name === mark));
    const tasks = traceEvents.filter(
      ({ pid, tid, ts, tdur }) =>
        tdur && pid === first.pid && tid === first.tid && ts > first.ts && ts < last.ts,
    );
    if (!tasks.length) throw new Error('the trace holds no tasks');
    return tasks.reduce((longest, { tdur }) => Math.max(longest, tdur), 0) / 1000;
  }
}

/** Joins CPU profiles end to end, under the root of the first. */
export function joinProfiles([joined, ...rest]) {
  for (const { nodes, samples, timeDeltas, startTime, endTime } of rest) {
    const offset = joined.nodes.reduce((highest, { id }) => Math.max(highest, id), 0);
    const shift = (id) => (id === nodes[0].id ? joined.nodes[0].id : id + offset);
    const [root, ...others] = nodes.map((node) => ({
      ...node,
      id: shift(node.id),
      children: node.children?.map(shift),
    }));
    joined.nodes[0].children.push(...root.children);
    joined.nodes = joined.nodes.concat(others);
    joined.samples = joined.samples.concat(samples.map(shift));
    joined.timeDeltas = joined.timeDeltas.concat(timeDeltas);
    joined.endTime += endTime - startTime;
  }
  return joined;
}
