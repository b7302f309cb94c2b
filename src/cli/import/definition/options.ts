// What a question offers, wherever its definition takes that from.
import { CHOICES, lineageOf, membersOf, type Item } from './items.js';
import { shortened, type Part } from './part.js';

import type { UsualWord } from './usual-words.js';

export type Scalar = string | number | boolean;

export interface Option {
  value: Scalar;
  label: string;
  part?: Part;
  isExclusive?: boolean;
  isOther?: boolean;
  /** The question that it is carried forward from. */
  source?: Item;
}

const MAX_MADE_OPTIONS = 1000;

const SPECIAL = [
  { flag: 'showNoneItem', text: 'noneText', value: 'none', label: 'None' },
  { flag: 'showRefuseItem', text: 'refuseText', value: 'refused', label: 'Prefer not to say' },
  { flag: 'showDontKnowItem', text: 'dontKnowText', value: 'dontknow', label: "Don't know" },
  { flag: 'showOtherItem', text: 'otherText', value: 'other', label: 'Other' },
] as const;

/** `"1|One"` is a value and its label. */
export function readOption(part: Part): Option {
  const text = part.template('text');
  const given = part.get('value') ?? '';
  if (typeof given === 'object') part.report('value', 'A list or an object is posted as its JSON.');
  const whole = typeof given === 'object' ? shortened(given, Infinity) : given;
  const [, value = whole, label] = /^([^|]*)\|([^]*)$/.exec(String(whole)) ?? [];
  return { value, label: text || label || String(value), part };
}

/** Leaves out those with no value, and the second of two with one value. */
export function listedOptions(part: Part, name: string): Option[] {
  const seen = new Set<string>();
  return part
    .details(name)
    .map(readOption)
    .filter((option) => {
      const value = String(option.value);
      const fault = !value.trim() ? 'It has no value' : seen.has(value) && 'Another has its value';
      if (fault) option.part!.report('', `${fault}, so it is left out: ${option.label}`);
      seen.add(value);
      return !fault;
    });
}

function numbered(part: Part, name: string, from: number, to: number, step: number): Option[] {
  const length = step > 0 ? Math.max(Math.floor((to - from) / step + 1e-9) + 1, 0) : 0;
  if (length > MAX_MADE_OPTIONS) part.report(name, `Only ${MAX_MADE_OPTIONS} options are made.`);
  return Array.from({ length: Math.min(length, MAX_MADE_OPTIONS) }, (_, index) => {
    const value = +(from + index * step).toPrecision(12);
    return { value, label: String(value) };
  });
}

function ratingOptions({ part }: Item): Option[] {
  const from = part.number('rateMin') ?? 1;
  const step = part.number('rateStep') || 1;
  const count = part.number('rateCount');
  const to = part.number('rateMax') ?? (count ? from + (count - 1) * step : 5);
  const listed = listedOptions(part, 'rateValues');
  return listed.length ? listed : numbered(part, 'rateMax', from, to, step);
}

function booleanOptions({ part }: Item): Option[] {
  const labelOf = (name: string, usual: UsualWord): string =>
    part.template(name) || part.word(usual);
  const valueOf = (name: string, usual: boolean): Scalar =>
    typeof part.peek(name) === 'object' ? usual : ((part.get(name) as Scalar | undefined) ?? usual);
  const options = [
    { value: valueOf('valueFalse', false), label: labelOf('labelFalse', 'No') },
    { value: valueOf('valueTrue', true), label: labelOf('labelTrue', 'Yes') },
  ];
  return part.flag('swapOrder') ? options.reverse() : options;
}

/** The question whose options this one carries forward, if it has options of its own. */
function sourceOf(item: Item): Item | undefined {
  const name = String(item.part.peek('choicesFromQuestion') ?? '').replace(/^(panel|row)\./, '');
  if (!name) return undefined;
  const source = lineageOf(item)
    .flatMap(membersOf)
    .find((other) => other !== item && other.name.toLowerCase() === name.toLowerCase());
  return source && CHOICES.has(source.type) && !source.part.peek('choicesByUrl')
    ? source
    : undefined;
}

function ordinaryOptions(item: Item): Option[] {
  const { part } = item;
  const source = sourceOf(item);
  if (source || part.peek('choicesByUrl'))
    for (const unused of part.details('choices')) unused.skipAll();
  if (part.peek('choicesByUrl')) return [];
  if (source) {
    part.skip('choicesFromQuestion');
    const takesOther =
      part.peek('choicesFromQuestionMode') === 'selected' && !part.peek('showOtherItem');
    return optionsOf(source)
      .filter((option) => option.part || (option.isOther ? takesOther : !option.isExclusive))
      .map(({ value, label, isOther }) => ({
        value,
        label: isOther ? `{${source.key}-Comment}` : label,
        source,
      }));
  }
  const table = lineageOf(item).find(({ type }) => /^matrixd/.test(type));
  const shared = table ? listedOptions(table.part, 'choices') : [];
  const listed = part.peek('choices') ? listedOptions(part, 'choices') : shared;
  const [from, to] = [part.number('choicesMin') ?? 0, part.number('choicesMax') ?? 0];
  const step = part.number('choicesStep') || 1;
  return [...listed, ...(to > from ? numbered(part, 'choicesMax', from, to, step) : [])];
}

function choiceOptions(item: Item): Option[] {
  const { part } = item;
  const options = ordinaryOptions(item);
  const order = part.text('choicesOrder').toLowerCase();
  const { compare } = new Intl.Collator('en', { numeric: true });
  if (order === 'asc' || order === 'desc')
    options.sort(
      (first, second) => compare(first.label, second.label) * (order === 'asc' ? 1 : -1),
    );
  if (item.type === 'ranking') return options;

  for (const { flag, text, value, label: usual } of SPECIAL) {
    const own = part.template(text);
    if (!part.flag(flag)) continue;
    const label = own || part.word(usual);
    const special = { value, label, isOther: value === 'other', isExclusive: value !== 'other' };
    const twin = options.find((option) => option.value === value);
    if (twin) Object.assign(twin, special, { label: twin.label });
    else options.push(special);
  }
  return options;
}

const known = new WeakMap<Item, Option[]>();

/** A matrix's options are its columns. */
export function optionsOf(item: Item): Option[] {
  if (known.has(item)) return known.get(item)!;
  // Two questions may carry options forward from each other.
  known.set(item, []);
  const read = { rating: ratingOptions, boolean: booleanOptions }[item.type] ?? choiceOptions;
  known.set(item, item.type === 'matrix' ? listedOptions(item.part, 'columns') : read(item));
  return known.get(item)!;
}

/** Whether its answer may be one that `optionsOf` lacks. */
export const isOpenEnded = (item: Item): boolean =>
  !!item.part.peek('choicesByUrl') || !optionsOf(item).length;

export const takesSeveral = ({ type, part }: Item): boolean =>
  /^(checkbox|tagbox|ranking)$/.test(type) ||
  (type === 'imagepicker' && !!part.flag('multiSelect')) ||
  (type === 'matrix' && part.text('cellType') === 'checkbox');

/** A boolean that is drawn as one box, where any other is a choice of Yes and No. */
export const isLoneCheckbox = ({ type, part }: Item): boolean =>
  type === 'boolean' &&
  part.peek('renderAs') === 'checkbox' &&
  (part.peek('valueTrue') ?? part.peek('valueFalse')) === undefined;
