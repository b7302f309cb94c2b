// Whether the user has come back to a page, which restores even a draft that has been sent.
import { pageLoad } from '../../dom/page/page-load.js';

/** The path that Back, Forward or reload has last led to, as opposed to a fresh visit. */
let returnedTo: string | undefined;

/** A router changes pages with no load, and its Back comes while no workflow is there to hear. */
export function watchReturns(): void {
  if (returnedTo !== undefined) return;
  const note = (): string => (returnedTo = location.pathname);
  const load = pageLoad();
  returnedTo = load && /reload|back_forward/.test(load.type) ? new URL(load.name).pathname : '';
  addEventListener('popstate', note);
}

/** The router's own listener comes before ours, and may draw the workflow at once. */
export const isReturnVisit = (): boolean =>
  returnedTo === location.pathname || window.event?.type === 'popstate';

/** The answers have been sent since, so the next visit is a fresh one. */
export function forgetReturn(): void {
  returnedTo &&= '';
}
