// Completes inside an expression: the form's names, the functions, and a choice's values.
import { snippetCompletion } from '@codemirror/autocomplete';
import { BUILT_IN } from '../../../src/core/expression/functions/index.ts';
import { tagsIn } from './tags.js';

const FIELD =
  /^(wf-(input|choice|date|file|matrix|ranking|rating|repeat|output)|input|select|textarea)$/;
const NAME = /[\p{L}_$][\p{L}\p{N}_$.-]*$/u;
/** As in `plan == 'te`, or `plan in ['solo', 'te`. */
const COMPARED = /([^\s(!{]+?)\s*(?:[!=]==?|\sin\s*\[(?:\s*'[^']*'\s*,)*)\s*'([^']*)$/;

/** `typed` is the attribute's value up to the cursor. */
export function isInExpression(attribute, typed) {
  if (/-if$|^expression$/.test(attribute)) return true;
  return /^live-|^src$/.test(attribute) && /\{[^}]*$/.test(typed);
}

/** `user[email]` is also `user.email`, and a list's brackets are left off. */
function inExpression(name) {
  const dotted = name.replace(/\[]$/, '').replace(/\[(.*?)]/g, '.$1');
  return /^(?!\d+$)[\p{L}\p{M}\p{N}_$.:-]+$/u.test(dotted) || name[0] === '`'
    ? dotted
    : `\`${dotted}\``;
}

const fieldsIn = (state) =>
  tagsIn(state)
    .filter(({ name, attributes }) => FIELD.test(name) && attributes.get('name'))
    .map((tag) => ({ tag, label: inExpression(tag.attributes.get('name')) }));

function valuesOf(state, name) {
  return fieldsIn(state)
    .filter(({ label }) => label === inExpression(name))
    .flatMap(({ tag }) => tagsIn(state, tag))
    .filter((tag) => /option$/.test(tag.name) && tag.attributes.get('value'))
    .map(({ attributes }) => ({ label: attributes.get('value'), detail: attributes.get('label') }));
}

export function completeExpression({ state, pos, explicit }, typed, functionNotes) {
  const [, compared, start] = COMPARED.exec(typed) ?? [];
  if (compared) return { from: pos - start.length, options: valuesOf(state, compared) };
  const expression = typed.slice(typed.lastIndexOf('{') + 1);
  const [word = ''] = NAME.exec(expression) ?? [];
  const isInText = expression.split("'").length % 2 === 0;
  if (isInText || (!word && !explicit)) return null;
  const fields = fieldsIn(state).map(({ label, tag }) => ({
    label,
    detail: tag.attributes.get('label') ?? tag.name,
    boost: 1,
  }));
  const functions = Object.keys(BUILT_IN).map((label) =>
    snippetCompletion(`${label}(\${})`, {
      label,
      detail: '()',
      info: functionNotes[label]?.replaceAll('`', ''),
    }),
  );
  return { from: pos - word.length, options: [...fields, ...functions] };
}
