// A post and its verdict as text, for the playground's panel and for the receipt in the form's page.
import { shownEntries } from '../backend/receipt.js';
import { make } from '../gallery/dom.js';
import { toJson } from '../gallery/masked.js';

export function headlineOf({ ok, fault }) {
  if (fault) return 'The server can’t judge this';
  return ok ? 'The server accepts this' : 'The server refuses this';
}

export const errorRows = (errors = {}) =>
  Object.entries(errors).map(([name, messages]) => [name || 'The form', messages.join('\n')]);

export const postedRows = ({ entries, value }) =>
  entries ? shownEntries(entries) : [['JSON', toJson(value, 2)]];

const row = ([name, text]) =>
  make('tr', {}, make('th', { scope: 'row' }, `${name}`), make('td', {}, `${text}`));

/** Nothing, if there are no rows. */
export const table = (caption, rows) =>
  rows.length
    ? make('table', {}, make('caption', {}, caption), make('tbody', {}, ...rows.map(row)))
    : '';
