// Posts that no page has made.

const TEXTS = ['', ' ', 'red', 'blue', 'none', 'forged', 'on', '0', '1', '3', '-1', '2.5', '1e9'];
TEXTS.push('2020-02-30', '1985-05-05', '25:00', 'a\r\nb', 'x'.repeat(40), '#GGGGGG', 'n/a');

const without = (entries, name) => entries.filter(([other]) => other !== name);

/** Each changes the entry at `at`. Only the page can say whether the result is one it could send. */
const AT_RANDOM = {
  drop: (entries, at) => entries.toSpliced(at, 1),
  'drop a name': (entries, at) => without(entries, entries[at][0]),
  'drop the rest': (entries, at) => entries.slice(0, at),
  repeat: (entries, at) => [...entries, entries[at]],
  'add a value': (entries, at, random) =>
    entries.toSpliced(at + random.below(2), 0, [entries[at][0], random.pick(TEXTS)]),
  replace: (entries, at, random) => entries.with(at, [entries[at][0], random.pick(TEXTS)]),
  'swap values'(entries, at, random) {
    const other = random.below(entries.length);
    return entries
      .with(at, [entries[at][0], entries[other][1]])
      .with(other, [entries[other][0], entries[at][1]]);
  },
  'swap places'(entries, at, random) {
    const other = random.pick([random.below(entries.length), (at + 1) % entries.length]);
    return entries.with(at, entries[other]).with(other, entries[at]);
  },
  nest: (entries, at, random) =>
    entries.with(at, [entries[at][0] + random.pick(['[]', '[0]', '[x]']), entries[at][1]]),
  'send a file': (entries, at) => entries.with(at, [entries[at][0], new File(['x'], 'x.exe')]),
  'copy a row'(entries, _, random) {
    const index = random.pick([1, 2, 3, 9, 99999999]);
    const copies = entries
      .map(([name, value]) => [name.replace(/(rows\d+]?[[-])0/, `$1${index}`), value])
      .filter(([name]) => !entries.some(([other]) => other === name));
    return [...entries, ...copies];
  },
  'miscount rows': (entries, _, random) =>
    entries.map(([name, value]) => [name, /_FORMS$/.test(name) ? `${random.below(6)}` : value]),
};

/**
 * Gives `{ way, entries, expected }` for an outcome of the page's. With `'no change'` the server may
 * refuse the post or ignore what was done to it, and with `'refusal'` it has to refuse.
 */
export function tamperings({ ok, errors, entries, withheld }, random) {
  const { offPath, offOptions, fixed } = withheld;
  const made = (way, expected, changed) => ({ way, expected, entries: changed });
  const strangers = ['admin', 'user[admin]', '__proto__[admin]', 'props.role', 'props[level]'];
  const isDeadEnd = errors.some(([name]) => name === '');
  const atRandom = Object.entries(AT_RANDOM).flatMap(([way, change]) =>
    Array.from({ length: entries.length && (ok ? 3 : 1) }, () =>
      made(way, undefined, change(entries, random.below(entries.length), random)),
    ),
  );
  if (isDeadEnd) return [made('pass a dead end', 'refusal', [...entries, ...offPath]), ...atRandom];
  if (!ok) return atRandom;
  return [
    made('add names', 'no change', [...entries, ...strangers.map((name) => [name, 'admin'])]),
    ...offPath.map((entry) => made('answer a hidden branch', 'no change', [...entries, entry])),
    ...offOptions.map((entry) =>
      made('choose an option off the path', 'refusal', [...without(entries, entry[0]), entry]),
    ),
    ...fixed.flatMap((name) =>
      ['1', '2001-01-01'].map((text) =>
        made('forge a fixed answer', 'no change', [...without(entries, name), [name, text]]),
      ),
    ),
    ...atRandom,
  ];
}

export const WAYS = [
  ...Object.keys(AT_RANDOM),
  'pass a dead end',
  'add names',
  'answer a hidden branch',
  'choose an option off the path',
  'forge a fixed answer',
];
