import type { FormNode } from '../../core/form/tree.js';
import { followEdits } from './edits.js';
import { listen } from './events.js';
import { elementOf } from './element-private-side.js';
import { formOf, PageForm } from './page-form.js';
import { rememberRoots } from './traversal.js';

/** Internal. It bubbles to the outermost element of ours, or else to the document. */
const JOIN = 'wf-join';

const ownForms = new WeakMap<FormNode, PageForm>();

/** Are told of each workflow that joins or leaves a document, as a `<wf-output for>` has to be. */
export const workflowListeners = new Set<(workflow: Element) => void>();

function tellOfWorkflow(element: Element): void {
  if (workflowListeners.size && element.localName === 'wf-workflow')
    for (const listener of workflowListeners) listener(element);
}

/** The form that a node is in. Before it is in a document, that is one of its own. */
export function ensureForm(node: FormNode): PageForm {
  if (!node.form) {
    if (!ownForms.has(node)) ownForms.set(node, new PageForm(node, followEdits));
    node.form = ownForms.get(node);
  }
  return formOf(node)!;
}

/** Announces a connected element. With no element of ours around it, it starts a form itself. */
export function join(node: FormNode): void {
  const element = elementOf(node);
  node.form = undefined;
  rememberRoots(element);
  element.dispatchEvent(new CustomEvent(JOIN, { bubbles: true, composed: true, detail: node }));
  tellOfWorkflow(element);
  if (node.form) return;

  const form = ensureForm(node);
  const welcome = (event: CustomEvent<FormNode>): void => {
    event.stopPropagation();
    event.detail.form = form;
    form.invalidate();
  };
  listen(element, JOIN, welcome, form.start());
}

export function leave(node: FormNode): void {
  ownForms.get(node)?.stop();
  formOf(node)?.invalidate();
  tellOfWorkflow(elementOf(node));
  node.form = ownForms.get(node);
}
