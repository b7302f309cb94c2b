// The kit's own types of question.
import { FILES } from './controls.js';
import { tag } from './markup.js';

const COLOURS = ['red', 'green', 'blue'];

/** The first is always there to choose. */
function options({ random, expressions }, values, more = () => ({})) {
  return values.map((value, index) => {
    const conditions = index && {
      'show-if': expressions.maybe(4),
      'disabled-if': expressions.maybe(8),
      disabled: random.oneIn(10),
    };
    const { content, ...attributes } = more(value);
    const label = random.maybe(4, `Label ${value}`);
    const all = { value, label, ...conditions, ...attributes };
    return tag('wf-option', all, `The ${value}`, content);
  });
}

const choice =
  (appearance, multiple, isData = false) =>
  (scope) => {
    const { random, expressions } = scope;
    const how = { select: 'select', search: 'search' }[appearance] ?? 'ticks';
    const answers = { how, type: multiple ? 'many' : 'one', right: [1, 2], wrong: [0, 1, 3, 4] };
    if (!multiple) answers.wrong = [0];
    const attributes = {
      name: scope.name(answers),
      appearance,
      multiple,
      shuffle: how === 'ticks' && random.oneIn(6),
      ...scope.states(),
      ...(multiple && { min: random.maybe(3, 1, 2), max: random.maybe(3, 2) }),
      'live-max': multiple && expressions.liveCount(8, 3),
      'live-value': random.maybe(10, "{if(props.level > 1, 'red', null)}"),
    };
    const none = multiple && { value: 'none', label: 'None', exclusive: true };
    if (isData) {
      const blue = { value: 'blue', label: 'The blue', disabled: random.oneIn(2) };
      const data = ['red', { value: 'green', label: 'The green' }, blue, { value: 7 }, none];
      return scope.field('wf-choice', answers, { ...attributes, options: data.filter(Boolean) });
    }
    const checked = random.maybe(5, ...COLOURS);
    const details = (value) =>
      value === 'green' && random.oneIn(2) && tag('div', { slot: 'details' }, scope.aside());
    return scope.field(
      'wf-choice',
      answers,
      attributes,
      options(scope, COLOURS, (value) => ({ checked: value === checked, content: details(value) })),
      random.oneIn(3) && tag('wf-option', {}, ' Sea\n green '),
      none && tag('wf-option', none),
    );
  };

const rating = (appearance) => (scope) => {
  const { random, expressions } = scope;
  const answers = { how: 'ticks', type: 'number', right: [1], wrong: [0] };
  return scope.field('wf-rating', answers, {
    name: scope.name(answers),
    appearance,
    min: random.maybe(2, 0, -2),
    max: random.maybe(2, 3, 10),
    value: random.maybe(5, 2),
    'live-max': expressions.liveCount(4, 7),
    ...scope.states(),
  });
};

const matrix = (multiple) => (scope) => {
  const { random, expressions } = scope;
  const answers = { how: 'ticks', type: 'matrix', right: [1, 2], wrong: [0, 0, 1] };
  const rows = ['door', 'wall', 'roof', 'floor', 'gate'].slice(0, random.pick([2, 3, 5]));
  const row = (name) =>
    tag('wf-row', {
      name,
      label: `The ${name}`,
      'live-label': expressions.live(8, 'phrase'),
      required: random.oneIn(5),
      'show-if': expressions.maybe(5),
      'disabled-if': expressions.maybe(10),
    });
  const value = random.maybe(6, { door: multiple ? ['1'] : '1' });
  return scope.field(
    'wf-matrix',
    answers,
    { name: scope.name(answers), multiple, value, ...scope.states() },
    rows.map(row),
    options(scope, ['1', '2', 'n/a'], (it) => ({ exclusive: multiple && it === 'n/a' })),
  );
};

function ranking(scope) {
  const answers = { how: 'rank', type: 'many', right: [1, 2], wrong: [0] };
  const value = scope.random.maybe(5, ['blue', 'red']);
  const attributes = { name: scope.name(answers), value, ...scope.states() };
  return scope.field('wf-ranking', answers, attributes, options(scope, COLOURS));
}

function date(scope) {
  const { random, expressions } = scope;
  const answers = {
    how: 'date',
    type: 'date',
    right: ['4/3/2020', '29/feb/2020', '31/12/1999', '٣/07/2022', ' 1 /March/2001'],
    wrong: ['//', '4//', '/3/2020', '31/2/2021', '4/13/2020', '4/3/85', 'x/3/2020', '1/1/1900'],
  };
  answers.wrong.push('1/1/2999', '//2020', '4 3/3/2020');
  const readonly = random.oneIn(10);
  return scope.field('wf-date', answers, {
    name: scope.name(answers),
    min: random.maybe(2, '1990-01-01'),
    max: random.maybe(2, '2024-12-31'),
    'live-min': expressions.live(4, 'date'),
    'live-max': random.maybe(4, '{today()}'),
    value: random.maybe(readonly ? 1 : 6, '2010-05-06'),
    readonly,
    ...scope.states(),
  });
}

const file = (multiple) => (scope) => {
  const { random } = scope;
  const text = (name) => [name, 'text/plain', 10];
  const wrong = [[], [['big.txt', 'text/plain', 1001]], [['run.exe', '', 5]]];
  if (multiple) wrong.push(['a.txt', 'b.txt', 'c.txt'].map(text));
  const right = multiple ? [...FILES.right, ['a.txt', 'b.txt'].map(text)] : FILES.right;
  const answers = { ...FILES, type: 'file', right, wrong };
  return scope.field('wf-file', answers, {
    name: scope.name(answers),
    multiple,
    accept: random.maybe(2, '.txt,image/*'),
    'max-size': random.maybe(2, '1kB'),
    ...(multiple && { min: random.maybe(3, 2), max: random.maybe(2, 2) }),
    ...scope.states(),
  });
};

const output = (way, type) => (scope) => {
  const { random, expressions } = scope;
  const answers = { how: 'none', type };
  const source = expressions.read(way);
  const isSum = way === 'amount' && random.oneIn(2);
  return tag('wf-output', {
    expression: isSum ? `(${source}) * 1.1 + (${expressions.read(way)})` : source,
    'show-if': expressions.maybe(6),
    name: scope.name(answers),
    hidden: random.oneIn(4),
    'data-answers': scope.ask(answers),
  });
};

export const QUESTIONS = {
  choice: choice(undefined, false),
  'multiple choice': choice('list', true),
  cards: choice('cards', false),
  buttons: choice('buttons', true),
  'choice as select': choice('select', false),
  'choice as multiple select': choice('select', true),
  search: choice('search', false),
  'multiple search': choice('search', true),
  'options as data': choice(undefined, false, true),
  'multiple options as data': choice(undefined, true, true),
  'select of data': choice('select', false, true),
  'search of data': choice('search', true, true),
  rating: rating(undefined),
  stars: rating('stars'),
  matrix: matrix(false),
  'multiple matrix': matrix(true),
  ranking,
  date,
  file: file(false),
  files: file(true),
  'output of a number': output('amount', 'number'),
  'output of text': output('phrase', 'text'),
  'output of a condition': output('test', 'boolean'),
};
