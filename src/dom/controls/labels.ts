// The questions, in the words that the user saw.
import { isCheckable, isRadio, withoutTwins } from '../../core/form/control-values.js';
import type { Control, Field } from '../../core/form/tree.js';
import { isText } from '../../core/values.js';
import { features } from '../page/features.js';
import { elementOf, type ControlElement } from '../page/element-private-side.js';
import { fieldElement, onPage } from './page-control.js';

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

/** A hidden input has no `labels`, and a form-associated element may not tell of its own. */
export function labelElementOf(element: ControlElement): Element | null | undefined {
  if (element.labels) return element.labels[0];
  const root = element.getRootNode() as ParentNode;
  const named = element.id && root.querySelector(`label[for="${CSS.escape(element.id)}"]`);
  return named || element.closest('label');
}

function givenLabel(element: HTMLElement & { label?: unknown }): string {
  const root = element.getRootNode() as Partial<Document>;
  const labelledBy = (element.getAttribute('aria-labelledby') ?? '').split(' ');
  return (
    labelledBy
      .map((id) => textOf(root.getElementById?.(id)))
      .join(' ')
      .trim() ||
    element.getAttribute('aria-label') ||
    textOf(labelElementOf(element as ControlElement)) ||
    (isText(element.label) ? element.label : '')
  );
}

/** A widget may have handed the label to its own box. */
export function controlLabel(control: Control): string {
  const { data, box, face } = onPage(control);
  return [data, box, face].map(givenLabel).find(Boolean) || textOf(data) || data.placeholder;
}

export function labelOf(field: Field): string {
  if (field.data.label) return field.data.label;
  const element = fieldElement(field);
  const [control, another] = withoutTwins(
    field.controls.filter((it) => !features.widgets?.carrierOf(elementOf(it))),
  );
  const isGroup = control && isCheckable(control) && (another ?? isRadio(control));
  const legend =
    element.querySelector('legend') ?? element.closest('fieldset')?.querySelector('legend');
  return (isGroup ? textOf(legend) : control && controlLabel(control)) || field.name;
}
