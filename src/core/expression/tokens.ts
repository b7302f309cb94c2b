import { parseName, type Path } from '../names.js';
import { own } from '../values.js';

const LETTER = '[\\p{L}\\p{M}\\p{N}_$]';
const TOKEN = new RegExp(
  [
    `((?:\\d*\\.)?\\d+)(?!${LETTER})`,
    `('(?:\\\\.|[^\\\\'])*'|"(?:\\\\.|[^\\\\"])*")`,
    `(?:in|and|or|not)(?!${LETTER}|[-.:])`,
    `((?:${LETTER}|\`[^\`]+\`)(?:[-.:]?${LETTER}|\\[[^[\\]]*\\])*)`,
    '[=!]==|[=!<>]=|&&|\\|\\||\\S|$',
  ].join('|'),
  'gu',
);

/** The words in capitals are names too, as a field may be called `OR`. Their place decides. */
const SPELLINGS = {
  '||': 'or',
  '&&': 'and',
  '===': '==',
  '!==': '!=',
  OR: 'or',
  AND: 'and',
  NOT: 'not',
  IN: 'in',
};

const CURLY_QUOTE = /[‘-‟]/;

/** The words and signs of an expression. It reads only one ahead, so a mistake ends the work. */
export class Tokens {
  readonly #source: string;
  readonly #rest: Iterator<RegExpExecArray, undefined>;
  #current: RegExpExecArray;
  #next: RegExpExecArray;

  constructor(source: string) {
    this.#source = source;
    this.#rest = source.matchAll(TOKEN);
    this.#current = this.#next = this.#rest.next().value!;
    this.advance();
  }

  /** Counted from 1. */
  get position(): number {
    return this.#current.index + 1;
  }

  get name(): string | undefined {
    return this.#current[3];
  }

  /** Backticks let a name begin with what no word can, such as `First name` or `1`. */
  get path(): Path | undefined {
    const { name } = this;
    return name ? parseName(name.replace(/^`(.*?)`/s, '$1')) : undefined;
  }

  get literal(): number | string | undefined {
    const [, number, quoted] = this.#current;
    return number ? +number : quoted?.slice(1, -1).replace(/\\(['"\\])/g, '$1');
  }

  /** The one at hand, in the spelling that the parser knows. */
  get operator(): string {
    const [text] = this.#current;
    return (own(SPELLINGS, text) as string | undefined) ?? text;
  }

  get following(): string {
    return this.#next[0];
  }

  advance(): void {
    this.#current = this.#next;
    this.#next = this.#rest.next().value ?? this.#next;
  }

  accept(text: string): boolean {
    const isThere = this.#current[0] === text;
    if (isThere) this.advance();
    return isThere;
  }

  /** `NOT` is a name unless a value follows it. */
  acceptNot(): boolean {
    const [text, number, quoted, name] = this.#next;
    // Before a minus, as in `NOT or-(1)`, an operator's word is read as a name would be.
    const isName = !!name && !/^(in|and|or)$/.test(name);
    const startsValue = number ?? quoted ?? (isName || /^([([!]|not)$/.test(text));
    return this.accept('!') || this.accept('not') || (!!startsValue && this.accept('NOT'));
  }

  unexpected(): never {
    const [text] = this.#current;
    const found = text ? `"${text}"` : 'end';
    throw new SyntaxError(`Unexpected ${found} at position ${this.position}${this.#fixFor(text)}`);
  }

  #fixFor(text: string): string {
    if (text === '=') return '. To compare, use ==, <= or >=';
    // After a straight quote that a curly one was meant to close, the mistake shows ahead of it.
    return CURLY_QUOTE.test(this.#source.slice(this.#current.index))
      ? `. Use a straight quote, ' or ", in place of a curly one`
      : '';
  }
}
