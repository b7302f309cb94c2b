// One pass over a file, which finds its template's parts, its comments and its tags. No HTML parser
// can come first, as a part may hold quotes and angle brackets of its own.
import type { Span } from '../finding.js';
import type { Context, Part, Reader } from './part.js';
import { Source } from './source.js';

export interface WrittenTag extends Span {
  /** In the case that it was written in. */
  name: string;
  isEndTag: boolean;
}

export interface Scanned {
  parts: Part[];
  tags: WrittenTag[];
  /** HTML's own, and the template's. */
  comments: Span[];
}

/** What a part may begin with. The letters are for Razor's statements. */
const MAY_BEGIN_PART = new Set('{}<@$bcefilsuw');
const RAW_ELEMENTS = /^(script|style|textarea|title)$/;

class Scanner implements Scanned {
  readonly parts: Part[] = [];
  readonly tags: WrittenTag[] = [];
  readonly comments: Span[] = [];

  readonly #source: Source;
  readonly #isCompiled: boolean;
  #context: Context = 'text';
  /** Where the tag or the comment at hand begins. */
  #start = 0;
  #name = '';
  /** What ends the value at hand: a quote, or a space if it has none. Empty before it begins. */
  #quote = '';

  constructor(text: string, readers: Reader[], isCompiled: boolean) {
    this.#source = new Source(text);
    this.#isCompiled = isCompiled;
    for (let at = 0; at < text.length;)
      at = (MAY_BEGIN_PART.has(text[at]) && this.#readPart(at, readers)) || this.#readHtml(at);
  }

  /** Each of these gives the offset to go on from. */
  #readPart(start: number, readers: Reader[]): number | undefined {
    const context = this.#context;
    for (const read of readers) {
      const reading = read(this.#source, start, context);
      if (!reading) continue;
      const { end } = reading;
      this.parts.push({ ...reading, start, context, code: this.#source.text.slice(start, end) });
      if (reading.isComment) this.comments.push({ start, end });
      if (context === 'value') this.#quote ||= ' ';
      return end;
    }
    return undefined;
  }

  #readHtml(at: number): number {
    const character = this.#source.text[at];
    if (this.#context === 'value') this.#readValue(character, at);
    else if (this.#context === 'tag') this.#readTag(character, at);
    else if (character === '<' && this.#context !== 'comment') return this.#readOpening(at);
    else if (character === '>' && this.#context === 'comment' && this.#source.has('--', at - 2)) {
      this.comments.push({ start: this.#start, end: at + 1 });
      this.#context = 'text';
    }
    return at + 1;
  }

  #readOpening(at: number): number {
    const [opening, name] = this.#source.match(/<(?:!--|\/?([a-z][\w:.-]*))/iy, at) ?? [];
    const isRawText =
      this.#context === 'raw' && opening?.toLowerCase() !== `</${this.#name.toLowerCase()}`;
    if (!opening || isRawText) return at + 1;
    this.#context = name ? 'tag' : 'comment';
    this.#start = at;
    this.#name = name ?? '';
    return at + opening.length;
  }

  #readTag(character: string, at: number): void {
    if (character === '=') [this.#context, this.#quote] = ['value', ''];
    if (character !== '>') return;
    const name = this.#name;
    const isEndTag = this.#source.has('</', this.#start);
    this.tags.push({ name, isEndTag, start: this.#start, end: at + 1 });
    const isRaw = RAW_ELEMENTS.test(this.#isCompiled ? name : name.toLowerCase());
    // An icon may have an empty `<title/>`.
    const isClosed = isEndTag || this.#source.has('/', at - 1);
    this.#context = isRaw && !isClosed ? 'raw' : 'text';
  }

  #readValue(character: string, at: number): void {
    const isSpace = /\s/.test(character);
    if (character === '>' && !this.#quote.trim()) this.#readTag(character, at);
    else if (this.#quote === (isSpace ? ' ' : character)) this.#context = 'tag';
    else if (!this.#quote && !isSpace) this.#quote = /["']/.test(character) ? character : ' ';
  }
}

export const scan = (text: string, readers: Reader[], isCompiled = false): Scanned =>
  new Scanner(text, readers, isCompiled);
