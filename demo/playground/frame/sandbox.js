// Makes up for what a sandboxed frame lacks, and keeps the form from disturbing the editor.

/** A sandboxed page throws if asked for its storage. This one keeps its items in `items`. */
export function provideStorage(name, items, onChange) {
  const changing =
    (change) =>
    (...given) => {
      change(...given.map(String));
      onChange();
    };
  const value = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(String(key)) ?? null,
    setItem: changing((key, text) => items.set(key, text)),
    removeItem: changing((key) => items.delete(key)),
    clear: changing(() => items.clear()),
  };
  Object.defineProperty(window, name, { value, configurable: true });
}

/** The frame has no address of its own, and its entries would clog the playground's Back button. */
export function ignoreHistory(remark) {
  history.replaceState = () => {};
  history.pushState = () =>
    remark('The browser’s Back and Forward don’t move this preview. They do in a download.');
}

/** Putting the answers back opens a step, which would take the focus from someone who is typing. */
export function leaveFocusAlone() {
  for (const [prototype, name] of [
    [HTMLElement.prototype, 'focus'],
    [Element.prototype, 'scrollIntoView'],
  ]) {
    const native = prototype[name];
    prototype[name] = function (options) {
      if (document.hasFocus()) native.call(this, options);
    };
  }
}

/** Even `#note` would lead away, as the frame's links are relative to the playground's address. */
export function stayOnPage(remark) {
  addEventListener('click', (event) => {
    const href = event
      .composedPath()
      .find((node) => node.matches?.('a[href]'))
      ?.getAttribute('href');
    if (href === undefined || event.defaultPrevented) return;
    event.preventDefault();
    if (href.startsWith('#')) document.getElementById(href.slice(1))?.scrollIntoView();
    else remark(`The link to ${href} is not followed in this preview.`);
  });
}

/** Passes on what would otherwise be seen only in the console, or not at all. */
export function passOnFaults(remark) {
  for (const level of ['error', 'warn']) {
    const native = console[level];
    console[level] = (...parts) => {
      remark(parts.filter((part) => !(part instanceof Node)).join(' '));
      native(...parts);
    };
  }
  const onError = ({ message, target }) =>
    remark(message ?? `${target.getAttribute('src') ?? target.getAttribute('href')} did not load.`);
  addEventListener('error', onError, { capture: true });
  addEventListener('unhandledrejection', ({ reason }) => remark(`${reason}`));
  window.alert = (text) => remark(`Alert: ${text}`);
}
