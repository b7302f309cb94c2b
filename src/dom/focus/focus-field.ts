import { isHidden, isRadio } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { labelOf } from '../controls/labels.js';
import { fieldElement, onPage } from '../controls/page-control.js';
import { draw, elementOf, focusTarget } from '../page/element-private-side.js';
import { workflowOf } from '../page/page-workflow.js';
import { focusInView, partOf } from './focus.js';

/** A field's error where it stands apart from the field: "Email: Enter an answer." */
export const labelled = (field: Field, message = field.message): string =>
  say(field.step ?? field, 'labelled', { label: labelOf(field), message });

/** Opens the steps around a field, in every workflow that it is in, and focuses it. */
export function focusField(field: Field): void {
  for (let { step } = field; step; step = step.workflow!.step)
    step.workflow!.navigator.open(step, 'error');
  workflowOf(field)?.drawOpenStep();
  const element = fieldElement(field);
  const controls = activeControls(field.controls).filter((control) => !isHidden(control));
  const control =
    field.brokenRule?.culprit ?? controls.find((it) => isRadio(it) && it.checked) ?? controls[0];
  const target = elementOf(field)[focusTarget]?.() ?? (control && onPage(control).face);
  const isFocused = focusInView(target, element) || focusInView(partOf(element, 'retry'));
  if (isFocused || !field.step) return;

  // A widget may have hidden the control that it stands for, or the page the whole field.
  const step = elementOf(field.step);
  if (!field.isBare && field.message && !element.checkVisibility()) {
    field.step.messages = [labelled(field)];
    step.requestUpdate();
    step[draw]();
  }
  focusInView(partOf(step, 'errors') ?? partOf(step, 'heading'));
}
