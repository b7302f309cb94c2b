/** Runs in the page before the kit, and counts the timers and observers that are at work. */
export function watchResources() {
  const timers = new Set();
  for (const [start, stop, repeats] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval', true],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (callback, ...rest) => {
      const run = (...args) => {
        if (!repeats) timers.delete(start + id);
        callback(...args);
      };
      const id = realStart(run, ...rest);
      timers.add(start + id);
      return id;
    };
    window[stop] = (id) => {
      timers.delete(start + id);
      realStop(id);
    };
  }

  const observing = new WeakSet();
  let observers = 0;
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      if (!observing.has(this)) observers++;
      observing.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      if (observing.delete(this)) observers--;
      disconnect.call(this);
    };
  }

  const references = [];
  window.watched = {
    follow: (root) =>
      references.push(...[root, ...root.querySelectorAll('*')].map((node) => new WeakRef(node))),
    atWork: () => ({
      timers: timers.size,
      observers,
      elements: [...new Set(references.flatMap((reference) => reference.deref()?.localName ?? []))],
    }),
  };
}
