// What a template may put in an element.
import { HOLE, type Part } from '../templates/part.js';
import { setsContent } from './bindings.js';
import type { Tag } from './tag.js';

/** Elements whose content is words alone. */
const HOLDS_WORDS = /^(h[1-6]|legend|option|textarea|button|a|title|script|style|wf-(option|row))$/;
const HOLDS_PROSE = /^(p|span|strong|em|b|i|small|label|li|dd|dt|th|td|time)$/;

function mayBeElements(tag: Tag, { gives, code }: Part, text: string): boolean {
  if (!gives || gives === 'text') return false;
  const isInSlot = /^(label|hint)$/.test(tag.get('slot') ?? '');
  // An option may have details.
  const isPartial = /include|render|partial/i.test(code);
  if (gives === 'markup') return isPartial || !(HOLDS_WORDS.test(tag.name) || isInSlot);
  const isInSentence = /\p{L}/u.test(text) || HOLDS_PROSE.test(tag.name);
  return !(isInSentence || HOLDS_WORDS.test(tag.name) || isInSlot);
}

/** Takes note of one of its text nodes, and of the parts in that. */
export function readText(tag: Tag, text: string, parts: Part[]): void {
  tag.hasUnseenText ||= text.includes(HOLE);
  tag.hasUnseenChildren ||= parts.some((part) => mayBeElements(tag, part, text));
}

export function readContentBindings(tag: Tag): void {
  const isBound = tag.hasAny(setsContent) || tag.decided.has('innerhtml');
  tag.hasUnseenText ||= isBound;
  tag.hasUnseenChildren ||= isBound && !tag.hasAny((name) => /[-:]text$/.test(name));
}
