/** Closed shadow roots that one of our elements has announced itself from. */
const knownRoots = new WeakMap<Element, ShadowRoot>();

export const shadowOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? knownRoots.get(element);

/** The document or shadow root that holds `node`, then each one around that. */
export function rootsOf(node: Node): Node[] {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? [root, ...rootsOf(root.host)] : [root];
}

export function rememberRoots(element: Element): void {
  for (const root of rootsOf(element))
    if (root instanceof ShadowRoot) knownRoots.set(root.host, root);
}

/** A control named `parentNode` would stand in for its form's, and lead round in a circle. */
const parentOf = (node: Node): ParentNode | null => Reflect.get(Node.prototype, 'parentNode', node);

/** `element` and all around it as they are drawn, through slots and shadow roots. */
export function ancestorsOf(element: Element | null | undefined): Element[] {
  const ancestors: Element[] = [];
  while (element) {
    ancestors.push(element);
    const parent: Node | null =
      Reflect.get(Element.prototype, 'assignedSlot', element) ?? parentOf(element);
    element = parent instanceof Element ? parent : (parent as ShadowRoot | null)?.host;
  }
  return ancestors;
}

/** The `<form>` that an element is in, through shadow roots. */
export const closestForm = (element: Element): HTMLFormElement | undefined =>
  element.closest('form') ??
  ancestorsOf(element).find((around) => around instanceof HTMLFormElement);

/**
 * Visits `root` and all inside it in the order drawn. `visit` gives the context for an element's
 * children, or nothing to pass them over. `shadowIn` gives the shadow root to enter, if any.
 */
export function walk<Context>(
  root: Element,
  context: Context,
  visit: (element: Element, context: Context) => Context | undefined,
  shadowIn: (element: Element) => ShadowRoot | undefined,
): void {
  const slotted = new Set<Element>();
  const enterChildren = (parent: ParentNode, inner: Context): void => {
    // A child that no slot shows is still in the form, so it comes after the shadow root.
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      if (!slotted.has(child)) enter(child, inner);
  };
  const enter = (element: Element, outer: Context): void => {
    const inner = visit(element, outer);
    if (inner === undefined) return;
    const shadow = shadowIn(element);
    if (shadow) enterChildren(shadow, inner);
    const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
    for (const child of assigned) {
      slotted.add(child);
      enter(child, inner);
    }
    if (!assigned.length) enterChildren(element, inner);
  };
  enter(root, context);
}

/** Whether the parser may still be inside `node`: nothing follows it in the page yet. */
export function isBeingParsed(node: Node | null): boolean {
  if (document.readyState !== 'loading' || !node || node.nextSibling) return false;
  return node === document || isBeingParsed(parentOf(node));
}

/** The nearest `lang` around an element, as it is written. */
export const languageAround = (element: Element): string =>
  ancestorsOf(element)
    .find((around) => around.hasAttribute('lang'))
    ?.getAttribute('lang') ?? '';
