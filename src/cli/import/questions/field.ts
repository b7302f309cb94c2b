// One question that the user answers, with what all types share.
import { postedName } from '../definition/field-names.js';
import { CHOICES, type Item } from '../definition/items.js';
import { isLoneCheckbox } from '../definition/options.js';
import { answerOf } from '../expressions/answers.js';
import { ownAnswer } from '../expressions/lookup.js';
import { liveAttributes, wordingAttributes } from '../expressions/piped-text.js';
import { and, answered, not, type Term } from '../expressions/terms.js';
import { scopeFor } from '../expressions/translate.js';
import { element, type Attributes, type Element, type Node } from '../html/nodes.js';
import { choiceField, commentName, type Nested } from './choice.js';
import { disabledAttributes, grouped, shownAttributes } from './condition-attributes.js';
import { fileField } from './file.js';
import { matrixField } from './matrix.js';
import { ratingField } from './rating.js';
import { Rules } from './rules.js';
import { maxLengthOf, textField } from './text.js';
import { addUnique } from './unique.js';
import { addValidators } from './validators.js';
import { addRulesOfWholes, requiredIf } from './whole-rules.js';

export interface Conditions {
  shown: Term;
  disabled: Term;
}

/** A question with no title is called by its name. */
export function labelAttributes(item: Item): Attributes {
  const { part, type, name } = item;
  const own = type === 'boolean' ? part.template('label') : '';
  const title = part.template('title') || own || name || item.path.at(-1)!;
  const attributes = liveAttributes('label', title, scopeFor(item, part, 'title'));
  return { ...attributes, label: attributes.label ?? item.path.at(-1) };
}

function controlOf(rules: Rules, nested: Nested): Element {
  const { type } = rules.item;
  if (CHOICES.has(type) || type === 'boolean') return choiceField(rules, nested);
  const make = { rating: ratingField, matrix: matrixField, file: fileField }[type] ?? textField;
  return make(rules);
}

function addRequired(rules: Rules): void {
  const { item } = rules;
  const required = requiredIf(item);
  const message = item.part.wording('requiredErrorText');
  if (required.constant === false) return;
  // To SurveyJS, false is an answer.
  if (isLoneCheckbox(item) && item.part.peek('defaultValue') !== undefined) return;
  if (isLoneCheckbox(item))
    item.part.report(
      '',
      'It has to be ticked, where SurveyJS also takes a box that was cleared again.',
    );
  // One row answers a matrix.
  const isMatrix = item.type === 'matrix' && !item.part.flag('eachRowRequired');
  rules.requireIf(isMatrix ? and(required, not(answered(answerOf(ownAnswer(item))))) : required);
  rules.say(message);
}

export function commentBox(item: Item): Element | undefined {
  const { part } = item;
  part.skip('commentText');
  const placeholder = part.wording('commentPlaceholder') || undefined;
  if (!part.flag('showCommentArea')) return undefined;
  const label = part.wordingOr('commentText', 'Comment');
  const maxlength = maxLengthOf(item, 'maxCommentLength');
  return element('wf-input', {
    name: commentName(item),
    label,
    type: 'textarea',
    placeholder,
    maxlength,
  });
}

/** A read-only box keeps its answer in the data, which a disabled one doesn't. */
export const canBeReadOnly = ({ type }: Item): boolean => type === 'text' || type === 'comment';

export function fieldNodes(item: Item, { shown, disabled }: Conditions, nested: Nested): Node[] {
  const rules = new Rules(item);
  addRequired(rules);
  const { tag, attributes: own, children } = controlOf(rules, nested);
  addValidators(rules, item);
  addRulesOfWholes(rules);
  addUnique(rules);

  const readonly = disabled.constant === true && canBeReadOnly(item);
  const described = wordingAttributes('hint', item, 'description');
  const hint = [described.hint, item.part.wording('cellHint'), own.hint].filter(Boolean).join(' ');
  const attributes = {
    name: postedName(item.path),
    ...labelAttributes(item),
    ...described,
    ...own,
    hint: hint || undefined,
    ...(readonly ? { readonly } : { ...rules.attributes, ...disabledAttributes(disabled) }),
  };
  const comment = commentBox(item);
  if (!comment) return [element(tag, { ...attributes, ...shownAttributes(shown) }, children)];
  Object.assign(comment.attributes, disabledAttributes(disabled));
  return grouped(shownAttributes(shown), [element(tag, attributes, children), comment]);
}
