// Reads tags from the editor's syntax tree, which copes with half-typed HTML.
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';

const PARSING_TIME = 100;

export const textOf = (state, node) => (node ? state.sliceDoc(node.from, node.to) : '');

/** An opening tag's node as `{ name, attributes, node }`. */
export function readTag(state, node) {
  const attributes = new Map(
    node
      .getChildren('Attribute')
      .map((attribute) => [
        textOf(state, attribute.getChild('AttributeName')).toLowerCase(),
        textOf(state, attribute.getChild('AttributeValue')).replace(/^["']|["']$/g, ''),
      ]),
  );
  return { name: textOf(state, node.getChild('TagName')).toLowerCase(), attributes, node };
}

/** The tag of the element that this one is in. */
export function parentOf(state, { node }) {
  const tag = node.parent?.parent?.getChild('OpenTag');
  return tag ? readTag(state, tag) : undefined;
}

/** Every opening tag in the source, or in one tag's element. */
export function tagsIn(state, outer) {
  const tree = ensureSyntaxTree(state, state.doc.length, PARSING_TIME) ?? syntaxTree(state);
  const found = [];
  (outer?.node.parent ?? tree.topNode).cursor().iterate(({ name, node }) => {
    if (name === 'OpenTag' || name === 'SelfClosingTag') found.push(readTag(state, node));
  });
  return found;
}
