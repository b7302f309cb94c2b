import type { Output } from '../../core/questions/output.js';
import { childrenOf } from '../../dom/controls/added-nodes.js';
import { nodeOf } from '../../dom/page/element-private-side.js';

const UNREAD = 'style,script,template,[hidden],[aria-hidden=true]';
const APART = 'br,p,div,li';

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  const modelled = nodeOf(node);
  if (!(node instanceof Element) || node.matches(UNREAD) || modelled?.hidden) return '';
  if (modelled?.isCalculated) return (modelled as Output).text;
  const text = node.getAttribute('alt') ?? [...node.childNodes].map(rawText).join('');
  return node.matches(APART) ? ` ${text} ` : text;
}

/** Children only, as the fields in an option's details have slots of their own. */
export const slottedIn = (host: Element, name: string): Element[] =>
  childrenOf(host).filter(({ slot }) => slot === name);

/** The words in one of a field's slots, with what its outputs show. */
export const wordsIn = (host: Element, name: string): string =>
  slottedIn(host, name).map(rawText).join(' ').replace(/\s+/g, ' ').trim();
