// The HTML in a definition is a stranger's. Only what these lists name gets through.
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { wordsOf } from '../definition/properties.js';
import { element, type Attributes, type Node } from './nodes.js';
import { safeUrl } from './urls.js';

const TAGS = wordsOf(`
  a abbr address article aside b bdi blockquote br caption cite code col colgroup dd del details div
  dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li mark ol p pre q s
  section small span strong sub summary sup table tbody td tfoot th thead time tr u ul wbr
`);
/** Their content is no text for the reader, so it goes with them. */
const WITH_CONTENT = wordsOf(`
  script style template iframe frame frameset object embed noscript noembed noframes svg math
  select textarea title xmp plaintext
`);
/** They only wrap or style their text. */
const WRAPPERS = wordsOf('font center big tt strike main');
const ATTRIBUTES = wordsOf(`
  alt class colspan datetime dir height lang open reversed role rowspan scope span start title width
  aria-label aria-hidden
`);
const COSMETIC = wordsOf('align valign bgcolor border cellpadding cellspacing color face size rel');
/** Nothing here can fetch a file, or lay an element over the form. */
const STYLE =
  /^(color|background(-color)?|font(-[a-z]+)?|text-(align|decoration|transform|indent)|line-height|(max-|min-)?(width|height)|(margin|padding|border)(-[a-z]+)*|list-style(-type)?|vertical-align|white-space|display|float|clear)\s*:(?!.*(^|[\s:])-\d)([\w\s#%.,'"!-]|(rgb|hsl)a?\([\d\s.,%]*\))*$/i;
const ADDRESSES = new Map<string, 'link' | 'image'>([
  ['a href', 'link'],
  ['img src', 'image'],
]);
const MAX_DEPTH = 100;

export interface Sanitising {
  /** Makes the nodes for a piece of text. */
  text(text: string): Node[];
  /** Is told the name of each element, attribute and style that is left out. */
  dropped(name: string): void;
}

function safeStyle(style: string, { dropped }: Sanitising): string | undefined {
  const declarations = style
    .split(';')
    .map((text) => text.trim().replace(/\s+/g, ' '))
    .filter(Boolean);
  const kept = declarations.filter((declaration) => STYLE.test(declaration));
  if (kept.length < declarations.length) dropped('some styles');
  return kept.join('; ') || undefined;
}

function safeAttributes({ tagName, attrs }: Tree.Element, sanitising: Sanitising): Attributes {
  const attributes: Attributes = {};
  for (const { name, value } of attrs) {
    const use = ADDRESSES.get(`${tagName} ${name}`);
    const url = use && !/\{.+\}/.test(value) && safeUrl(value, use);
    if (url) attributes[name] = url;
    else if (name === 'style') attributes.style = safeStyle(value, sanitising);
    else if (name === 'target' && tagName === 'a')
      Object.assign(attributes, { target: '_blank', rel: 'noopener' });
    else if (ATTRIBUTES.has(name)) attributes[name] = value;
    else if (!COSMETIC.has(name))
      sanitising.dropped(
        name.startsWith('on') ? 'an event handler' : `the ${name} of <${tagName}>`,
      );
  }
  return attributes;
}

function safeNodes(nodes: Tree.ChildNode[], sanitising: Sanitising, depth: number): Node[] {
  return nodes.flatMap((node): Node[] => {
    if ('value' in node) return sanitising.text(node.value);
    if (!('tagName' in node)) return [];
    const { tagName } = node;
    const isTooDeep = depth > MAX_DEPTH;
    if (isTooDeep || (!TAGS.has(tagName) && !WRAPPERS.has(tagName)))
      sanitising.dropped(`<${tagName}>`);
    if (isTooDeep || WITH_CONTENT.has(tagName)) return [];
    const children = safeNodes(node.childNodes, sanitising, depth + 1);
    return TAGS.has(tagName)
      ? [element(tagName, safeAttributes(node, sanitising), children)]
      : children;
  });
}

export const sanitise = (html: string, sanitising: Sanitising): Node[] =>
  safeNodes(
    parseFragment(`<div>${html}`).childNodes.flatMap((node, index) =>
      !index && 'childNodes' in node ? node.childNodes : node,
    ),
    sanitising,
    0,
  );
