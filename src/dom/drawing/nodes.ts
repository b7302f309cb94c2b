// The workflow, its steps and its inputs are on every page, so they draw with the DOM's own
// methods. A page fetches Lit only for an element or a feature that has templates.
import { setAttribute, setText, type Setting } from '../controls/added-nodes.js';

type Attributes = Record<string, Setting>;
/** Whatever is falsy is left out. */
type Child<Kind> = Kind | '' | 0 | false | null | undefined;

export function setAttributes<Kind extends Element>(element: Kind, attributes: Attributes): Kind {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
  return element;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child<Node | string>[]
): HTMLElementTagNameMap[Tag] {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

/** Gives `element` with that text, or nothing if there is none to show. */
export function withText<Kind extends Element>(element: Kind, text: Child<string>): Child<Kind> {
  setText(element, text || '');
  return text ? element : undefined;
}

/** Makes these the children of `parent`. Those that stay aren't moved, so they keep their focus. */
export function setChildren<Kind extends ParentNode>(
  parent: Kind,
  ...children: Child<Node>[]
): Kind {
  let next = parent.firstChild;
  const dropUnwanted = (): void => {
    while (next && !children.includes(next)) {
      const unwanted = next;
      next = next.nextSibling;
      unwanted.remove();
    }
  };
  for (const child of children) {
    dropUnwanted();
    if (child && child === next) next = next.nextSibling;
    else if (child) parent.insertBefore(child, next);
  }
  dropUnwanted();
  return parent;
}

/** Gives the node that is drawn if the fresh one is its equal, so that nothing is painted again. */
export const keepIfEqual = <Kind extends Node>(
  drawn: Child<Kind>,
  fresh: Child<Kind>,
): Child<Kind> => (drawn && fresh && drawn.isEqualNode(fresh) ? drawn : fresh);
