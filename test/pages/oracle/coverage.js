// What a run has to have met, if it is to prove anything.
import { LOCALES } from './forms/forms.js';
import { KINDS } from './forms/scope.js';

const MARKUP = [
  ...`show-if required-if valid-if disabled-if end-if dead-end live-min live-max live-value live-label
  optional order validator max-words counter prefix-text unchecked-value messages error-message
  readonly exclusive shuffle slot="details" remove-name optgroup data-twin props. withTax(`.split(
    /\s+/,
  ),
  ' for rows',
  // A step of an inner workflow.
  '-s1"',
];

const HAPPENINGS = ['skipped step', 'add row', 'remove row'];

const OUTCOMES = {
  'an accepted post by hand': ({ outcome, byHand }) => outcome.ok && byHand,
  'a refused post by hand': ({ outcome, byHand }) => !outcome.ok && byHand,
  'an accepted request': ({ outcome, request }) => outcome.ok && request,
  'a refused request': ({ outcome, request }) => !outcome.ok && request,
  'a line break': ({ outcome }) => outcome.entries.some(([, value]) => /\n/.test(value)),
};

/** These come too seldom for a short run. */
const RARE_OUTCOMES = {
  'a dead end': ({ outcome }) => outcome.errors.some(([name]) => name === ''),
  'a removed record': ({ outcome }) =>
    outcome.entries.some(([name]) => /_destroy|DELETE/.test(name)),
  'a validator’s refusal': ({ outcome }) => outcome.errors.some(([, words]) => /^Own/.test(words)),
  ...Object.fromEntries(
    LOCALES.map((tag) => [
      `an error in ${tag}`,
      ({ form, outcome }) => form.lang.startsWith(tag) && !outcome.ok,
    ]),
  ),
};

/** Gives what the trials lack. A short run needs only both verdicts, reached in each way. */
export function gapsIn(trials, isShort) {
  const lacking = (tests) => Object.keys(tests).filter((name) => !trials.some(tests[name]));
  if (isShort) return lacking(OUTCOMES);
  const met = new Set(trials.flatMap(({ outcome }) => outcome.happenings));
  return [
    ...lacking({ ...OUTCOMES, ...RARE_OUTCOMES }),
    ...[...KINDS, ...HAPPENINGS].filter((name) => !met.has(name)),
    ...MARKUP.filter((text) => !trials.some(({ form }) => form.html.includes(text))),
  ];
}
