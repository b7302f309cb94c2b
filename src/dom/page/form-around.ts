import { ancestorsOf } from './traversal.js';

/** The `<form>` that an element is in, through shadow roots, or else its root. */
export const formAround = (element: Element): ParentNode =>
  element.closest('form') ??
  ancestorsOf(element).find((around) => around instanceof HTMLFormElement) ??
  (element.getRootNode() as ParentNode);
