// The HTML that is being made, as data.

/** `true` is an attribute with no value. `false` and `undefined` leave it out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

export interface Element {
  tag: string;
  attributes: Attributes;
  children: Node[];
}

export interface Comment {
  comment: string;
  /** A rule of `check` that it turns off for the next element. */
  turnsOff?: string;
}

export type Node = Element | Comment | string;

export const element = (
  tag: string,
  attributes: Attributes = {},
  children: Node[] = [],
): Element => ({
  tag,
  attributes,
  children,
});

export const isElement = (node: Node): node is Element => typeof node !== 'string' && 'tag' in node;

/** Every element among `nodes` and inside them, in the order of the document. */
export const elementsIn = (nodes: Node[]): Element[] =>
  nodes.filter(isElement).flatMap((node) => [node, ...elementsIn(node.children)]);
