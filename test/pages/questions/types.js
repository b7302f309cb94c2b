// Every type of field. One entry here gives a type the whole contract: `contract.test.js` beside
// this file, and `test/hosts/questions.test.js`. To run only some, set TYPES to a regular
// expression for their titles, as in `TYPES='rating|matrix' npm test -- test/pages/questions`.
//
//   tag, attributes, content   Its markup, less the name and the label.
//   blank, value               Its `value` when unanswered and when answered.
//   keys                       What gives that answer, from its first tab stop. `{Tab}` is a key.
//   files                      What is picked in its file dialog, which no driver can press keys in.
//   posted                     The entries for that answer, each with what follows its name.
//   words                      The answer in the summary.
//   isPrivate                  It stays out of drafts.

const OPTIONS = `<wf-option value="red">Red</wf-option><wf-option value="green">Green</wf-option>
  <wf-option value="blue">Blue</wf-option>`;
const GRID = `<wf-row name="door" label="Door"></wf-row><wf-row name="wall" label="Wall"></wf-row>${OPTIONS}`;

/** A `File`, as a value crosses between the test and the page. */
export const CV = { file: 'cv.txt' };

const text = {
  tag: 'wf-input',
  blank: '',
  value: 'red',
  keys: 'red',
  posted: [['', 'red']],
  words: 'red',
};
const number = { ...text, blank: null, value: 7, keys: '7', posted: [['', '7']], words: '7' };
const choice = {
  tag: 'wf-choice',
  content: OPTIONS,
  blank: null,
  value: 'red',
  keys: '{Space}',
  posted: [['', 'red']],
  words: 'Red',
};
const choices = {
  ...choice,
  blank: [],
  value: ['red', 'green'],
  keys: '{Space}{Tab}{Space}',
  posted: [
    ['', 'red'],
    ['', 'green'],
  ],
  words: 'Red, Green',
};
const rating = {
  tag: 'wf-rating',
  blank: null,
  value: 2,
  keys: '{Space}{ArrowDown}',
  posted: [['', '2']],
  words: '2 out of 5',
};
const file = {
  tag: 'wf-file',
  blank: null,
  value: CV,
  files: [CV.file],
  posted: [['', CV]],
  words: CV.file,
};

const ALL = {
  text,
  textarea: { ...text, attributes: 'type="textarea"' },
  number: { ...number, attributes: 'type="number"' },
  checkbox: {
    ...text,
    attributes: 'type="checkbox"',
    blank: false,
    value: true,
    keys: '{Space}',
    posted: [['', 'on']],
    words: 'Yes',
  },
  choice,
  'multiple choice': { ...choices, attributes: 'multiple' },
  select: { ...choice, attributes: 'appearance="select"', keys: '{ArrowDown}' },

  'counted words': { ...text, attributes: 'type="textarea" max-words="5" counter' },
  'number with a unit': {
    ...number,
    attributes: 'type="number" prefix-text="£"',
    words: '£7',
  },
  'revealable password': {
    ...text,
    attributes: 'type="password" reveal',
    words: '••••••',
    isPrivate: true,
  },
  'exclusive option': {
    ...choices,
    attributes: 'multiple',
    content: `<wf-option value="red">Red</wf-option><wf-option value="none" exclusive>None</wf-option>`,
    value: ['none'],
    posted: [['', 'none']],
    words: 'None',
  },
  'shuffled choice': {
    ...choice,
    attributes: 'shuffle',
    // The only option whose place is known.
    content: `<wf-option value="red" exclusive>Red</wf-option><wf-option>A</wf-option><wf-option>B</wf-option>`,
    keys: '{ArrowDown}{ArrowDown}',
  },

  search: { ...choice, attributes: 'appearance="search"', keys: 'red{ArrowDown}{Enter}' },
  'multiple search': {
    ...choices,
    attributes: 'appearance="search" multiple',
    keys: 'red{ArrowDown}{Enter}green{ArrowDown}{Enter}',
  },

  rating,
  'star rating': { ...rating, attributes: 'appearance="stars"' },
  matrix: {
    tag: 'wf-matrix',
    content: GRID,
    blank: { door: null, wall: null },
    value: { door: 'red', wall: 'green' },
    keys: '{Space}{Tab}{Space}{ArrowDown}',
    posted: [
      ['[door]', 'red'],
      ['[wall]', 'green'],
    ],
    words: 'Door: Red Wall: Green',
  },
  'multiple matrix': {
    tag: 'wf-matrix',
    attributes: 'multiple',
    content: GRID,
    blank: { door: [], wall: [] },
    value: { door: ['red', 'blue'], wall: ['red'] },
    keys: '{Space}{Tab}{Tab}{Space}{Tab}{Space}',
    posted: [
      ['[door][]', 'red'],
      ['[door][]', 'blue'],
      ['[wall][]', 'red'],
    ],
    words: 'Door: Red, Blue Wall: Red',
  },

  ranking: {
    tag: 'wf-ranking',
    content: OPTIONS,
    blank: [],
    value: ['green', 'red', 'blue'],
    keys: '{ArrowDown}',
    posted: [
      ['[]', 'green'],
      ['[]', 'red'],
      ['[]', 'blue'],
    ],
    words: 'Green, Red, Blue',
  },

  date: {
    tag: 'wf-date',
    blank: '',
    value: '1990-03-14',
    keys: '3{Tab}14{Tab}1990',
    posted: [['', '1990-03-14']],
    words: 'March 14, 1990',
  },

  file: { ...file, isPrivate: true },
  // The contract's server gives each upload its file's name as its id.
  upload: { ...file, attributes: 'upload="/uploads"', value: CV.file, posted: [['', CV.file]] },
  'multiple upload': {
    ...file,
    attributes: 'upload="/uploads" multiple',
    blank: [],
    value: ['a.txt', 'b.txt'],
    files: ['a.txt', 'b.txt'],
    posted: [
      ['', 'a.txt'],
      ['', 'b.txt'],
    ],
    words: 'a.txt, b.txt',
  },
};

export const TYPES = Object.entries(ALL)
  .filter(([title]) => new RegExp(process.env.TYPES ?? '').test(title))
  .map(([title, type]) => ({ title, name: title.replaceAll(' ', '_'), ...type }));
