// Which parts a page's markup asks for. A part here is a feature, or an element's tag.
import { isGiven, type Condition } from '../core/form/given-data.js';
import { isText } from '../core/values.js';
import { elementOf, nodeOf } from '../dom/page/element-private-side.js';
import type { Found } from '../dom/page/scan.js';
import { values, type WfElement } from '../elements/shared/wf-element.js';

/** By feature: the tags, properties, and properties with a value, that ask for it. */
const ASKERS = {
  conditions: 'showIf requiredIf validIf disabledIf endIf deadEnd live src wf-output wf-summary',
  endings: 'endIf deadEnd',
  live: 'live',
  marks: 'mark',
  'confirm-leave': 'confirmLeave',
  'option-styles': 'wf-choice',
  checks: 'src validator remote schema',
  uploads: 'upload',
  posting: 'uncheckedValue',
  'form-data': 'uncheckedValue',
  counters: 'maxWords counter',
  units: 'prefixText suffixText',
  reveal: 'reveal',
  shuffle: 'shuffle',
  ajax: 'ajax',
  buttons: 'disableUntilValid',
  history: 'history',
  order: 'order',
  drafts: 'persist',
  'data-steps': 'steps',
  themes: 'theme',
  search: 'appearance=search',
  numbers: 'type=number',
  layouts: 'layout=horizontal layout=vertical layout=progress',
};

const FEATURES = new Map<string, string[]>();
for (const [feature, askers] of Object.entries(ASKERS))
  for (const asker of askers.split(' '))
    FEATURES.set(asker, [...(FEATURES.get(asker) ?? []), feature]);

const toProperty = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function isSet(key: string, value: unknown): unknown {
  if (key.endsWith('If')) return isGiven(value as Condition);
  return value || (key === 'history' && value === '');
}

/** The parts for a `wf-` element: by its properties, or if it isn't defined yet, its attributes. */
export function partsOf(element: Element): string[] {
  const tag = element.localName;
  const isDefined = nodeOf(element);
  const settings: Record<string, unknown> = isDefined
    ? (element as WfElement)[values]
    : Object.fromEntries(
        [...element.attributes].map((it) => [toProperty(it.name), it.value || true]),
      );
  const parts = [...(isDefined ? [] : [tag]), ...(FEATURES.get(tag) ?? [])];
  for (const key in settings) {
    const value = settings[key];
    const found =
      FEATURES.get(key.startsWith('live') ? 'live' : key) ??
      (isText(value) && FEATURES.get(`${key}=${value}`));
    // Only a guess, so that it comes along with the parser, which asks for it too.
    if (isText(value) && /If$|^live|^expression/.test(key) && /\w\(/.test(value))
      parts.push('functions');
    if (found && isSet(key, value)) parts.push(...found);
  }
  if (tag === 'wf-option' && element.querySelector('[slot=details]')) parts.push('conditions');
  if (element.querySelector(':scope>[slot=label],:scope>[slot=hint]')) parts.push('slots');
  return parts;
}

export const isKitTag = ({ localName }: Element): boolean => /^wf-[a-z]+$/.test(localName);

/** The libraries that follow no event each leave a mark on their control. */
const hasWidget = (element: Element): boolean =>
  '_flatpickr' in element ||
  'tomselect' in element ||
  'iti' in element ||
  element.matches('[data-choice],trix-editor') ||
  ('tinymce' in window && element.localName === 'textarea');

/** Calls `need` with each part that a scanned form asks for, and the element that asks. */
export function findNeeds(
  { contents, unopened }: Found,
  need: (part: string, element: Element) => void,
): void {
  const elements = [
    ...[...contents.nodes].map(elementOf).filter(nodeOf),
    ...unopened.filter(isKitTag),
  ];
  for (const element of elements) for (const part of partsOf(element)) need(part, element);
  for (const control of contents.controls)
    if (hasWidget(elementOf(control))) need('widgets', elementOf(control));
}
