// `mark`, which adds "(optional)" or an asterisk to labels.
import type { ReactiveControllerHost } from 'lit';
import { isFile, isSelect } from '../../core/form/control-values.js';
import { markOf } from '../../core/form/marks.js';
import type { Control, Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { createOwn, ownChildren, setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { onPage } from '../../dom/controls/page-control.js';
import { setAttributes } from '../../dom/drawing/nodes.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { defineFeature } from '../../dom/page/features.js';
import { formOf, type PageForm } from '../../dom/page/page-form.js';

const marked = new WeakSet<Field>();

/** The label that the kit has drawn. One of the author's is left alone. */
function drawnLabel(element: Element): Element | null | undefined {
  const made = ownChildren(element).find((child) => child.matches('label[for]'));
  // A made label gives way to a slotted one.
  const slotted = element.shadowRoot?.querySelector('[part=label]:has(>[name=label])');
  return slotted ?? made ?? element.shadowRoot?.querySelector('[part=label]');
}

const isPickedFromList = (control: Control): boolean =>
  isSelect(control) || elementOf(control).role === 'combobox';

/** A list, and a control that is wrapped, are named by an attribute and not by what is drawn. */
function nameControls(field: Field, name: string): void {
  const isNamedSo = elementOf(field).shadowRoot?.querySelector('[part=label][aria-hidden]');
  const control = field.controls.find(isPickedFromList) ?? field.controls[0];
  if (isNamedSo && control) setAttribute(onPage(control).box, 'aria-label', name);
}

function draw(field: Field, sign: HTMLElement): void {
  const { label } = field.data;
  const mark = label ? markOf(field) : undefined;
  const holder = drawnLabel(elementOf(field));
  const isAsterisk = mark === 'required';
  // A screen reader says "required" of a control that has the attribute, and once is enough.
  // Chromium says nothing of a file input.
  const isSaid = isAsterisk && field.controls.some((it) => it.data.required && !isFile(it));
  const words = mark && !isSaid ? say(field, isAsterisk ? 'markRequired' : 'markOptional') : '';
  if (label && (mark || sign.isConnected)) nameControls(field, `${label} ${words}`.trim());
  if (!mark || !holder) return sign.remove();

  setText(sign, isAsterisk ? ' *' : ` ${words}`);
  setAttributes(sign, {
    'aria-hidden': isSaid && 'true',
    role: isAsterisk && !isSaid && 'img',
    'aria-label': isAsterisk && !isSaid && words,
  });
  if (sign.parentNode === holder) return;
  // A clone of the field brings an earlier one along.
  for (const earlier of ownChildren(holder)) earlier.remove();
  holder.append(sign);
}

function follow(field: Field): void {
  const element = elementOf(field) as unknown as ReactiveControllerHost;
  const sign = createOwn('span');
  sign.style.fontWeight = 'normal';
  element.addController({ hostUpdated: () => formOf(field)?.quietly(() => draw(field, sign)) });
  marked.add(field);
}

defineFeature('marks', {
  onScan({ contents }: PageForm) {
    if (!contents.workflows.some(({ data }) => data.mark)) return;
    for (const field of contents.fields) if (!field.isBare && !marked.has(field)) follow(field);
  },
});
