// Gives each question its name in the HTML, which is its key in SurveyJS's data wherever it can be.
import { COMPOSITES, isAlwaysShown, membersOf, REPEATS, type Item } from './items.js';

const WORD = '[\\p{L}\\p{M}\\p{N}_$]+';
const SIMPLE = new RegExp(`^${WORD}([-:]${WORD})*$`, 'u');
const RESERVED = /^(true|false|null|in|and|or|not|props)$/;

/** Whether an expression can start with it. */
export const isReadable = (name: string): boolean =>
  name.split('.').every((key) => SIMPLE.test(key)) &&
  !RESERVED.test(name) &&
  !/^(props\.|\d+($|[-:.]))/.test(name);

export const postedName = ([first, ...rest]: string[]): string =>
  first + rest.map((key) => `[${key}]`).join('');

export const nameInExpression = ([first, ...rest]: string[]): string =>
  first +
  rest.map((key) => (SIMPLE.test(key) && !/^\d+$/.test(key) ? `.${key}` : `[${key}]`)).join('');

/** Dots and square brackets would nest the answer. */
export const withoutNesting = (key: string): string => key.replace(/[.[\]]/g, '_');

/** `a.b` is the key `b` of an object `a`, so no other question may be called `a`. */
const canNest = (key: string, members: Item[]): boolean =>
  !key.includes('.')
    ? !/[[\]]/.test(key)
    : /^[^.[\]]+(\.[^.[\]]+){1,8}$/.test(key) &&
      !members.some((other) => key.startsWith(`${other.key}.`));

function readable(key: string): string {
  const name = key.replace(/[^\p{L}\p{M}\p{N}_$]+/gu, '_').replace(/^_|_$/g, '');
  return isReadable(name) ? name : `q_${name}`;
}

function reasonToRename(item: Item, name: string, twin: Item | undefined): string {
  if (!item.key) return 'It has no name';
  if (twin) return 'Another question that is asked with it has this name';
  return name === withoutNesting(item.key) && name !== item.key
    ? 'A dot or a square bracket would put its answer inside another'
    : 'An expression reads it, and could not spell its name';
}

/** `needed` has the keys that expressions read and can't spell. */
export function nameFields(holder: Item, needed: ReadonlySet<string>): void {
  const prefix = COMPOSITES.has(holder.type) ? holder.path : [];
  const members = membersOf(holder);
  const taken = new Set(members.map(({ key }) => key));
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
    const spelt = !prefix.length && canNest(key, members) ? key : withoutNesting(key);
    const wanted = (!prefix.length && needed.has(spelt) ? readable(key) : spelt) || 'question';
    const shared = twin || !key ? undefined : first?.path.at(-1);
    const name = shared ?? (wanted === key && !twin ? key : unused(wanted));
    item.path = [...prefix, name];
    if (name !== key) {
      const reason = reasonToRename(item, name, twin);
      item.part.report('name', `${reason}, so it is "${name}" in the HTML and in the data.`);
    } else if (name.includes('.'))
      item.part.report(
        'name',
        'It is posted and loaded as it is, but its dots nest the answer in value.',
      );
    else if (prefix.length && /^(0|[1-9]\d{0,3})$/.test(name))
      holder.part.report('', 'Its keys are numbers, so the data has a list in place of an object.');
    if (REPEATS.has(item.type) || COMPOSITES.has(item.type)) nameFields(item, needed);
  }
}
