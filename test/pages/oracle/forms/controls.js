// Native controls: bare, wrapped in a `<wf-input>`, or made by one.
import { tag } from './markup.js';
import { TYPED_KINDS, WRITTEN_NUMBERS } from './typed-kinds.js';

export const FILES = {
  how: 'files',
  right: [[['cv.txt', 'text/plain', 20]], [['a.PNG', 'image/png', 900]]],
  wrong: [[]],
};

function control(type, { value, ...attributes }) {
  return type === 'textarea'
    ? tag('textarea', attributes, value)
    : tag('input', { type, value, ...attributes });
}

/** The markup of a control of the author's, bare or wrapped. */
function own(scope, way, answers, controls, more) {
  const question = { 'data-answers': scope.ask(answers) };
  if (way === 'bare') return scope.around(tag('div', question, controls));
  return tag('wf-input', { ...question, ...scope.rules(answers), ...more }, controls);
}

const labelled = (...controls) => tag('label', {}, 'Own label ', controls);

function wording(kind, { random, expressions }) {
  if (kind === 'number')
    return {
      'prefix-text': random.maybe(3, '£'),
      'suffix-text': random.maybe(3, 'kg'),
      'live-min': expressions.liveCount(4, 3),
      'live-max': expressions.live(6, 'amount', (it) => `abs(${it}) + 3`),
    };
  if (kind === 'date') return { 'live-min': expressions.live(2, 'date') };
  if (!/^(text|textarea|password)$/.test(kind)) return {};
  return {
    'max-words': random.maybe(3, 2, 4),
    counter: random.oneIn(3),
    reveal: kind === 'password' && random.oneIn(2),
  };
}

function typed(kind, way, scope) {
  const { random, expressions } = scope;
  const { type = 'text', rules, right, wrong } = TYPED_KINDS[kind](random);
  const isMadeNumber = kind === 'number' && way === 'made';
  const answers = {
    how: 'text',
    type,
    right: [...right, ...(isMadeNumber ? WRITTEN_NUMBERS.right : [])],
    wrong: [...wrong, ...(isMadeNumber ? WRITTEN_NUMBERS.wrong : [])],
  };
  const readonly = !/range|color/.test(kind) && random.oneIn(10);
  const attributes = { name: scope.name(answers), ...rules, ...scope.states(), readonly };
  if (readonly) attributes.value = random.pick([...right, ...wrong]);
  const more = wording(kind, scope);
  if (way !== 'made') return own(scope, way, answers, labelled(control(kind, attributes)), more);
  if (/^(text|number)$/.test(kind))
    more['live-value'] = expressions.live(5, kind === 'text' ? 'phrase' : 'amount');
  return scope.field('wf-input', answers, { type: kind, ...attributes, ...more });
}

function checkbox(way, scope) {
  const { random } = scope;
  const answers = { how: 'ticks', type: 'boolean', right: [1, 1, 0], wrong: [0] };
  const name = scope.name(answers);
  const value = random.maybe(2, '1', 'true', 'yes');
  const box = { type: 'checkbox', name, value, checked: random.oneIn(4), ...scope.states() };
  const unchecked = { 'unchecked-value': random.maybe(2, '0', 'no') };
  if (way === 'made') return scope.field('wf-input', answers, { ...box, ...unchecked });
  const twin = (text) => tag('input', { type: 'hidden', name, value: text, 'data-twin': true });
  const label = labelled(tag('input', box));
  // As Rails draws it, as ASP.NET does, and with no twin.
  const controls = random.pick([[twin('0'), label], [label, twin('false')], label]);
  return own(scope, way, answers, controls, controls === label && unchecked);
}

