// The answers in words, for a summary and for a finished step's recap.
import { isAsked, isUnanswered, readField } from '../../core/form/answers.js';
import { isCheckable, isChecked, isSelect } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { say, sayDate } from '../../core/form/wording.js';
import { isBlank, isObject, toList, toText } from '../../core/values.js';
import { formatNumber } from '../../locales/wording.js';
import { controlLabel } from './labels.js';
import { fieldElement, knownControl, onPage } from './page-control.js';

const MASK = '••••••';

/** Blind to closed steps, which are hidden from within their shadow roots. */
export const isHiddenByPage = (element: Element | null): boolean =>
  !!element &&
  element.localName !== 'wf-workflow' &&
  (getComputedStyle(knownControl(element)?.box ?? element).display === 'none' ||
    isHiddenByPage(element.parentElement));

/**
 * Whether to list it among the answers. A captcha's token or a honeypot is no question, but a
 * labelled control that a widget stands in for is, and so is one answered behind a tab.
 */
export function isQuestion(field: Field): boolean {
  if (!field.name || !isAsked(field)) return false;
  if (!field.isBare) return true;
  const element = fieldElement(field);
  return controlLabel(knownControl(element)!)
    ? !isUnanswered(field) || !isHiddenByPage(element.parentElement)
    : !isHiddenByPage(element);
}

export const isSecret = ({ controls }: Field): boolean =>
  controls.some(({ answer }) => answer?.secret);

/** With option labels for values, and secrets masked. Empty if there is no answer. */
export function answerText(field: Field): string {
  const value = readField(field);
  if (isBlank(value) && isUnanswered(field, value)) return '';
  if (isSecret(field)) return MASK;
  if (field.ownText) return field.ownText();
  if (typeof value === 'boolean') return say(field, value ? 'yes' : 'no');

  const controls = activeControls(field.controls);
  const shown = controls.map((it) => onPage(it).widget?.text?.()).find(Boolean);
  if (shown) return shown;
  const control = controls.find((it) => isCheckable(it) || isSelect(it)) ?? controls[0]!;
  const describe = (item: unknown): string => {
    if (typeof item === 'number') return formatNumber(item, field.lang);
    if (isObject(item)) return toText(item.name ?? item.label);
    return onPage(control).optionLabel?.(item) || sayDate(field, control.type, toText(item));
  };
  let words: unknown[];
  if (isCheckable(control))
    words = controls.filter(isChecked).map((it) => controlLabel(it) || it.data.value);
  else if (isSelect(control)) words = control.chosenOptions.map((option) => option.label);
  else words = toList(value).map(describe);
  return words.filter(Boolean).join(', ');
}
