// Text, numbers, dates and sliders.
import { inputTypeOf } from '../definition/input-type.js';
import { lineageOf, type Item } from '../definition/items.js';
import { shortened } from '../definition/part.js';
import { expressionOf } from '../expressions/translate.js';
import { element, type Attributes, type Element } from '../html/nodes.js';
import { defaultOf } from './defaults.js';
import { maskAsPattern } from './patterns.js';
import type { Rules } from './rules.js';
import { EMAIL_DOMAIN } from './validators.js';

/** A limit of 0 is none, and one of -1 is the survey's. */
export function maxLengthOf(item: Item, surveysName: string, own = -1): number | undefined {
  const limit = own < 0 ? lineageOf(item).at(-1)!.part.number(surveysName) : own;
  return limit && limit > 0 ? limit : undefined;
}

/** A date box takes nothing after the day, nor a month box after the month. */
function forBox(text: string, type: string): string {
  if (type === 'month') return text.replace(/^(\d{4}-\d\d)-.*/, '$1');
  return type === 'date' ? text.replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1') : text;
}

function addRange(rules: Rules, type: string): Attributes {
  const { item } = rules;
  const { part } = item;
  const isSlider = item.type === 'slider';
  const isNumber = /number|range/.test(type);
  const attributes: Attributes = {};
  if (!isNumber && !/date|time|month|week/.test(type)) {
    part.skip('min', 'max', 'step', 'minValueExpression', 'maxValueExpression');
    return attributes;
  }
  for (const [side, usual] of [
    ['min', 0],
    ['max', 100],
  ] as const) {
    const live = expressionOf(item, `${side}ValueExpression`);
    const fixed = isNumber ? part.number(side) : forBox(part.text(side), type) || undefined;
    rules.limit(side, fixed ?? (isSlider ? usual : undefined));
    attributes[`live-${side}`] = live && `{${live.code}}`;
    if (live && live.kind === 'date' && type !== 'date')
      part.report(
        `${side}ValueExpression`,
        'It gives a day, which this kind of box does not take.',
      );
    rules.say(part.wording(`${side}ErrorText`).replace('{0}', String(fixed ?? '…')));
  }
  const step = part.number('step') ?? (isSlider ? 1 : undefined);
  const offset = step ? Number(rules.attributes.min ?? 0) / step : 0;
  if (!isSlider && isNumber && Math.abs(offset - Math.round(offset)) > 1e-9)
    part.report('step', 'Steps are counted from min here, and from 0 in SurveyJS.');
  rules.say(part.wording('stepErrorText').replace('{0}', String(step)));
  return { ...attributes, step };
}

function addMask(rules: Rules, type: string): Attributes {
  const { part } = rules.item;
  const mask = part.text('maskType');
  const [settings] = part.details('maskSettings');
  if (!settings || !mask || mask === 'none') {
    settings?.skipAll();
    return {};
  }
  const keepsSigns = !!settings.flag('saveMaskedValue');
  const pattern = settings.text('pattern');
  if (mask === 'pattern') {
    if (pattern) rules.match(maskAsPattern(pattern, keepsSigns));
    const hasSigns = /[^9a#]/.test(pattern);
    const advice = keepsSigns ? 'has to type its signs' : 'has to leave out its signs';
    if (hasSigns)
      settings.report(
        'pattern',
        `It is checked and not filled in, so the user ${advice}: ${pattern}`,
      );
    return {};
  }
  if (keepsSigns || type === 'text')
    settings.report('', 'The answer is not stored in the form of its mask.');
  settings.skip('decimalSeparator', 'thousandsSeparator');
  for (const side of ['min', 'max'] as const)
    rules.limit(
      side,
      type === 'number' ? settings.number(side) : forBox(settings.text(side), type) || undefined,
    );
  if (settings.flag('allowNegativeValues') === false) rules.limit('min', 0);
  return {
    step: type === 'number' ? 1 / 10 ** (settings.number('precision') ?? 2) : undefined,
    'prefix-text': settings.wording('prefix') || undefined,
    'suffix-text': settings.wording('suffix') || undefined,
  };
}

export function textField(rules: Rules): Element {
  const { item } = rules;
  const { part } = item;
  const type = item.type === 'comment' ? 'textarea' : inputTypeOf(item);
  const { fixed, live } = defaultOf(item);
  const maxLength = maxLengthOf(item, 'maxTextLength', part.number('maxLength'));
  if (!/number|range|date|time|month|week|color/.test(type)) rules.limit('maxlength', maxLength);
  if (type === 'email') rules.match(EMAIL_DOMAIN);
  if (type === 'color' && fixed === undefined)
    part.report('inputType', 'A colour box is black until it is changed, and never blank.');
  if (part.text('sliderType') === 'range')
    part.report('sliderType', 'A range has no match, so it asks for one number.');
  const range = addRange(rules, type);
  const mask = addMask(rules, type);
  return element('wf-input', {
    type: type !== 'text' && type,
    placeholder: part.wording('placeholder') || undefined,
    autocomplete: part.text('autocomplete') || undefined,
    rows: part.number('rows'),
    value: fixed === undefined ? undefined : forBox(shortened(fixed, Infinity), type),
    'live-value': live,
    ...range,
    ...mask,
    step: mask.step ?? range.step,
  });
}
