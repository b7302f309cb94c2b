// Keeps in a draft which saved rows the user has removed.
import type { Answer } from '../../core/form/tree.js';
import type { Repeat } from '../../core/questions/repeat.js';
import type { RowPlace } from '../../core/questions/saved-rows.js';
import { isText, toList, toText } from '../../core/values.js';
import type { Prefill } from '../../dom/workflow/prefill.js';

const savedRowsOf = ({ node }: Answer): Repeat['saved'] => (node as Repeat).saved;

/** The same for one field of every row. */
const withoutIndexes = (key: string): string => key.replace(/\.\d+/g, '').toLowerCase();

const isPlace = (stored: unknown): stored is RowPlace =>
  Array.isArray(stored) && isText(stored[0]) && Number.isInteger(stored[1]) && stored[1] >= 0;

export function noteRemovedRows(repeat: Answer, removed: Map<string, unknown>): void {
  const places = savedRowsOf(repeat).removed;
  if (places.length) removed.set(repeat.key, places);
  else removed.delete(repeat.key);
}

/** A record that the page no longer lists is gone already, and a server would refuse its id. */
export function restoreRemovedRows(repeat: Answer, stored: unknown, prefill: Prefill): void {
  const given = [...prefill.allDefaults];
  const valuesOf = (key: string): unknown[] =>
    given.flatMap(([other, value]) =>
      withoutIndexes(other) === withoutIndexes(key) ? [value] : [],
    );
  const isListed = valuesOf(repeat.key).length > 0;
  const ids = valuesOf(`${repeat.key}.id`).map(toText);
  const places = toList(stored).filter(isPlace);
  savedRowsOf(repeat).restore(places.filter(([id]) => !isListed || ids.includes(id)));
}
