// Remembers a value where the browser allows storage, and else until the page is left.

export function remembered(area, name) {
  let value = null;
  const tolerant = (use) => {
    try {
      use(window[area]);
    } catch {
      // With cookies blocked, even naming the storage throws.
    }
  };
  tolerant((storage) => (value = storage.getItem(name)));
  return {
    get: () => value,
    set(next) {
      value = next;
      tolerant((storage) => storage.setItem(name, next));
    },
  };
}
