// Gives a live example storage of its own, since many use the same `storage-key`. Each key starts with the example's path.
{
  const prefix = `${location.pathname} `;

  const separate = (storage) => {
    const keys = () =>
      Object.keys(storage)
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length));
    const methods = {
      getItem: (key) => storage.getItem(prefix + key),
      setItem: (key, value) => storage.setItem(prefix + key, value),
      removeItem: (key) => storage.removeItem(prefix + key),
      clear: () => keys().forEach(methods.removeItem),
      key: (index) => keys()[index] ?? null,
      get length() {
        return keys().length;
      },
    };
    // `Object.keys(localStorage)` lists the stored keys.
    return new Proxy(methods, {
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) => ({
        value: methods.getItem(key),
        enumerable: true,
        configurable: true,
      }),
    });
  };

  for (const name of ['localStorage', 'sessionStorage']) {
    // Read only when it is used, so that blocked storage throws where the real one would.
    const { get } = Object.getOwnPropertyDescriptor(window, name);
    Object.defineProperty(window, name, { get: () => separate(get.call(window)) });
  }

  // This is the first listener. The later ones hear only of the same example in another tab, by its own keys.
  addEventListener('storage', (event) => {
    if (event.key?.startsWith(prefix))
      Object.defineProperty(event, 'key', { value: event.key.slice(prefix.length) });
    else if (event.key !== null) event.stopImmediatePropagation();
  });
}
