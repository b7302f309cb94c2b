/** Marks what the kit has added to the light DOM. It survives cloning, where a `WeakSet` wouldn't. */
const OWN = 'data-wf-own';

export const NOT_OWN = `:not([${OWN}])`;

/** On a field that the kit has named: the name that its author gave it, if any. */
export const LOCAL_NAME = 'data-wf-name';

/** On a hidden input that the kit posts beside the answers, and that is no control of the form's. */
export const EXTRA = 'data-wf-extra';

let ids = 0;
export const uniqueId = (): string => `wf-${++ids}`;

export const isOwn = (element: Element): boolean => element.hasAttribute(OWN);

export function createOwn<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.setAttribute(OWN, '');
  return element;
}

/** Quicker than `children`, which leaves a live collection behind. */
export function childrenOf(host: Element): Element[] {
  const children: Element[] = [];
  for (let child = host.firstElementChild; child; child = child.nextElementSibling)
    children.push(child);
  return children;
}

/** Our children of `host`. Before it has made any, these came with a clone such as Turbo's cache. */
export const ownChildren = (host: Element): Element[] => childrenOf(host).filter(isOwn);

/** `node`, or the child of `host` that a widget has wrapped it in. */
const outermost = (node: Element, host: Element): Element =>
  node.parentNode !== host && host.contains(node) ? outermost(node.parentElement!, host) : node;

/**
 * Makes `nodes` our children of `host`, which also puts back those that a morph has removed.
 * Nodes already in order are left alone, so they keep their focus.
 */
export function keepOwn(host: Element, nodes: readonly (Element | undefined)[]): void {
  const wanted = new Set(nodes.flatMap((node) => (node ? outermost(node, host) : [])));
  const present = childrenOf(host).filter(
    (child) => wanted.has(child) || (isOwn(child) && child.remove()),
  );
  const placed = new Set<Element>();
  let position = 0;
  for (const node of wanted) {
    while (placed.has(present[position]!)) position++;
    if (node !== present[position]) host.insertBefore(node, present[position] ?? null);
    placed.add(node);
  }
}

export type Setting = string | number | boolean | null | undefined;

/** Sets or removes an attribute, and leaves it untouched if it is right already. */
export function setAttribute(element: Element, name: string, value: Setting): void {
  const text = value === true ? '' : `${value}`;
  const before = element.getAttribute(name);
  if (value === false || value == null) {
    if (before !== null) element.removeAttribute(name);
  } else if (text !== before) element.setAttribute(name, text);
}

const given = Symbol();

/**
 * Whether `value` differs from the last that the kit gave one of its nodes under `key`. Until it
 * does, what a script, a widget or the browser's translation has put there stands.
 */
export function isNew(element: Element, key: string, value: unknown): boolean {
  const last = ((element as { [given]?: Record<string, unknown> })[given] ??= {});
  return last[key] !== (last[key] = value);
}

/** Gives one of our nodes an attribute, if that has changed on our side. */
export function passOn(element: Element, name: string, value: Setting): void {
  if (isNew(element, name, value)) setAttribute(element, name, value);
}

export function setText(element: Element, text: string): void {
  if (isNew(element, 'text', text) || (text && !element.firstChild)) element.textContent = text;
}
