// Random forms, each with the answers that its fields may be given.
import { Random } from '../random.js';
import { CONTROLS } from './controls.js';
import { tag } from './markup.js';
import { QUESTIONS } from './questions.js';
import { Scope } from './scope.js';
import { STRUCTURES } from './structures.js';

/** Few enough for a short run to have an error in each. */
export const LOCALES = 'ar de es fr he hi id it ja ko nl pl pt ru sv tr uk vi zh'.split(' ');

const MESSAGES = {
  required: 'We need this.',
  min: 'Not under {limit}.',
  minLength: { one: 'One more.', other: '{n} or more.' },
  deadEnd: 'Sorry.',
};

function step(scope, name, isInner) {
  const { random, expressions, form } = scope;
  const mustFail = form.isNewLanguage && !form.count;
  const optional = !mustFail && random.oneIn(3);
  const attributes = {
    name,
    label: name,
    optional,
    'show-if': form.count > 0 && expressions.maybe(4),
  };
  const content = [
    // One that posts nothing would be taken for skipped.
    optional && scope.anchor().markup,
    // So that each language has an error to word.
    mustFail && scope.anchor(true).markup,
    Array.from({ length: 1 + random.below(3) }, () => scope.any()),
    !isInner && random.oneIn(2) && scope.make(form.dealStructure()),
    !isInner && random.oneIn(10) && workflow(scope, `${name}-`),
  ];
  if (optional) attributes['data-anchor'] = /name="(.+?)"/.exec(content[0])[1];
  // An inner workflow's last step doesn't stay skipped, so an optional one is never last there.
  if (random.oneIn(8) && !(isInner && optional)) attributes['end-if'] = expressions.rare();
  if (!mustFail && random.oneIn(25)) attributes[random.pick(['disabled', 'hidden'])] = true;
  return tag('wf-step', attributes, ...content);
}

/** An inner one has a `prefix` for the names of its steps. */
function workflow(scope, prefix = '') {
  const { random, expressions } = scope;
  const names = Array.from(
    { length: 2 + random.below(prefix ? 1 : 3) },
    (_, i) => `${prefix}s${i}`,
  );
  const steps = names.map((name, index) => {
    const groupIf = index > 0 && expressions.maybe(8);
    const asked = step(scope, name, !!prefix);
    const end = { name: `${name}-end`, label: 'No', 'dead-end': true };
    const deadEnd = random.oneIn(7) && tag('wf-step', { ...end, 'show-if': expressions.rare() });
    const markup = `\n${groupIf ? tag('wf-group', { 'show-if': groupIf }, asked) : asked}`;
    return { markup: markup + (deadEnd || ''), names: deadEnd ? [name, end.name] : [name] };
  });
  // The markup is shuffled, and `order` puts it right.
  const order = random.oneIn(5) && steps.flatMap((it) => it.names).join(' ');
  const attributes = {
    // So that the page can be asked about each step, where it would stop at the first that fails.
    navigation: 'free',
    layout: random.maybe(2, 'horizontal', 'progress'),
    messages: random.maybe(5, MESSAGES),
    order,
  };
  return tag(
    'wf-workflow',
    attributes,
    (order ? random.shuffled(steps) : steps).map(({ markup }) => markup),
    (prefix || random.oneIn(3)) &&
      tag('wf-step', { name: `${prefix}last`, label: 'Check' }, '<wf-summary></wf-summary>'),
    !prefix && random.oneIn(8) && scope.anchor().markup,
  );
}

/** Kinds and languages are dealt like cards, so that a short run meets them all. */
export function* randomForms(seed, count) {
  const decks = new Random(seed);
  const deal = decks.dealer(Object.keys({ ...CONTROLS, ...QUESTIONS }));
  const dealStructure = decks.dealer(Object.keys(STRUCTURES));
  // Which digits a plain `ar` has depends on the release of CLDR.
  const tags = LOCALES.map((it) => (it === 'ar' ? 'ar-EG' : it));
  tags.push('en');
  const dealLanguage = decks.dealer(tags);
  for (let run = 0; run < count; run++) {
    const random = new Random(`${seed} ${run}`);
    const isNewLanguage = run < tags.length;
    const form = { answers: [], count: 0, deal, dealStructure, isNewLanguage };
    const content = workflow(new Scope(random, form));
    const lang = dealLanguage();
    // The language is the page's, which a server is told of, or it is in the markup.
    const pageLang = random.maybe(2, lang);
    const isMultipart = /type="file"|<wf-file/.test(content) || random.oneIn(5);
    const html = tag(
      'form',
      {
        action: '/send',
        method: 'post',
        target: 'reply',
        enctype: isMultipart && 'multipart/form-data',
        lang: !pageLang && lang,
      },
      random.oneIn(4) && tag('input', { type: 'hidden', name: '_token', value: 'abc' }),
      content,
    );
    const props = { role: random.pick(['admin', 'guest']), level: random.below(4) };
    yield { seed, run, html, answers: form.answers, lang, pageLang, props };
  }
}

/** One step with a field of each of these kinds, and no condition that could hide it. */
export function formWith(kinds, seed, run) {
  const random = new Random(`${seed} ${run}`);
  const form = { answers: [], count: 0, deal: () => 'made text' };
  const scope = new Scope(random, form);
  scope.expressions.maybe = () => undefined;
  const step = tag(
    'wf-step',
    { name: 's0', label: 's0' },
    kinds.map((kind) => scope.make(kind)),
  );
  const sending = { action: '/send', method: 'post', enctype: 'multipart/form-data' };
  const html = tag('form', { ...sending, target: 'reply' }, tag('wf-workflow', {}, step));
  return { seed, run, html, answers: form.answers, lang: 'en', props: { role: 'admin', level: 2 } };
}
