/** Returns a function that picks from a list. It is a linear congruential generator. */
export function picker(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** Lets every promise settle. The fakes need no frames, which would make a run slow. */
export const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
