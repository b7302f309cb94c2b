// Parses HTML as a browser does, and asks of its elements what the DOM would tell.
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { MAX_HTML_BYTES, MAX_HTML_DEPTH, overLimit } from '../../core/limits.js';
import { isLongerThan } from '../text-size.js';
import { MarkupError, type Place } from './markup-error.js';

export type Element = Tree.Element;
export type Parent = Tree.ParentNode;

export const isElement = (node: Tree.Node | null): node is Element => !!node && 'tagName' in node;

/** Takes a page or a fragment. Throws a `MarkupError` past a limit. */
export function parseHtml(html: string): Tree.Document {
  if (isLongerThan(html, MAX_HTML_BYTES))
    throw new MarkupError(`${overLimit('The HTML', '5 MB').message}.`);
  let depth = 0;
  let count = 0;
  const refuse = (fault: string, element: Element): never => {
    throw new MarkupError(`${fault}. Look for tags that are not closed.`, placeOf(element));
  };
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(element) {
      // Browsers stop nesting here too, and beyond it parsing takes quadratic time.
      if (++depth > MAX_HTML_DEPTH)
        refuse(overLimit('The HTML', `${MAX_HTML_DEPTH} levels`).message, element);
      // The parser opens each `<b>` that was left open again in every paragraph.
      if (++count > html.length / 3 + 1000)
        refuse('The HTML makes more elements than it has tags', element);
    },
    onItemPop: () => void depth--,
  };
  return parse(html.replace(/^\ufeff/, ''), { sourceCodeLocationInfo: true, treeAdapter });
}

/** `undefined` if it has no such attribute. */
export const attributeOf = (element: Element, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

export const hasAttribute = (element: Element, name: string): boolean =>
  attributeOf(element, name) !== undefined;

/** Where one of its attributes begins, or else the element itself. */
export function placeOf(element: Element, attribute = ''): Place {
  const location = element.sourceCodeLocation;
  const { startLine = 1, startCol = 1 } = location?.attrs?.[attribute] ?? location ?? {};
  return { line: startLine, column: startCol };
}

/** A template's content is not among these. */
export const childrenOf = (parent: Parent): Element[] => parent.childNodes.filter(isElement);

export const contentOf = (element: Element): Parent | undefined =>
  (element as Partial<Tree.Template>).content;

/** The elements around it, the innermost first, up to the document or a template's content. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let node = element.parentNode; isElement(node); node = node.parentNode) ancestors.push(node);
  return ancestors;
}

/** In document order. With `inTemplates`, also those in the content of templates. */
export function descendantsOf(parent: Parent, inTemplates = false): Element[] {
  const found: Element[] = [];
  const visit = (element: Element): void => {
    found.push(element);
    childrenOf((inTemplates && contentOf(element)) || element).forEach(visit);
  };
  childrenOf(parent).forEach(visit);
  return found;
}

/** As `textContent`, less that of the elements that `isAside`. */
export function rawTextOf(node: Tree.Node, isAside?: (element: Element) => boolean): string {
  if (node.nodeName === '#text') return (node as Tree.TextNode).value;
  if (!isElement(node) || isAside?.(node)) return '';
  return node.childNodes.map((child) => rawTextOf(child, isAside)).join('');
}

const isNoPartOfLabel = (element: Element): boolean =>
  /^(select|textarea|style|script)$/.test(element.tagName) ||
  attributeOf(element, 'slot') === 'details' ||
  attributeOf(element, 'aria-hidden') === 'true';

/** The words of a label or an option, without those of the controls in it. */
export const textOf = (element: Element | undefined): string =>
  element ? rawTextOf(element, isNoPartOfLabel).replace(/\s+/g, ' ').trim() : '';
