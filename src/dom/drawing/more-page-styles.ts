// Apart from `page-styles.ts`, so that only a page with a part that adds to them fetches it.
import type { Styles } from './css.js';
import { pageStyles } from './page-styles.js';

let added = '';

/** Adds a part's styles for controls, after those that every page has. */
export function addPageStyles({ text }: Styles): void {
  const all = (added += text);
  // The sheet is parsed anew, so of several that come together only the last does that.
  if (typeof document !== 'undefined')
    queueMicrotask(
      () => all === added && pageStyles.styleSheet!.replaceSync(pageStyles.text + all),
    );
}
