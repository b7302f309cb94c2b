import { formatDate } from '../core/dates.js';
import { isBlank, isObject, isText, toList, toText } from '../core/values.js';
import { formatNumber } from '../locales/wording.js';
import {
  isCheckable,
  isChecked,
  isRadio,
  isSelect,
  labelElementOf,
  withoutTwins,
  type Control,
} from './controls.js';
import type { Field } from './field.js';
import { numberBoxes } from './number-box.js';
import { chosenOptions } from './reading.js';
import { widgetOf } from './widgets/index.js';
import { carrierOf, standInOf } from './widgets/stand-in.js';

const MASK = '••••••';

const DRAWN_BY_WIDGET = '[role=combobox],[role=listbox],[role=application],.ts-wrapper,.iti';

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  const isAside =
    !(node instanceof Element) ||
    node.matches(
      `select,textarea,style,script,[slot=details],[aria-hidden=true],${DRAWN_BY_WIDGET}`,
    );
  return isAside ? '' : [...node.childNodes].map(rawText).join('');
}

/** The words of a label, without those of the controls in it. */
export const textOf = (node: Node | null | undefined): string =>
  node ? rawText(node).replace(/\s+/g, ' ').trim() : '';

/** A widget may have handed the label to its own box. */
export function controlLabel(control: Control): string {
  const face = (standInOf(control) ?? widgetOf(control)?.face) as Control | undefined;
  return (
    givenLabel(control) || (face && givenLabel(face)) || textOf(control) || control.placeholder
  );
}

function givenLabel(control: Control): string {
  const root = control.getRootNode() as Partial<Document>;
  const labelledBy = (control.getAttribute('aria-labelledby') ?? '').split(' ');
  const { label } = control as { label?: unknown };
  return (
    labelledBy
      .map((id) => textOf(root.getElementById?.(id)))
      .join(' ')
      .trim() ||
    control.getAttribute('aria-label') ||
    textOf(labelElementOf(control)) ||
    (isText(label) ? label : '')
  );
}

/** The question, in the words that the user saw. */
export function labelOf({ host, seats, name, element }: Field): string {
  const controls = seats.map((seat) => seat.control);
  const [control, another] = withoutTwins(controls.filter((it) => !carrierOf(it)));
  const isGroup = control && isCheckable(control) && (another ?? isRadio(control));
  const legend =
    element.querySelector('legend') ?? element.closest('fieldset')?.querySelector('legend');
  return host?.label || (isGroup ? textOf(legend) : control && controlLabel(control)) || name;
}

/** Blind to closed steps, which are hidden from within their shadow roots. */
export const isHiddenByPage = (element: Element | null): boolean =>
  !!element &&
  element.localName !== 'wf-workflow' &&
  (getComputedStyle(numberBoxes.get(element)?.box ?? standInOf(element as Control) ?? element)
    .display === 'none' ||
    isHiddenByPage(element.parentElement));

/**
 * Whether to list it among the answers. A captcha's token or a honeypot is no question, but a
 * labelled control that a widget stands in for is, and so is one answered behind a tab.
 */
export function isQuestion(field: Field): boolean {
  const { host, element, name } = field;
  if (!name || !field.isAsked) return false;
  if (host) return true;
  return controlLabel(element as Control)
    ? !field.isBlank || !isHiddenByPage(element.parentElement)
    : !isHiddenByPage(element);
}

export const isSecret = ({ seats }: Field): boolean => seats.some(({ answer }) => answer?.secret);

/** The answer in words, with option labels for values and secrets masked. Empty if there is none. */
export function answerOf(field: Field): string {
  const { controls, value, holder } = field;
  if (isBlank(value) && field.isBlank) return '';
  if (isSecret(field)) return MASK;
  if (typeof value === 'boolean') return holder.say(value ? 'yes' : 'no');

  const control =
    controls.find((candidate) => isCheckable(candidate) || isSelect(candidate)) ?? controls[0]!;
  const shown = controls.map((it) => widgetOf(it)?.text?.()).find(Boolean);
  if (shown) return shown;
  // Another kit's select or radio group has its options as children.
  const optionText = (item: unknown): string =>
    textOf([...control.querySelectorAll<Control>('*')].find((option) => option.value === item));
  const describe = (item: unknown): string =>
    typeof item === 'number'
      ? formatNumber(item, holder.lang)
      : isObject(item)
        ? toText(item.name ?? item.label)
        : optionText(item) || formatDate(control.type, toText(item), holder.lang);
  const words = isCheckable(control)
    ? controls.filter(isChecked).map((chosen) => controlLabel(chosen) || chosen.value)
    : isSelect(control)
      ? chosenOptions(control).map((option) => option.label)
      : toList(value).map(describe);
  return words.filter(Boolean).join(', ');
}
