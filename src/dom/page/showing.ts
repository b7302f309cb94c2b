// Puts in the page what the model has decided.
import type { Control, ErrorKind, Field, FormNode } from '../../core/form/tree.js';
import { setOffPath } from '../controls/disabling.js';
import { describeBare } from '../errors/aria-descriptions.js';
import { elementOf, model, setState } from './element-private-side.js';
import { features } from './features.js';
import { workflowOf } from './page-workflow.js';

/** A field's error of that `kind` has changed, or else its tick or its spinner. */
export function showVerdict(field: Field, kind?: ErrorKind): void {
  for (let workflow = kind && workflowOf(field); workflow; workflow = workflow.outer)
    workflow.redraw();
  if (field.isBare) {
    if (field.wasInvalid) describeBare(field);
    return;
  }
  const element = elementOf(field);
  // So that a morph which brings the same error again has an attribute to change.
  if (kind === 'server' && !field.errorOf(kind)) element.removeAttribute('error');
  element[setState]('valid', field.valid === true);
  element[setState]('invalid', field.valid === false);
  element[setState]('busy', field.busy);
  element.requestUpdate();
}

/** These nodes have joined or left the path. */
export function showPath(nodes: FormNode[], mayDisable: () => boolean): void {
  const disable = (control: Control): void => {
    // A disabled field may be wrapping controls of the author's.
    const isOff = control.parent.off || !!control.field.data.disabled;
    setOffPath(control, isOff && mayDisable());
  };
  features.conditions?.showFlipped(nodes);
  for (const node of nodes) {
    if (model in node.data) elementOf(node)[setState]('off', node.hidden);
    node.forEach(({ controls }) => controls.forEach(disable));
  }
}
