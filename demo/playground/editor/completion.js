// Completes the kit's tags, attributes and values from its manifest. HTML's own come with the editor.
import { snippetCompletion, startCompletion } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { completeExpression, isInExpression } from './expressions.js';
import { parentOf, readTag, textOf } from './tags.js';

/** Values that the manifest has only as `string`, since HTML defines them. */
const INPUT_TYPES =
  'text textarea email password tel url search number range date time datetime-local month week color checkbox file hidden';
const ACTIONS = 'next back skip submit reset';

const plain = (description = '') => description.replaceAll('`', '');
const wordsOf = (list) => list.split(' ').map((label) => ({ label }));
const choicesIn = ({ type }) => [...(type?.text ?? '').matchAll(/'([^']+)'/g)].map(([, it]) => it);

function tagOptions(elements) {
  return [...elements.values()].map(({ tagName, description }) => ({
    label: tagName,
    info: plain(description),
    boost: 1,
  }));
}

function attributeOption({ name, description, type }, hasValue) {
  const option = { label: name, info: plain(description), boost: 1 };
  if (hasValue || type?.text === 'boolean') return option;
  const { apply } = snippetCompletion(`${name}="\${}"`, option);
  return {
    ...option,
    apply(view, ...rest) {
      apply(view, ...rest);
      startCompletion(view);
    },
  };
}

function valueOptions(elements, tag, parent, name) {
  if (name === 'data-wf') return wordsOf(ACTIONS);
  if (name === 'type' && tag.name === 'wf-input') return wordsOf(INPUT_TYPES);
  if (name === 'slot') {
    const slots = elements.get(parent?.name)?.slots?.filter((slot) => slot.name) ?? [];
    return slots.map((slot) => ({ label: slot.name, info: plain(slot.description) }));
  }
  const attribute = elements.get(tag.name)?.attributes?.find((it) => it.name === name) ?? {};
  return choicesIn(attribute).map((label) => ({
    label,
    detail: attribute.default === `'${label}'` ? 'default' : undefined,
    info: plain(attribute.description),
  }));
}

export function kitCompletion({ manifest, functionNotes }) {
  const elements = new Map(manifest.modules[0].declarations.map((it) => [it.tagName, it]));

  function completeValue(context, node) {
    const { state, pos } = context;
    const tag = readTag(state, node.parent.parent);
    const name = textOf(state, node.parent.getChild('AttributeName')).toLowerCase();
    const typed = state.sliceDoc(node.from + 1, pos);
    if (elements.has(tag.name) && isInExpression(name, typed))
      return completeExpression(context, typed, functionNotes);
    return {
      from: node.from + 1,
      options: valueOptions(elements, tag, parentOf(state, tag), name),
    };
  }

  function completeAttribute({ state, pos }, node, from) {
    const tag = readTag(state, node);
    const typed = state.sliceDoc(from, pos);
    const hasValue = state.sliceDoc(pos, pos + 1) === '=';
    const options = (elements.get(tag.name)?.attributes ?? [])
      .filter(({ name }) => name === typed || !tag.attributes.has(name))
      .map((attribute) => attributeOption(attribute, hasValue));
    return { from, options };
  }

  return (context) => {
    const { state, pos, explicit } = context;
    const node = syntaxTree(state).resolveInner(pos, -1);
    const opened = context.matchBefore(/<[\w-]*/);
    if (node.name === 'AttributeValue') {
      const isClosed = pos === node.to && /^(["']).*\1$/s.test(textOf(state, node));
      return isClosed ? null : completeValue(context, node);
    }
    if (node.name === 'AttributeName')
      return completeAttribute(context, node.parent.parent, node.from);
    if (opened && node.name !== 'Comment')
      return { from: opened.from + 1, options: tagOptions(elements) };
    if (!explicit || !context.matchBefore(/(^|\s)\s*/)) return null;
    // A tag that is not closed yet ends at its last word.
    const lastWord = state.sliceDoc(0, pos).trimEnd().length;
    let around = syntaxTree(state).resolveInner(lastWord, -1);
    if (/EndTag$/.test(around.name)) return null;
    while (around && !/^(Open|SelfClosing)Tag$/.test(around.name)) around = around.parent;
    return around && completeAttribute(context, around, pos);
  };
}
