// Questions with options: radios, boxes, lists, pictures, rankings, and Yes or No.
import { postedName } from '../definition/field-names.js';
import { lineageOf, type Item } from '../definition/items.js';
import { isLoneCheckbox, optionsOf, takesSeveral, type Option } from '../definition/options.js';
import type { Part } from '../definition/part.js';
import { asTemplate, liveAttributes, splitPiped } from '../expressions/piped-text.js';
import { scopeFor } from '../expressions/translate.js';
import { element, type Attributes, type Element, type Node } from '../html/nodes.js';
import { safeUrl } from '../html/urls.js';
import { imageIn } from './content.js';
import { chosenBy, defaultOf } from './defaults.js';
import { optionElement } from './option-elements.js';
import type { Rules } from './rules.js';
import { maxLengthOf } from './text.js';

const APPEARANCES: Record<string, string> = {
  dropdown: 'select',
  tagbox: 'search',
  imagepicker: 'cards',
  buttongroup: 'buttons',
  boolean: 'buttons',
  rating: 'buttons',
};

/** Gives the nodes of the questions that stand inside a choice. */
export type Nested = (choice: Part) => Node[];

export const commentName = ({ path }: Item, ending = 'Comment'): string =>
  postedName([...path.slice(0, -1), `${path.at(-1)}-${ending}`]);

function otherBox(item: Item, { label }: Option): Element {
  const { part } = item;
  const own = part.get('storeOthersAsComment') ?? 'default';
  const asComment =
    own === 'default'
      ? lineageOf(item).at(-1)!.part.flag('storeOthersAsComment')
      : part.flag('storeOthersAsComment');
  const hasComment = part.flag('showCommentArea');
  const name = commentName(item, hasComment ? 'Other' : 'Comment');
  if (hasComment || asComment === false)
    part.report(
      'showOtherItem',
      `SurveyJS stores the text in place of "other". Here it is in ${name}.`,
    );
  return element('wf-input', {
    slot: 'details',
    name,
    ...liveAttributes('label', label, scopeFor(item, part, 'otherText')),
    placeholder: part.wording('otherPlaceholder') || undefined,
    maxlength: maxLengthOf(item, 'maxCommentLength'),
    required: true,
    'error-message': part.wording('otherErrorText') || undefined,
  });
}

function optionNodes(item: Item, chosen: string[], nested: Nested): Element[] {
  const canExclude = takesSeveral(item) && item.type !== 'ranking';
  return optionsOf(item).map((option) => {
    const { part } = option;
    const node = optionElement(item, option, 'choices');
    node.attributes.exclusive = canExclude && !!(option.isExclusive || part?.flag('isExclusive'));
    node.attributes.checked = chosen.includes(String(option.value));
    if (part) node.children.unshift(...imageIn(part, ''));
    if (option.isOther) node.children.push(otherBox(item, option));
    const inner = part ? nested(part) : [];
    if (inner.length) node.children.push(element('div', { slot: 'details' }, inner));
    return node;
  });
}

function sourceOf(item: Item): string | undefined {
  const [source] = item.part.details('choicesByUrl');
  if (!source) return undefined;
  const url = source.text('url');
  const src = safeUrl(url, 'data');
  const paths = ['path', 'valueName', 'titleName'].flatMap((name) =>
    source.text(name) ? `${name} "${source.text(name)}"` : [],
  );
  const unread = paths.length ? `, as nothing here reads its ${paths.join(', ')}` : '';
  source.report(
    '',
    src
      ? `The reply has to be a list of texts or of { value, label }${unread}.`
      : `Its address can't be used: ${url}`,
  );
  return src && asTemplate(splitPiped(src, scopeFor(item, source, 'url'), false));
}

function addCounts(rules: Rules): void {
  const { part } = rules.item;
  for (const side of ['min', 'max'] as const)
    rules.limit(side, part.number(`${side}SelectedChoices`) || undefined);
}

function placeholderOf(item: Item): string | undefined {
  const table = lineageOf(item).find(({ type }) => /^matrixd/.test(type));
  const text = item.part.wording('placeholder') || table?.part.wording('placeholder');
  return (/dropdown|tagbox/.test(item.type) && text) || undefined;
}

function checkbox(item: Item): Element {
  const { fixed, live } = defaultOf(item);
  item.part.skip('labelTrue', 'labelFalse', 'swapOrder');
  return element('wf-input', {
    type: 'checkbox',
    checked: String(fixed) === 'true',
    'live-value': live,
  });
}

/** The usual guard for a ranking of what was chosen. */
function needsTwoChosen({ part }: Item): boolean {
  const guard = String(part.peek('visibleIf')).replace(/\s/g, '');
  const length = `{${String(part.peek('choicesFromQuestion')).replace(/\s/g, '')}.length}`;
  return guard === `${length}>1` || guard === `${length}>=2`;
}

function ranking(item: Item, nested: Nested): Element {
  const { fixed, live } = defaultOf(item);
  const order = chosenBy(fixed, item);
  if (item.part.peek('choicesOrder') === 'random')
    item.part.report('choicesOrder', 'A ranking is not shuffled.');
  const attributes = { value: order.length > 0 && JSON.stringify(order), 'live-value': live };
  const options = optionNodes(item, [], nested);
  const steady = options.filter((option) => !option.attributes['show-if']);
  if (steady.length < 2 && options.length > 0 && !needsTwoChosen(item))
    item.part.report(
      '',
      'With one option on offer, SurveyJS takes it as ranked and leaves it out of the data.',
    );
  return element('wf-ranking', attributes, options);
}

export function choiceField(rules: Rules, nested: Nested): Element {
  const { item } = rules;
  const { part, type } = item;
  // An editor leaves these behind when "other" is turned off.
  part.skip('otherPlaceholder', 'otherErrorText', 'storeOthersAsComment');
  if (isLoneCheckbox(item)) return checkbox(item);
  if (type === 'ranking') return ranking(item, nested);
  const multiple = takesSeveral(item);
  if (multiple) addCounts(rules);
  const { fixed, live } = defaultOf(item);
  const chosen = chosenBy(fixed, item);
  const src = sourceOf(item);
  const placeholder = placeholderOf(item);
  const shuffle = part.peek('choicesOrder') === 'random';
  // A select's placeholder is its first option.
  const blank =
    placeholder && type === 'dropdown' && !shuffle
      ? [element('wf-option', { value: '' }, [placeholder])]
      : [];
  const attributes: Attributes = {
    appearance: APPEARANCES[type],
    multiple,
    placeholder: type === 'tagbox' && placeholder,
    autocomplete: part.text('autocomplete') || undefined,
    shuffle,
    src,
    value: !!src && chosen.length > 0 && (multiple ? JSON.stringify(chosen) : chosen[0]),
    'live-value': live,
  };
  return element('wf-choice', attributes, [...blank, ...optionNodes(item, chosen, nested)]);
}
