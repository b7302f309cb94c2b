import { isText, own } from '../../core/values.js';

const KEY = 'wf-shuffle';

let seed: string | undefined;

/** Where storage is blocked, the tab's history still outlasts a reload. A router's state stays. */
function keepInHistory(): void {
  const state: unknown = history.state ?? {};
  if (Object.getPrototypeOf(state) === Object.prototype && own(state, KEY) !== seed)
    history.replaceState({ ...(state as object), [KEY]: seed }, '');
}

/** A random text that holds for the visit, which is as long as the tab is open. */
export function visitSeed(): string {
  if (seed) return seed;
  const kept = own(history.state, KEY);
  seed = isText(kept) ? kept : `${Math.random()}`;
  try {
    seed = sessionStorage.getItem(KEY) ?? seed;
    sessionStorage.setItem(KEY, seed);
  } catch {
    keepInHistory();
    // A router may have moved on to an entry of its own.
    document.addEventListener('focusin', keepInHistory);
  }
  return seed;
}
