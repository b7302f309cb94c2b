// Reads a file into tags.
import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { contentOf, isElement, parseHtml, type Element } from '../../../server/html/elements.js';
import type { Span } from '../finding.js';
import { nearestElement, type Kit } from '../kit.js';
import { Lines } from '../lines.js';
import { languageOf, type Language } from '../templates/languages.js';
import { HOLE } from '../templates/part.js';
import { scan } from '../templates/scan.js';
import { Template } from '../templates/template.js';
import { decidesPresence } from './bindings.js';
import { PlainHtml } from './plain-html.js';
import { readAttributes } from './read-attributes.js';
import { readContentBindings, readText } from './read-content.js';
import { Tag } from './tag.js';

const COMPONENT = new RegExp(`[-:.${HOLE}]|^(slot|component|partial|include|editor)$`);

export class Markup {
  readonly text: string;
  readonly lines: Lines;
  readonly kit: Kit;
  readonly language: Language;
  readonly template: Template;
  readonly comments: Span[];
  /** In the order of the page. */
  readonly tags: Tag[] = [];
  readonly #plain: PlainHtml;

  /** Throws a `MarkupError` past a limit. */
  constructor(text: string, file: string, kit: Kit) {
    this.text = text;
    this.lines = new Lines(text);
    this.kit = kit;
    this.language = languageOf(file, text);
    const { readers, isCompiled = false } = this.language;
    const scanned = scan(text, readers, isCompiled);
    this.comments = scanned.comments;
    this.template = new Template(scanned.parts);
    this.#plain = new PlainHtml(text, scanned, isCompiled);
    this.#readChildren(parseHtml(this.#plain.html), undefined, 0);
  }

  #spanOf({ startOffset, endOffset }: Token.Location): Span {
    const plain = this.#plain;
    return { start: plain.offsetInFile(startOffset), end: plain.offsetInFile(endOffset) };
  }

  /** `decider` is the number of the nearest tag that a framework may leave out. */
  #readChildren({ childNodes }: Tree.ParentNode, parent: Tag | undefined, decider: number): void {
    for (const node of childNodes) {
      if (isElement(node)) this.#readElement(node, parent, decider);
      else if (parent && 'value' in node && node.sourceCodeLocation)
        readText(parent, node.value, this.template.partsIn(this.#spanOf(node.sourceCodeLocation)));
    }
  }

  #readElement(element: Element, parent: Tag | undefined, outerDecider: number): void {
    const tag = new Tag(element, parent);
    const number = this.tags.push(tag);
    const isOurs = this.kit.has(tag.name);
    tag.isComponent = !isOurs && COMPONENT.test(tag.name);
    tag.isMisspelt = !isOurs && tag.name.startsWith('wf-') && !!nearestElement(tag.name, this.kit);
    tag.start = tag.end = parent?.start ?? 0;
    // An element that the parser has added, such as `<body>`, has no place.
    if (element.sourceCodeLocation) this.#readTag(tag, element.sourceCodeLocation);

    const isStamped = tag.name === 'template' && parent?.name !== 'wf-repeat';
    const isDecided = isStamped || tag.isComponent || tag.hasAny(decidesPresence);
    const decider = isDecided ? number : outerDecider;
    tag.branch = `${this.template.branchAt(tag.start).id} ${decider}`;
    this.#readChildren(contentOf(element) ?? element, tag, decider);
  }

  #readTag(tag: Tag, location: Token.ElementLocation): void {
    const { text, template } = this;
    const properties = this.kit.get(tag.name)?.properties;
    ({ start: tag.start, end: tag.end } = this.#spanOf(location));
    tag.isSelfClosed = this.#plain.selfClosed.has(tag.start);
    tag.isTangled = template.branchAt(tag.start).block !== template.branchAt(tag.end).block;
    readAttributes(tag, {
      text,
      parts: template.partsIn(this.#spanOf(location.startTag ?? location)),
      spanOf: (name) => location.attrs?.[name] && this.#spanOf(location.attrs[name]),
      attributeFor: (name) => properties?.get(name) ?? name,
      isCompiled: !!this.language.isCompiled,
    });
    readContentBindings(tag);
  }
}
