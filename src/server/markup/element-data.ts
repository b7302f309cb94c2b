// Reads a `wf-` element's attributes as its properties would give them.
import type { Messages } from '../../locales/registry.js';
import { parseJson } from '../../core/json.js';
import { flatten } from '../../core/names.js';
import { isObject, type Answers } from '../../core/values.js';
import { attributeOf, hasAttribute, placeOf, textOf, type Element } from '../html/elements.js';
import { MarkupError } from '../html/markup-error.js';
import type { ElementData } from './parts.js';

export function numberIn(element: Element, name: string): number | undefined {
  const text = attributeOf(element, name);
  return text && !isNaN(+text) ? +text : undefined;
}

/** For the JSON that a rule depends on. */
export function jsonIn(element: Element, name: string): unknown {
  const text = attributeOf(element, name);
  const parsed = text ? parseJson(text) : null;
  if (parsed !== undefined) return parsed ?? undefined;
  throw new MarkupError(`<${element.tagName}> ${name} needs valid JSON.`, placeOf(element, name));
}

/** A template may still stand where these go, and only a read-only field needs them. */
function givenTo(element: Element): unknown {
  const read = (name: string): unknown => parseJson(attributeOf(element, name) ?? '');
  if (element.tagName === 'wf-repeat') return read('value');
  if (element.tagName !== 'wf-workflow') return undefined;
  const entries = [read('default-value'), read('value')].filter(isObject);
  try {
    return Object.fromEntries(entries.flatMap((answers) => [...flatten(answers)]));
  } catch {
    return undefined;
  }
}

/** Every element gets every key, which keeps the model's reads of them quick. */
export function readElementData(element: Element, isInDisabledFieldset: boolean): ElementData {
  const { tagName } = element;
  const text = (name: string): string => attributeOf(element, name) ?? '';
  const flag = (name: string): boolean => hasAttribute(element, name);
  const limit = (name: string): never =>
    (tagName === 'wf-date' ? text(name) : numberIn(element, name)) as never;
  const isWorkflow = tagName === 'wf-workflow';
  const words = tagName === 'wf-option' || tagName === 'wf-row' ? textOf(element) : '';
  const label = text('label') || words;
  return {
    localName: tagName,
    // These have no name of their own, whatever is written on them.
    name: /^wf-(group|option|workflow|summary)$/.test(tagName) ? '' : text('name'),
    label,
    text: words,
    value: attributeOf(element, 'value') ?? (tagName === 'wf-option' ? label : ''),
    showIf: text('show-if'),
    disabledIf: text('disabled-if'),
    requiredIf: text('required-if'),
    validIf: text('valid-if'),
    endIf: text('end-if'),
    expression: text('expression'),
    // A live hint or description decides nothing.
    liveLabel: text('live-label'),
    liveMin: text('live-min'),
    liveMax: text('live-max'),
    liveValue: text('live-value'),
    required: flag('required'),
    // A disabled fieldset disables the controls in a step, and leaves the step on the path.
    disabled: flag('disabled') || (isInDisabledFieldset && tagName !== 'wf-step'),
    readOnly: flag('readonly') && /^wf-(input|date)$/.test(tagName),
    optional: flag('optional'),
    deadEnd: flag('dead-end'),
    hidden: flag('hidden'),
    exclusive: flag('exclusive'),
    multiple: flag('multiple'),
    min: limit('min'),
    max: limit('max'),
    maxWords: numberIn(element, 'max-words'),
    errorMessage: text('error-message'),
    validator: text('validator'),
    remote: text('remote'),
    uncheckedValue: attributeOf(element, 'unchecked-value'),
    appearance: text('appearance'),
    src: text('src'),
    accept: text('accept'),
    maxSize: text('max-size'),
    upload: text('upload'),
    minLabel: text('min-label'),
    maxLabel: text('max-label'),
    nameStyle: text('name-style'),
    removeName: text('remove-name'),
    order: text('order'),
    timeout: numberIn(element, 'timeout'),
    props: isWorkflow ? (jsonIn(element, 'props') as Answers) : undefined,
    messages: isWorkflow ? (jsonIn(element, 'messages') as Messages) : undefined,
    given: givenTo(element),
  };
}
