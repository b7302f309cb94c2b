// The content of a page: panels, questions, and what is only shown.
import { postedName } from '../definition/field-names.js';
import {
  COMPUTED,
  FIELDS,
  isKeptWhenHidden,
  isKnown,
  isNeverShown,
  isPrefilled,
  REPEATS,
  type Item,
} from '../definition/items.js';
import { readOption } from '../definition/options.js';
import { shortened } from '../definition/part.js';
import { ownAnswer } from '../expressions/lookup.js';
import { liveAttributes, wordingAttributes } from '../expressions/piped-text.js';
import { TRUE, type Term } from '../expressions/terms.js';
import { scopeFor, translate } from '../expressions/translate.js';
import { readFound } from '../expressions/variables.js';
import { element, isElement, type Attributes, type Node } from '../html/nodes.js';
import { calculationNodes, totalLines } from '../questions/calculation.js';
import { grouped, shownAttributes } from '../questions/condition-attributes.js';
import { htmlIn, imageIn, textIn } from '../questions/content.js';
import { commentBox, fieldNodes, labelAttributes } from '../questions/field.js';
import { repeatElement } from '../questions/repeat.js';
import { disabledIf, shownIf } from './conditions.js';
import { markOrigin } from './findings.js';

/** A group has no `disabled`. */
export const groupDisabledBy = (disabled: Term): Attributes => ({
  'disabled-if': disabled.constant !== false && disabled.code,
});

export const nodesOfAll = (items: Item[]): Node[] => items.flatMap(nodesOf);

function unknownNodes(item: Item): Node[] {
  const { part, type } = item;
  const title = part.template('title');
  const reason = type ? `The type "${type.replace(/\?$/, '')}" has no match` : 'It has no type';
  const shown = shownIf(item);
  part.skipAll();
  part.report('type', `${reason}, so it is left out.${title && ` Its title: ${shortened(title)}`}`);
  if (!item.isStandIn) {
    if (shown.constant !== true)
      part.note(`Whatever takes its place needs show-if="${shown.code}".`);
    return [];
  }
  part.note('Other questions read its answer. Put your own field in place of this hidden one.');
  const standIn = element('input', { type: 'hidden', name: postedName(item.path) });
  return grouped(shownAttributes(shown), [standIn]);
}

function contentNodes(item: Item, shown: Term): Node[] {
  const { part, type } = item;
  // SurveyJS ignores these where there is no answer.
  part.skip(
    'title',
    'description',
    'isRequired',
    'requiredIf',
    'readOnly',
    'enableIf',
    'valueName',
  );
  const content = type === 'html' ? htmlIn(item, 'html') : imageIn(part, part.wording('altText'));
  const isBlock = (node: Node): boolean =>
    isElement(node) ? /^(p|div|h\d|[uod]l|table)$/.test(node.tag) : !String(node).trim();
  const blocks = content.every(isBlock) ? content : [element('div', {}, content)];
  return grouped(shownAttributes(shown), blocks);
}

function groupNodes(item: Item, shown: Term): Node[] {
  const { part, type } = item;
  const label =
    type === 'panel'
      ? wordingAttributes('label', item, 'title')
      : type === 'row'
        ? liveAttributes('label', readOption(part).label, scopeFor(item, part, 'text'))
        : labelAttributes(item);
  const conditions = { ...shownAttributes(shown), ...groupDisabledBy(disabledIf(item)) };
  if (!part.peek('isRequired') && !part.peek('requiredIf')) part.skip('requiredErrorText');
  // These are for the columns that have none of their own.
  if (type.startsWith('matrix')) part.skip('choices', 'placeholder', 'totalText');
  const description = textIn('p', item, 'description');
  const content = nodesOfAll(item.children);
  const body = REPEATS.has(type) ? [repeatElement(item, content, String(label.label))] : content;
  const totals = type.startsWith('matrix') ? totalLines(item) : [];
  const comment = type !== 'panel' && type !== 'row' && commentBox(item);
  return grouped({ ...label, ...conditions }, [
    ...description,
    ...body,
    ...totals,
    ...(comment ? [comment] : []),
  ]);
}

/** A hidden question that only carries a value into the data. */
function carrierNodes(item: Item): Node[] {
  const { part } = item;
  const { code } = readFound(ownAnswer(item), scopeFor(item, part, 'defaultValue'), translate);
  part.skipAll();
  return [element('wf-output', { name: postedName(item.path), expression: code, hidden: true })];
}

function ownNodes(item: Item): Node[] {
  const { part, type } = item;
  if (!isKnown(item)) return unknownNodes(item);
  const shown = type === 'calculated' ? TRUE : shownIf(item);
  const isKept = isKeptWhenHidden(item);
  if (part.text('clearIfInvisible') === 'none' && !isNeverShown(item) && shown.constant !== true)
    part.report('clearIfInvisible', 'A hidden answer is not in the data here.');
  if (COMPUTED.has(type)) return calculationNodes(item, shown);
  if (type === 'html' || type === 'image') return contentNodes(item, shown);
  if (!FIELDS.has(type)) return groupNodes(item, shown);
  if (shown.constant === false && isNeverShown(item) && isKept && isPrefilled(item))
    return carrierNodes(item);
  const conditions = { shown, disabled: disabledIf(item) };
  return fieldNodes(item, conditions, (choice) =>
    nodesOfAll(item.children.filter((it) => it.choice === choice)),
  );
}

/** Its markup, after a comment for each thing that is not carried over. */
function nodesOf(item: Item): Node[] {
  const nodes = ownNodes(item);
  markOrigin(nodes, item.part);
  // A row's comments stand with those of its table.
  return item.type === 'row' ? nodes : [...item.part.finish(), ...nodes];
}