function boxes(type, way, scope) {
  const { random } = scope;
  const isList = type === 'checkbox';
  const answers = { how: 'ticks', type: isList ? 'many' : 'one', right: [1, 2], wrong: [0] };
  const name = scope.name(answers);
  const required = !isList && random.oneIn(2);
  const checked = random.maybe(4, 'red', 'blue');
  const controls = ['red', 'green', 'blue'].map((value) => {
    const disabled = value === 'blue' && random.oneIn(3);
    const attributes = { type, name, value, required, disabled, checked: value === checked };
    return tag('label', {}, tag('input', attributes), ` The ${value}`);
  });
  if (random.oneIn(3))
    controls.unshift(tag('input', { type: 'hidden', name, value: '', 'data-twin': true }));
  if (way === 'bare') return own(scope, way, answers, controls);
  return scope.field('wf-choice', answers, { name, multiple: isList }, controls);
}

function select(multiple, way, scope) {
  const { random } = scope;
  const answers = { how: 'select', type: multiple ? 'many' : 'one', right: [1, 2], wrong: [0] };
  const name = scope.name(answers);
  const option = (value, text = `The ${value}`) =>
    tag('option', { value, selected: random.oneIn(8), disabled: random.oneIn(8) }, text);
  const prompt = { value: '', disabled: random.oneIn(3), selected: random.oneIn(2) };
  const hasPrompt = !multiple && !random.oneIn(3);
  const options = [
    hasPrompt && tag('option', prompt, 'Choose'),
    option('red'),
    option(undefined, '  Sea\n  green '),
    tag('optgroup', { label: 'Cold', disabled: random.oneIn(4) }, option('green'), option('blue')),
    // Beside a prompt it would post the same as that does.
    !hasPrompt && random.oneIn(3) && option('', 'No colour'),
  ];
  const twin =
    multiple &&
    random.oneIn(3) &&
    tag('input', { type: 'hidden', name, value: '', 'data-twin': true });
  const element = tag('select', { name, multiple, ...scope.states() }, options);
  return own(scope, way, answers, [twin, labelled(element)]);
}

function file(way, scope) {
  const multiple = scope.random.oneIn(3);
  const answers = { ...FILES, type: 'file' };
  const attributes = { type: 'file', name: scope.name(answers), multiple, ...scope.states() };
  if (way === 'made') return scope.field('wf-input', answers, attributes);
  return own(scope, way, answers, labelled(tag('input', attributes)));
}

function hidden(way, scope) {
  const answers = { how: 'none', type: 'text' };
  const attributes = { type: 'hidden', name: scope.name(answers), value: 'a token' };
  const question = { ...attributes, 'data-answers': scope.ask(answers) };
  return scope.around(tag(way === 'made' ? 'wf-input' : 'input', question));
}

/** Text boxes that share a name. */
function textList(way, scope) {
  const answers = { how: 'text', type: 'many', right: ['red', 'green'], wrong: ['', 'a'] };
  const name = scope.name(answers);
  const box = () => labelled(tag('input', { name, minlength: 3, ...scope.states() }));
  return own(scope, way, answers, [box(), box()]);
}

const inWays = (kind, ways, make) =>
  ways.map((way) => [`${way} ${kind}`, (scope) => make(way, scope)]);

const ALL_WAYS = ['bare', 'wrapped', 'made'];
const OWN_WAYS = ['bare', 'wrapped'];

export const CONTROLS = Object.fromEntries([
  ...Object.keys(TYPED_KINDS).flatMap((kind) => inWays(kind, ALL_WAYS, typed.bind(null, kind))),
  ...inWays('checkbox', ALL_WAYS, checkbox),
  ...inWays('radios', OWN_WAYS, boxes.bind(null, 'radio')),
  ...inWays('checkboxes', OWN_WAYS, boxes.bind(null, 'checkbox')),
  ...inWays('select', OWN_WAYS, select.bind(null, false)),
  ...inWays('multiple select', OWN_WAYS, select.bind(null, true)),
  ...inWays('file', ALL_WAYS, file),
  ...inWays('hidden', ['bare', 'made'], hidden),
  ...inWays('text list', ['bare'], textList),
]);
