import { localName, nameInRow } from '../../core/questions/repeat.js';
import type { NameStyle } from '../../core/questions/saved-rows.js';
import { isBlank } from '../../core/values.js';
import {
  createOwn,
  isOwn,
  LOCAL_NAME,
  setAttribute,
  uniqueId,
} from '../../dom/controls/added-nodes.js';
import { isControl, nameOf } from '../../dom/controls/page-control.js';
import { FIELDS } from '../../dom/controls/field-tags.js';
import { WIDGET_TOOLS } from '../../dom/controls/widget.js';
import { nodeOf, type ControlElement } from '../../dom/page/element-private-side.js';
import { values, type WfElement } from '../shared/wf-element.js';

const ID_REFERENCES = [
  'id',
  'for',
  'list',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
  // Those of a rich text editor.
  'input',
  'toolbar',
];

const descendants = (root: ParentNode): Element[] => [...root.querySelectorAll('*')];

/** Makes a row from a template, with ids of its own. */
export function stampRow(template: HTMLTemplateElement): HTMLElement {
  const row = createOwn('div');
  // React and Vue fill a template's children, not its content, and set properties on them.
  const source = template.content.firstElementChild ? template.content : template;
  row.append(...[...source.childNodes].map((node) => document.importNode(node, true)));
  const originals = descendants(source);
  const elements = descendants(row);
  elements.forEach((element, index) => {
    const original = originals[index] as WfElement & { value?: unknown };
    // Svelte sets properties on a template's content, which is never upgraded. The keys of a
    // select are the places of its options, and setting those would move them out of the template.
    for (const key of Object.keys(original))
      if (!nodeOf(original) && key in element && isNaN(+key))
        Reflect.set(element, key, Reflect.get(original, key));
    if (!nodeOf(original)) return;
    Object.assign(element, original[values]);
    if (original.localName !== 'wf-option' && !isBlank(original.value) && original.value !== false)
      Object.assign(element, { value: original.value });
  });

  const ids = new Set(elements.map(({ id }) => id).filter(Boolean));
  const suffix = uniqueId();
  for (const element of ids.size ? elements : []) {
    for (const attribute of ID_REFERENCES) {
      const references = element.getAttribute(attribute)?.split(' ');
      setAttribute(
        element,
        attribute,
        references?.map((id) => (ids.has(id) ? `${id}-${suffix}` : id)).join(' '),
      );
    }
  }
  return row;
}

/** Gives each field in `parent` its full name, such as `guests[0][age]`. */
export function nameFields(parent: Element, prefix: string, style: NameStyle): void {
  for (const element of parent.children) {
    if (element instanceof HTMLTemplateElement || isOwn(element) || element.matches(WIDGET_TOOLS))
      continue;
    const isRepeat = element.localName === 'wf-repeat';
    const isField = isRepeat || isControl(element) || element.matches(`${FIELDS},wf-output`);
    const given =
      isField && (element.getAttribute(LOCAL_NAME) ?? nameOf(element as ControlElement));
    const local = given && localName(given, prefix);
    if (local) {
      setAttribute(element, LOCAL_NAME, local);
      setAttribute(element, 'name', nameInRow(prefix, local, style));
    }
    // An inner repeat names its own rows.
    if (!isRepeat) nameFields(element, prefix, style);
  }
}

/**
 * After Back, a browser fills in boxes that have no name by their order in the form. The rows may
 * not come back with them, so a row's number or date would land in another question.
 */
export function keepFromRestoring(repeat: Element): void {
  for (const box of repeat.querySelectorAll('input[type=text]:not([name],[autocomplete])'))
    if (isOwn(box)) box.setAttribute('autocomplete', 'off');
}
