import type { Element } from '../../../server/html/elements.js';
import { nearest } from '../../nearest.js';
import type { Span } from '../finding.js';
import type { Attribute } from './attribute.js';

/** An element, with what is certain of it kept apart from what a template decides. */
export class Tag implements Span {
  readonly element: Element;
  readonly name: string;
  /** A template's content counts as its children. */
  readonly parent: Tag | undefined;
  readonly children: Tag[] = [];

  /** The whole element, with its content. */
  start = 0;
  end = 0;
  /** The attributes that are certain. */
  readonly attributes = new Map<string, Attribute>();
  /** The attributes whose value or presence a template decides. */
  readonly decided = new Set<string>();
  /** A template may give it any attribute. */
  hasUnseenAttributes = false;
  /** A template or a component may put elements in it. */
  hasUnseenChildren = false;
  /** A template may put words in it. */
  hasUnseenText = false;
  isSelfClosed = false;
  /** The page's own element or another kit's, which may hold or do anything. */
  isComponent = false;
  /** Its name is a near miss of one of the kit's. */
  isMisspelt = false;
  /** Two tags with the same one are both in the page, or else neither is. */
  branch = '';
  /** It begins and ends in different blocks of a template, so what it holds is not known. */
  isTangled = false;

  constructor(element: Element, parent: Tag | undefined) {
    this.element = element;
    this.name = element.tagName;
    this.parent = parent;
    parent?.children.push(this);
  }

  get isKit(): boolean {
    return this.name.startsWith('wf-') && !this.isComponent;
  }

  get nameSpan(): Span {
    return { start: this.start, end: this.start + 1 + this.name.length };
  }

  /** An attribute's value, if it is there and is certain. */
  get(name: string): string | undefined {
    return this.attributes.get(name)?.value;
  }

  has(name: string): boolean {
    return this.attributes.has(name);
  }

  isDecided(name: string): boolean {
    return this.decided.has(name) || (this.hasUnseenAttributes && !this.has(name));
  }

  mayHave(...names: string[]): boolean {
    return names.some((name) => this.has(name) || this.isDecided(name));
  }

  /** Whether any attribute's name passes, as it is written. */
  hasAny(test: (name: string) => boolean): boolean {
    return this.element.attrs.some(({ name }) => test(name));
  }

  /** Whether an attribute such as `lable` stands for this one. It has a finding of its own. */
  misspells(name: string): boolean {
    return this.isKit && !this.has(name) && this.hasAny((other) => !!nearest(other, [name], 1));
  }

  /** The nearest tag around it that passes. */
  around(test: (tag: Tag) => unknown): Tag | undefined {
    let tag = this.parent;
    while (tag && !test(tag)) tag = tag.parent;
    return tag;
  }

  /** The tags in it, in order, apart from any that `isAside` and what those hold. */
  inside(isAside?: (tag: Tag) => boolean, found: Tag[] = []): Tag[] {
    for (const child of this.children) {
      if (isAside?.(child)) continue;
      found.push(child);
      child.inside(isAside, found);
    }
    return found;
  }
}

export const named =
  (...names: string[]) =>
  (tag: Tag): boolean =>
    names.includes(tag.name);
