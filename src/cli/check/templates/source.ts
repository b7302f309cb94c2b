const BRACKETS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Only a backtick's string spans lines, so that a stray apostrophe does little harm. */
const QUOTED = /"(?:\\.|[^\\"\n]){0,2000}"|'(?:\\.|[^\\'\n]){0,2000}'|`[^`]{0,2000}`/y;

/** Each bracket that is never closed costs a search to the end of the file. */
const MOST_UNCLOSED = 20;

/** A file's text, with searches that stay linear however many brackets are left open. */
export class Source {
  readonly text: string;
  readonly #found = new Map<string, [from: number, index: number]>();
  #endWords: Set<string> | undefined;
  #unclosed = 0;

  constructor(text: string) {
    this.text = text;
  }

  has(start: string, at: number): boolean {
    return this.text.startsWith(start, at);
  }

  /** `pattern` has to be sticky. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** The offset after the next `closer`. */
  after(closer: string, from: number): number | undefined {
    const [lastFrom = Infinity, last = -1] = this.#found.get(closer) ?? [];
    const isKnown = lastFrom <= from && (last < 0 || last >= from);
    const index = isKnown ? last : this.text.indexOf(closer, from);
    if (!isKnown) this.#found.set(closer, [from, index]);
    return index < 0 ? undefined : index + closer.length;
  }

  /** The offset after the bracket that closes the one at `at`. Those in strings don't count. */
  afterBrackets(at: number): number | undefined {
    const { text } = this;
    const opener = text[at];
    const closer = BRACKETS[opener];
    if (!closer || this.#unclosed > MOST_UNCLOSED) return undefined;
    let depth = 0;
    for (let index = at; index < text.length; index++) {
      const character = text[index];
      if (character === opener) depth++;
      else if (character === closer && !--depth) return index + 1;
      else if ('"\'`'.includes(character))
        index += (this.match(QUOTED, index)?.[0].length ?? 1) - 1;
    }
    this.#unclosed++;
    return undefined;
  }

  /** Whether the file has `{% endword %}` or `@endword`, which tells that `word` begins a block. */
  hasEndOf(word: string): boolean {
    this.#endWords ??= new Set(
      Array.from(this.text.matchAll(/(?:\{%[-+~]?\s*|@)end_?(\w+)/g), ([, ended]) =>
        ended.toLowerCase(),
      ),
    );
    return this.#endWords.has(word.toLowerCase());
  }
}
