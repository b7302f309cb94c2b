// The larger types of question, for random forms. `typed` is what a field's controls hold.
//
//   markup                Its tag, attributes and content.
//   blank, answer(typed)  What it starts with, and the value that `typed` gives.
//   entries(name, typed)  What is posted.
//   breaks(typed, isRequired)
//   enter(user, typed, how)  Edits it, and gives what it then holds. Each `how` under 9 mends it.
//   given(how)            A value for a script to set, and what it then holds.
//   test, amount, phrase  How expressions read it, as in `formulas.js`.

export const OPTIONS = ['red', 'green', 'bad'];

const colours = OPTIONS.map((it) => `<wf-option value="${it}">The ${it}</wf-option>`).join('');
const colour = (how) => OPTIONS[how % 3];
/** Giving the same answer anew would be an edit that changes nothing, which the model leaves open. */
const another = (typed, how) => colour(colour(how) === typed ? how + 1 : how);
const orNull = (text) => text || null;
const lone = (name, typed) => (typed ? [[name, typed]] : []);
const needsOne = (typed, isRequired) => isRequired && !typed.length;
const reading = (source, result) => ({ source, result });

/** A month, a day and a year, as an `en` page orders them. The last day is in no February. */
const DATE_PARTS = [
  ['2', '12', ''],
  ['14', '', '30'],
  ['1990', '2024', '85'],
];

function dateOf([month, day, year]) {
  const isReal = month && day && year.length === 4 && `${month} ${day}` !== '2 30';
  return isReal ? `${year}-${month.padStart(2, 0)}-${day}` : '';
}

const ROWS = ['a', 'b'];

export const QUESTIONS = {
  rating: {
    markup: ['wf-rating', { min: '0', max: '3' }],
    blank: '',
    answer: (typed) => (typed ? +typed : null),
    entries: lone,
    breaks: needsOne,
    async enter(user, _, how) {
      await user.press(how % 4, 'Space');
      return `${how % 4}`;
    },
    given: (how) => [how % 4, `${how % 4}`],
    test: reading(
      (f) => `answered(${f})`,
      (it = null) => it !== null,
    ),
    amount: reading(String, (it = null) => it),
    phrase: reading(String, (it = null) => it),
  },

  matrix: {
    markup: [
      'wf-matrix',
      {},
      ...ROWS.map((row) => `<wf-row name="${row}" label="Row ${row}"></wf-row>`),
      colours,
    ],
    blank: ['', ''],
    answer: (typed) => Object.fromEntries(ROWS.map((row, i) => [row, orNull(typed[i])])),
    entries: (name, typed) => ROWS.flatMap((row, i) => lone(`${name}[${row}]`, typed[i])),
    breaks: (typed, isRequired) => isRequired && typed.includes(''),
    async enter(user, typed, how) {
      await user.press((how % 2) * 3 + (how % 3), 'Space');
      return typed.with(how % 2, colour(how));
    },
    given: (how) => [{ a: colour(how), b: null }, [colour(how), '']],
    test: reading(
      (f) => `${f}.a == 'red'`,
      (it) => it?.a === 'red',
    ),
    amount: reading(
      (f) => `count(${f})`,
      (it = {}) => Object.values(it).filter(Boolean).length,
    ),
    phrase: reading(
      (f) => `label(${f}.b)`,
      (it) => orNull(it?.b && `The ${it.b}`),
    ),
  },

  ranking: {
    markup: ['wf-ranking', {}, colours],
    blank: [],
    answer: (typed) => typed,
    entries: (name, typed) => typed.map((option) => [`${name}[]`, option]),
    breaks: needsOne,
    async enter(user, typed, how) {
      const order = typed.length ? typed : OPTIONS;
      const place = how % 2;
      await user.pressPart('move', place * 2 + 1, 'ArrowDown');
      return order.toSpliced(place, 2, order[place + 1], order[place]);
    },
    given: (how) => Array(2).fill([0, 1, 2].map((place) => colour(how + place))),
    test: reading(
      (f) => `${f}[0] == 'red'`,
      (it) => it?.[0] === 'red',
    ),
    amount: reading(
      (f) => `count(${f})`,
      (it = []) => it.length,
    ),
    phrase: reading(
      (f) => `join(${f}, '+')`,
      (it) => orNull(it?.join('+')),
    ),
  },

  date: {
    markup: ['wf-date', {}],
    blank: ['', '', ''],
    answer: dateOf,
    entries(name, typed) {
      const [month, day, year] = typed;
      const half = typed.some(Boolean) ? `${new URLSearchParams({ day, month, year })}` : '';
      return [[name, dateOf(typed) || half]];
    },
    breaks: (typed, isRequired) => !dateOf(typed) && (isRequired || typed.some(Boolean)),
    async enter(user, typed, how) {
      const box = how % 3;
      const text = DATE_PARTS[box][Math.floor(how / 40)];
      await user.type(box, text);
      return typed.with(box, text);
    },
    given: () => ['2024-12-14', ['12', '14', '2024']],
    test: reading(
      (f) => `${f} < '2000-01-01'`,
      (it) => !!it && it < '2000',
    ),
    amount: reading(
      (f) => `if(${f}, if(days(${f}, '2000-01-01') > 0, 3, 1), null)`,
      (it) => (it ? (it < '2000' ? 3 : 1) : null),
    ),
    phrase: reading(
      (f) => `if(${f}, 'a day', null)`,
      (it) => orNull(it && 'a day'),
    ),
  },

  search: {
    markup: ['wf-choice', { appearance: 'search' }, colours],
    blank: '',
    answer: orNull,
    entries: lone,
    breaks: needsOne,
    async enter(user, typed, how) {
      await user.type(0, another(typed, how));
      await user.keyboard.press('Enter');
      return another(typed, how);
    },
    given: (how) => [colour(how), colour(how)],
    test: reading(
      (f) => `${f} == 'red'`,
      (it) => it === 'red',
    ),
    amount: reading(
      (f) => `if(${f}, 2, null)`,
      (it) => (it ? 2 : null),
    ),
    phrase: reading(
      (f) => `label(${f})`,
      (it) => orNull(it && `The ${it}`),
    ),
  },

  // The server gives each file its name as its id.
  upload: {
    markup: ['wf-file', { upload: '/uploads' }],
    blank: '',
    answer: orNull,
    entries: (name, typed) => [[name, typed]],
    breaks: needsOne,
    async enter(user, typed, how) {
      await user.upload(another(typed, how));
      return another(typed, how);
    },
    given: (how) => [colour(how), colour(how)],
    test: reading(
      (f) => `answered(${f})`,
      (it) => !!it,
    ),
    amount: reading(
      (f) => `count(${f})`,
      (it) => (it ? 1 : 0),
    ),
    phrase: reading(String, (it = null) => it),
  },
};
