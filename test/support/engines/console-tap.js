// WebKit's driver tells nothing of the console, so there the page keeps its own record.

/** Runs in the page, once. Gives what has been logged since it last ran. */
export function tapConsole() {
  const key = Symbol.for('logged');
  if (!window[key]) {
    window[key] = [];
    addEventListener('error', ({ message }) => window[key].push(['error', message]));
    addEventListener('unhandledrejection', ({ reason }) =>
      window[key].push(['error', String(reason)]),
    );
    for (const level of ['error', 'warn'])
      console[level] = (...parts) => window[key].push([level, parts.join(' ')]);
  }
  return window[key].splice(0);
}

/** In WebKit, starts the record ahead of a page's own scripts. */
export const withConsoleTap = (html) =>
  process.env.TEST_ENGINE !== 'webkit'
    ? html
    : html.replace(
        /^\s*<!doctype html>/i,
        (start) => `${start}<script>(${tapConsole})(); document.currentScript.remove()</script>`,
      );
