// The expressions of a random form, each as its `source` and as the `result` that it should have.
// A result is worked out from a field's answer, which is undefined while it is off the path.
import { QUESTIONS } from './questions.js';

export const TEXT_KINDS = ['text', 'textarea', 'wrapped', 'bare'];

export const wordsIn = (text = '') => text.match(/[\p{L}\d.]+/gu)?.length ?? 0;
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const known = (values) => values.filter((value) => value !== null);
const orNull = (text) => text || null;

/** For each kind of field: a condition on it, a whole number up to 3 from it, and words for it. */
const text = {
  test: { source: (f) => f, result: (answer) => !!answer },
  amount: {
    source: (f) => `if(${f}, min(words(${f}), 3), null)`,
    result: (it) => Math.min(wordsIn(it), 3) || null,
  },
  phrase: { source: (f) => `upper(trim(${f}))`, result: (it) => orNull(it?.toUpperCase()) },
};
const number = {
  test: { source: (f) => `${f} > 5`, result: (answer) => answer > 5 },
  amount: {
    source: (f) => `if(answered(${f}), min(floor(${f} / 3), 3), null)`,
    result: (it = null) => (it === null ? null : Math.min(Math.floor(it / 3), 3)),
  },
  phrase: { source: (f) => f, result: (it = null) => it },
};
const one = {
  test: { source: (f) => `${f} == 'red'`, result: (answer) => answer === 'red' },
  amount: {
    source: (f) => `if(${f} === 'red', 3, if(matches(${f}, 'g.+'), 1, null))`,
    result: (it) => ({ red: 3, green: 1 })[it] ?? null,
  },
  phrase: { source: (f) => `label(${f})`, result: (it) => orNull(it && `The ${it}`) },
};
const READINGS = {
  ...QUESTIONS,
  ...Object.fromEntries(TEXT_KINDS.map((kind) => [kind, text])),
  number,
  radios: one,
  select: one,
  output: {
    ...number,
    test: { source: (f) => `${f} > 0.5`, result: (answer) => answer > 0.5 },
    amount: {
      source: (f) => `if(answered(${f}), min(ceil(${f}), 3), null)`,
      result: (it = null) => (it === null ? null : Math.min(Math.ceil(it), 3)),
    },
  },
  checkbox: {
    test: text.test,
    amount: { source: (f) => `if(${f}, 2, 0)`, result: (it) => (it ? 2 : 0) },
    phrase: { source: (f) => `if(${f}, 'yes', null)`, result: (it) => (it ? 'yes' : null) },
  },
  several: {
    test: { source: (f) => `${f}.length == 1`, result: (answer) => answer?.length === 1 },
    amount: { source: (f) => `count(${f})`, result: (it = []) => it.length },
    phrase: { source: (f) => `join(${f}, '+')`, result: (it) => orNull(it?.join('+')) },
  },
  repeat: {
    test: { source: (f) => `${f}.length > 1`, result: (answer) => answer?.length > 1 },
    amount: {
      source: (f) => `count(x for ${f})`,
      result: (rows = []) => rows.filter(({ x }) => x).length,
    },
    phrase: {
      source: (f) => `join(x for ${f}, '/')`,
      result: (rows = []) => orNull(rows.flatMap(({ x }) => x || []).join('/')),
    },
  },
};

/** `way` is `test`, `amount` or `phrase`. */
export const sourceOf = (way, field) => READINGS[field.kind][way].source(field.name);
export const resultOf = (way, field) => READINGS[field.kind][way].result(field.answer);

const ofAmounts = (source, result) => ({
  source: (...fields) => source(...fields.map((field) => sourceOf('amount', field))),
  result: (...fields) => result(...fields.map((field) => resultOf('amount', field))),
});

/** What an output makes of two fields. */
export const CALCULATIONS = {
  money: ofAmounts(
    (a, b) => `${a} * 0.1 + ${b} * 0.2`,
    (a, b) => (a + 2 * b) / 10,
  ),
  most: ofAmounts(
    (a, b) => `max(${a}, ${b})`,
    (...both) => (known(both).length ? Math.max(...known(both)) : null),
  ),
  mean: ofAmounts(
    (a, b) => `round(avg(${a}, ${b}, 2), 2)`,
    (...both) => Math.round((100 * total(known([...both, 2]))) / known([...both, 2]).length) / 100,
  ),
  leapDay: ofAmounts(
    (a, b) => `days('2024-02-28', addDays('2024-03-01', sum(${a}))) * abs(0 - ${b})`,
    (a, b) => (2 + a) * b,
  ),
  // Only for a repeat that `hasParts`.
  parts: {
    source: ({ name }) =>
      `sum(sum(z for parts) for ${name}) + count(any(y == 'BAD' for parts) for ${name}) / 4`,
    result: ({ answer = [] }) =>
      total(answer.flatMap(({ parts }) => parts.map(({ z }) => z))) +
      answer.filter(({ x }) => x === 'bad').length / 4,
  },
};

/** Each kind's `live-value`, and what is then typed in it: nothing, if that is blank. */
const wording = {
  source: (from) => `for {${sourceOf('phrase', from)}}`,
  result: (from) => (resultOf('phrase', from) === null ? '' : `for ${resultOf('phrase', from)}`),
};
const ifMany = (source, yes, no) =>
  ofAmounts(
    (a) => `{if(${a} > 1, ${source}, null)}`,
    (a) => (a > 1 ? yes : no),
  );
export const LIVE_VALUES = {
  text: wording,
  textarea: wording,
  wrapped: wording,
  number: ofAmounts(
    (a) => `{${a}}`,
    (a) => `${a ?? ''}`,
  ),
  checkbox: ifMany('true', true, false),
  radios: ifMany("'green'", 'green', ''),
  select: ifMany("'green'", 'green', ''),
  several: ifMany("'green'", ['green'], []),
};
