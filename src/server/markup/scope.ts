// Which part of a page is the form to be judged.
import {
  ancestorsOf,
  attributeOf,
  contentOf,
  descendantsOf,
  placeOf,
  type Element,
  type Parent,
} from '../html/elements.js';
import { MarkupError } from '../html/markup-error.js';

export interface Scope {
  /** The document, or the content of the template that the form is in. */
  root: Parent;
  /** Those whose answers are the `value`. With none, all of the form's are. */
  workflows: Element[];
  form: Element | undefined;
}

const isWorkflow = ({ tagName }: Element): boolean => tagName === 'wf-workflow';
const isForm = ({ tagName }: Element): boolean => tagName === 'form';
const isOutermost = (element: Element): boolean =>
  isWorkflow(element) && !ancestorsOf(element).some(isWorkflow);

const formAround = (element: Element): Element | undefined => ancestorsOf(element).find(isForm);

function withId(root: Parent, id: string): Scope | undefined {
  const element = descendantsOf(root).find(
    (it) => (isWorkflow(it) || isForm(it)) && attributeOf(it, 'id') === id,
  );
  if (!element) return undefined;
  return isForm(element)
    ? { root, workflows: descendantsOf(element).filter(isOutermost), form: element }
    : { root, workflows: [element], form: formAround(element) };
}

function withOneWorkflow(root: Parent): Scope | undefined {
  const [workflow, another] = descendantsOf(root).filter(isOutermost);
  if (!another) return workflow && { root, workflows: [workflow], form: formAround(workflow) };
  const message = 'The HTML has several workflows. Give one an id, and pass that as `id`.';
  throw new MarkupError(message, placeOf(another));
}

export function findScope(document: Parent, id: string | undefined): Scope {
  // A page may hold its form in a template, as a Vue file does.
  const templates = descendantsOf(document, true).flatMap((element) => contentOf(element) ?? []);
  for (const root of [document, ...templates]) {
    const scope = id === undefined ? withOneWorkflow(root) : withId(root, id);
    if (scope) return scope;
  }
  if (id !== undefined)
    throw new MarkupError(`The HTML has no <wf-workflow> or <form> with the id "${id}".`);
  const [form, another] = descendantsOf(document).filter(isForm);
  if (!another) return { root: document, workflows: [], form };
  const message = 'The HTML has no <wf-workflow>, and several forms. Pass the id of one as `id`.';
  throw new MarkupError(message, placeOf(another));
}
