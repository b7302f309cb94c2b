// Reads JSON as people save it, and remembers the line of each part.

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

/** Text that is no definition. Its message names the line. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
  readonly line: number;
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`Can't read line ${line}. ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}

const MAX_DEPTH = 100;
const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)/y;
const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
/** SurveyJS's own examples come as a script that assigns the definition. */
const ASSIGNMENT =
  /(?:export\s+default|(?:export\s+)?(?:const|let|var)\s+[\w$]+\s*=|module\.exports\s*=)/y;
const CONSTANTS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '\n': '' }));

/** It inherits nothing, so `__proto__` is a key like any other. Yet it can be read as text. */
const BARE = Object.create(null, { [Symbol.toPrimitive]: { value: () => '{…}' } }) as object;

const lines = new WeakMap<object, Map<string | undefined, number>>();

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The line of a member, or else of the object or list itself. */
export const lineOf = (container: object, key?: string): number | undefined =>
  lines.get(container)?.get(key) ?? lines.get(container)?.get(undefined);

class Reader {
  readonly #text: string;
  #index = 0;
  #line = 1;

  constructor(text: string) {
    this.#text = text.replace(/\r\n?/g, '\n');
  }

  whole(): Json {
    this.#take(ASSIGNMENT);
    const value = this.#value(0);
    this.#accept(';');
    if (this.#peek()) this.#expected('the end');
    return value;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#index;
    const found = pattern.exec(this.#text)?.[0];
    this.#index += found?.length ?? 0;
    this.#line += (found ?? '').split('\n').length - 1;
    return found;
  }

  #peek(): string {
    while (this.#match(SPACE));
    return this.#text.charAt(this.#index);
  }

  #take(pattern: RegExp): string | undefined {
    this.#peek();
    return this.#match(pattern);
  }

  #accept(sign: string): boolean {
    const isThere = this.#peek() === sign;
    if (isThere) this.#index++;
    return isThere;
  }

  #expected(what: string): never {
    const found = /^.{1,20}/u.exec(this.#text.slice(this.#index, this.#index + 40))?.[0];
    const fix = /^[‘-‟]/.test(found ?? '') ? ' Use straight quotes.' : '';
    const reason = found ? `but found: ${found}` : 'but the text ends.';
    throw new DefinitionError(this.#line, `Expected ${what}, ${reason}${fix}`);
  }

  #value(depth: number): Json {
    if (depth > MAX_DEPTH)
      throw new DefinitionError(this.#line, `It is over ${MAX_DEPTH} levels deep.`);
    if (this.#accept('{')) return this.#object(depth + 1);
    if (this.#accept('[')) return this.#list(depth + 1);
    const text = this.#string();
    if (text !== undefined) return text;
    const number = this.#take(NUMBER);
    if (number) return Number(number);
    const word = this.#take(/(?:true|false|null)\b/y) ?? this.#expected('a value');
    return CONSTANTS.get(word)!;
  }

  #string(): string | undefined {
    const quote = this.#peek();
    if (!this.#match(/["']/y)) return undefined;
    const start = this.#line;
    let text = '';
    for (;;) {
      const piece = this.#match(/[^"'\\\n]+|["']|\\(?:u[\da-fA-F]{4}|[^])/y);
      if (!piece) throw new DefinitionError(start, `A text has no closing ${quote} on its line.`);
      if (piece === quote) return text;
      if (piece[0] !== '\\') text += piece;
      else if (piece.length > 2) text += String.fromCharCode(parseInt(piece.slice(2), 16));
      else text += ESCAPES.get(piece[1]) ?? piece[1];
    }
  }

  /** Calls `read` for each member up to `end`. It gives the member's key. */
  #members(container: object, end: string, read: () => string): void {
    const places = new Map<string | undefined, number>([[undefined, this.#line]]);
    lines.set(container, places);
    while (!this.#accept(end)) {
      const line = this.#line;
      places.set(read(), line);
      if (!this.#accept(',') && this.#peek() !== end) this.#expected(`a comma or ${end}`);
    }
  }

  #list(depth: number): Json[] {
    const list: Json[] = [];
    this.#members(list, ']', () => String(list.push(this.#value(depth)) - 1));
    return list;
  }

  #object(depth: number): JsonObject {
    const object = Object.create(BARE) as JsonObject;
    this.#members(object, '}', () => {
      const key = this.#string() ?? this.#take(WORD) ?? this.#expected('a name in quotes');
      if (!this.#accept(':')) this.#expected('a colon');
      object[key] = this.#value(depth);
      return key;
    });
    return object;
  }
}

/** Also takes comments, trailing commas, single quotes and bare names, as SurveyJS does. */
export const readJson = (text: string): Json => new Reader(text).whole();
