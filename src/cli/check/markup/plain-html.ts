// Makes of a template the HTML that its author means, for the parser to read.
import { countBefore } from '../sorted.js';
import { HOLE, type Part } from '../templates/part.js';
import type { Scanned, WrittenTag } from '../templates/scan.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

/** Keeps a component such as `<Select>` from being parsed as HTML's own element. */
const COMPONENT_PREFIX = 'x-';

function fillerFor({ isComment, context, opens, closes }: Part): string {
  const isBetweenAttributes = context === 'tag' && (opens || closes);
  return isComment || isBetweenAttributes ? ' ' : HOLE;
}

/** Every offset stays as it is. */
function mask(text: string, parts: Part[]): string {
  let masked = '';
  for (const part of parts)
    masked += text.slice(masked.length, part.start) + fillerFor(part).repeat(part.code.length);
  return masked + text.slice(masked.length);
}

function isSelfClosed(text: string, tag: WrittenTag, next: WrittenTag | undefined): boolean {
  if (tag.isEndTag || text[tag.end - 2] !== '/') return false;
  const last = text
    .slice(tag.start, tag.end)
    .split(/[\s"']/)
    .at(-1)!;
  // The slash ends an address that has no quotes.
  if (/=.*\/.*\/>/.test(last)) return false;
  return !next?.isEndTag || next.name !== tag.name || !!text.slice(tag.end, next.start).trim();
}

export class PlainHtml {
  readonly html: string;
  /** Where each tag begins that ends in `/>` and has been given an end tag. */
  readonly selfClosed = new Set<number>();
  /** For each addition: where it ends in `html`, and the length of all up to there. */
  readonly #additions: [end: number, total: number][] = [];

  constructor(text: string, { parts, tags }: Scanned, isCompiled: boolean) {
    const masked = mask(text, parts);
    let html = '';
    let copied = 0;
    const add = (at: number, addition: string): void => {
      html += masked.slice(copied, at) + addition;
      copied = at;
      this.#additions.push([html.length, html.length - at]);
    };

    tags.forEach((tag, index) => {
      const isComponent = isCompiled && /^(?!WF-)[A-Z].*[a-z]/.test(tag.name);
      const name = isComponent ? COMPONENT_PREFIX + tag.name : tag.name;
      if (isComponent) add(tag.start + (tag.isEndTag ? 2 : 1), COMPONENT_PREFIX);
      const mayClose = isCompiled ? !VOID.test(name) : /[-:]|^partial$/.test(name);
      if (!mayClose || !isSelfClosed(masked, tag, tags[index + 1])) return;
      this.selfClosed.add(tag.start);
      add(tag.end, `</${name}>`);
    });
    this.html = html + masked.slice(copied);
  }

  /** The offset in the file for one in `html`. */
  offsetInFile(offset: number): number {
    const count = countBefore(this.#additions, offset + 1, ([end]) => end);
    return offset - (this.#additions[count - 1]?.[1] ?? 0);
  }
}
