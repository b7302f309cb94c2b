// Gives each question its name in the HTML, which is its key in SurveyJS's data wherever it can be.
import { COMPOSITES, isAlwaysShown, membersOf, REPEATS, type Item } from './items.js';

const WORD = '[\\p{L}\\p{M}\\p{N}_$]+';
const SIMPLE = new RegExp(`^${WORD}([-:]${WORD})*$`, 'u');
const KEYWORD = /^(true|false|null|in|and|or|not)$/;
/** Not even backticks let an expression read these. */
const UNREADABLE = /^props(?=$|\.)|[`{}]/;

const needsBackticks = (name: string): boolean =>
  !name.split('.').every((key) => SIMPLE.test(key)) ||
  KEYWORD.test(name) ||
  /^\d+($|[-:.])/.test(name);

export const postedName = ([first, ...rest]: string[]): string =>
  first + rest.map((key) => `[${key}]`).join('');

export const nameInExpression = ([first, ...rest]: string[]): string =>
  (needsBackticks(first) ? `\`${first}\`` : first) +
  rest.map((key) => (SIMPLE.test(key) && !/^\d+$/.test(key) ? `.${key}` : `[${key}]`)).join('');

/** Dots and square brackets would nest the answer. */
export const withoutNesting = (key: string): string => key.replace(/[.[\]]/g, '_');

/** `a.b` is the key `b` of an object `a`, so no other question may be called `a`. */
function canNest(key: string, keys: ReadonlySet<string>): boolean {
  if (!key.includes('.')) return !/[[\]]/.test(key);
  const parts = key.split('.');
  return (
    /^[^.[\]]+(\.[^.[\]]+){1,8}$/.test(key) &&
    !parts.some((_, count) => count > 0 && keys.has(parts.slice(0, count).join('.')))
  );
}

const readable = (name: string): string => name.replace(/[`{}]/g, '_').replace(/^props\b/, 'q_$&');

function reasonToRename(item: Item, name: string, twin: Item | undefined): string {
  if (!item.key) return 'It has no name';
  if (twin) return 'Another question that is asked with it has this name';
  return name === withoutNesting(item.key) && name !== item.key
    ? 'A dot or a square bracket would put its answer inside another'
    : 'No expression could read this name';
}

export function nameFields(holder: Item): void {
  const prefix = COMPOSITES.has(holder.type) ? holder.path : [];
  const members = membersOf(holder);
  const keys = new Set(members.map(({ key }) => key));
  const taken = new Set(keys);
  const unused = (name: string): string => {
    let free = name;
    for (let count = 2; taken.has(free); count++) free = `${name}_${count}`;
    taken.add(free);
    return free;
  };

  const firsts = new Map<string, Item>();
  for (const item of members) {
    const { key } = item;
    const first = firsts.get(key);
    if (!first) firsts.set(key, item);
    const twin =
      first && (isAlwaysShown(first, item) || isAlwaysShown(item, first)) ? first : undefined;
    const spelt = !prefix.length && canNest(key, keys) ? key : withoutNesting(key);
    const wanted =
      (!prefix.length && UNREADABLE.test(spelt) ? readable(spelt) : spelt) || 'question';
    const shared = twin || !key ? undefined : first?.path.at(-1);
    const name = shared ?? (wanted === key && !twin ? key : unused(wanted));
    item.path = [...prefix, name];
    if (name !== key) {
      const reason = reasonToRename(item, name, twin);
      item.part.report('name', `${reason}, so it is "${name}" in the HTML and in the data.`);
    } else if (name.includes('.') && !item.totalOf)
      item.part.report(
        'name',
        'It is posted and loaded as it is, but its dots nest the answer in value.',
      );
    else if (holder.parent && /^(0|[1-9]\d{0,3})$/.test(name))
      holder.part.report('', 'Its keys are numbers, so the data has a list in place of an object.');
    if (REPEATS.has(item.type) || COMPOSITES.has(item.type)) nameFields(item);
  }
}
