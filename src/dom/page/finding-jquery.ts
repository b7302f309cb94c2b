// Shared by the jQuery feature and by `dist/auto/`, which has to know a jQuery before that is here.
import { isFunction } from '../../core/values.js';

const isJQuery = (value: unknown): boolean => isFunction(value) && 'event' in value;

export function assertJQuery(value: unknown): void {
  if (!isJQuery(value)) throw new TypeError('useJQuery() needs the jQuery function.');
}

/** The page's global jQuery, if it has one. */
export function globalJQuery(): unknown {
  const { jQuery } = window as { jQuery?: unknown };
  return isJQuery(jQuery) ? jQuery : undefined;
}
