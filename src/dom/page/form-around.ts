import { closestForm } from './traversal.js';

/** The `<form>` that an element is in, through shadow roots, or else its root. */
export const formAround = (element: Element): ParentNode =>
  closestForm(element) ?? (element.getRootNode() as ParentNode);
