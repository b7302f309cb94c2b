// One object of a definition. It remembers what has been read, so that the rest can be reported.
import type { Comment } from '../html/nodes.js';
import type { Language } from './language.js';
import { COSMETIC, DEFAULTS, HOSTING, OLD_NAMES } from './properties.js';
import { isJsonObject, lineOf, type Json, type JsonObject } from './read-json.js';

import type { UsualWord } from './usual-words.js';

/** Something that is not carried over, or not exactly. */
export interface Remark {
  /** In the definition, counted from 1. */
  line: number;
  /** The page, panel or question, and then the property: `age.visibleIf`. */
  where: string;
  message: string;
}

/** What all parts of a definition share. */
export interface Reading {
  language: Language;
  remarks: Remark[];
}

const isNothing = (value: Json | undefined): boolean =>
  value == null || value === '' || (typeof value === 'object' && !Object.keys(value).length);

export function shortened(value: Json | undefined, length = 200): string {
  const text = typeof value === 'string' ? value.trim() : JSON.stringify(value);
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export class Part {
  readonly where: string;
  readonly #data: JsonObject;
  readonly #line: number;
  readonly #reading: Reading;
  readonly #read = new Set<string>();
  readonly #ignored = new Set<string>();
  readonly #lists = new Map<string, Part[]>();
  /** Its choices, validators and the like, whose comments stand with its own. */
  readonly #details: Part[] = [];
  readonly #comments = new Set<string>();
  readonly #written = new Set<string>();

  constructor(data: JsonObject, where: string, reading: Reading, line = 1) {
    this.#data = data;
    this.where = where;
    this.#reading = reading;
    this.#line = lineOf(data) ?? line;
  }

  #keyOf(name: string): string {
    if (this.#data[name] !== undefined) return name;
    return OLD_NAMES.get(name)?.find((key) => this.#data[key] !== undefined) ?? name;
  }

  /** Looks without counting it as read. */
  peek(name: string): Json | undefined {
    const value = this.#data[this.#keyOf(name)];
    return isNothing(value) || this.#ignored.has(name) ? undefined : value;
  }

  get(name: string): Json | undefined {
    this.#read.add(this.#keyOf(name));
    return this.peek(name);
  }

  /** Counts properties as read that have no effect here. */
  skip(...names: string[]): void {
    for (const name of names) this.get(name);
  }

  /** Takes a property for absent, as SurveyJS does. Gives whether it was there. */
  ignore(name: string): boolean {
    const isThere = this.get(name) !== undefined;
    this.#ignored.add(name);
    return isThere;
  }

  /** For a part that is reported as a whole. */
  skipAll(): void {
    this.skip(...Object.keys(this.#data));
  }

  /** Text that has no languages, such as a name or an expression. */
  text(name: string): string {
    return typeof this.peek(name) === 'object' ? '' : String(this.get(name) ?? '').trim();
  }

  /** Text for the user, where the HTML has no way to put an answer in it. */
  wording(name: string): string {
    const text = this.template(name);
    if (/\{\p{L}[^{}]*\}/u.test(text))
      this.report(name, `No answer is put into this text: ${text}`);
    return text;
  }

  /** The same, or the word that SurveyJS would have in its place. */
  wordingOr(name: string, usual: UsualWord): string {
    return this.wording(name) || this.word(usual);
  }

  word(usual: UsualWord): string {
    const word = this.#reading.language.word(usual);
    if (!word) this.report('', `Its label "${usual}" is in English.`);
    return word ?? usual;
  }

  /** Text for the user, in the language that is picked. It may have `{name}` in it. */
  template(name: string): string {
    if (Array.isArray(this.peek(name))) return '';
    return this.#reading.language.pick(this.get(name)).trim();
  }

  flag(name: string): boolean | undefined {
    const value = this.get(name);
    return value === undefined ? undefined : !!value && value !== 'false';
  }

  number(name: string): number | undefined {
    const value = this.peek(name);
    const number = typeof value === 'object' ? NaN : Number(value);
    if (!isFinite(number)) return undefined;
    this.skip(name);
    return number;
  }

  #partsOf(name: string, whereOf: (data: JsonObject, index: number) => string): Part[] {
    const known = this.#lists.get(name);
    if (known) return known;
    const value = this.peek(name);
    const list = Array.isArray(value) ? value : isJsonObject(value) ? [value] : [];
    if (list.length) this.skip(name);
    const parts = list.flatMap((item, index) => {
      if (item === null) return [];
      const data = isJsonObject(item) ? item : { value: item };
      const line = lineOf(list, String(index)) ?? this.#line;
      return new Part(data, whereOf(data, index), this.#reading, line);
    });
    this.#lists.set(name, parts);
    return parts;
  }

  /** Pages, panels and questions, each of which gives its own comments. */
  children(name: string): Part[] {
    return this.#partsOf(name, (data, index) =>
      shortened(data.name || `${this.where}.${name}[${index}]`),
    );
  }

  /** Choices, validators and the like. A plain value is read as `{ value }`. */
  details(name: string): Part[] {
    const isNew = !this.#lists.has(name);
    const isList = Array.isArray(this.peek(name));
    const parts = this.#partsOf(name, (_, at) => `${this.where}.${name}${isList ? `[${at}]` : ''}`);
    if (isNew) for (const part of parts) this.#details.push(part);
    return parts;
  }

  /** A part that the definition only implies. Its remarks point to this one. */
  implied(data: JsonObject, where = this.where): Part {
    return new Part(data, where, this.#reading, this.#line);
  }

  /** Tells of something that is not carried over, or not exactly. */
  report(name: string, message: string): void {
    const key = this.#keyOf(name);
    this.#read.add(key);
    const where = key ? `${this.where}.${key}` : this.where;
    const comment = `TODO ${where}: ${message}`;
    if (this.#comments.has(comment)) return;
    this.#comments.add(comment);
    this.#reading.remarks.push({ line: lineOf(this.#data, key) ?? this.#line, where, message });
  }

  /** Explains something to whoever maintains the HTML, though the form behaves the same. */
  note(text: string): void {
    this.#comments.add(text);
  }

  /** Reports all that nothing has read, and gives the comments that have not been given yet. */
  finish(): Comment[] {
    for (const [key, value] of Object.entries(this.#data)) {
      const isIdle = isNothing(value) || DEFAULTS.get(key)?.includes(value!);
      if (this.#read.has(key) || COSMETIC.has(key) || isIdle) continue;
      if (HOSTING.has(key)) this.note(`${key} is left out, as it is about how SurveyJS is hosted.`);
      else this.report(key, `It is not carried over: ${shortened(value)}`);
    }
    const fresh = [...this.#comments].filter((comment) => !this.#written.has(comment));
    for (const comment of fresh) this.#written.add(comment);
    const ofDetails = this.#details.flatMap((part) => part.finish());
    return [...fresh.map((comment) => ({ comment })), ...ofDetails];
  }
}
