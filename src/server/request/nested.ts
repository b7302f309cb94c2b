// A request as an object: a JSON `value`, or what a framework has parsed a post into.
import { MAX_NAME_DEPTH } from '../../core/limits.js';
import { keyOf, parseName } from '../../core/names.js';
import { plainNumber } from '../../core/numbers.js';
import { isObject, isText } from '../../core/values.js';
import { TextMeter } from '../text-size.js';
import {
  checkLimits,
  isFile,
  pastLimit,
  withPlainBreaks,
  type Posted,
  type Receiver,
  type Receivers,
  type Request,
} from './request.js';

/** One spelling for `a[0][b]`, `a[0].b`, Django's `a-0-b`, and that place in nested objects. */
function keyFor(name: string): string {
  if (!/[[\].-]/.test(name)) return name;
  try {
    return keyOf(parseName(name.replace(/-(\d+)-/g, '.$1.')));
  } catch {
    throw pastLimit(`${MAX_NAME_DEPTH} levels`);
  }
}

/** Nothing, for what no control posts. */
function toPosted(value: unknown): Posted | undefined {
  if (isText(value)) return withPlainBreaks(value);
  if (typeof value === 'number') return isFinite(value) ? plainNumber(value) : undefined;
  return typeof value === 'boolean' || isFile(value) ? value : undefined;
}

const isContainer = (value: unknown): value is object => isObject(value) && !isFile(value);

export class Nested implements Request {
  /** Lists and objects too, since they may be one field's value or hold several fields. */
  readonly #byKey = new Map<string, unknown>();
  readonly #meter = new TextMeter();
  #count = 0;

  constructor(body: object) {
    this.#gather(body, '', 1);
  }

  names(): string[] {
    return [...this.#byKey.keys()];
  }

  rowPrefix(list: string): string {
    return `${keyFor(list)}.`;
  }

  listLength(list: string): number | undefined {
    const rows = this.#byKey.get(keyFor(list));
    return Array.isArray(rows) ? rows.length : undefined;
  }

  valuesOf(name: string): readonly Posted[] {
    return [this.#byKey.get(keyFor(name))].flat().flatMap((item) => toPosted(item) ?? []);
  }

  deliver({ byName }: Receivers): void {
    for (const receiver of byName.values())
      for (const key of receiver.keys ?? [keyFor(receiver.name)])
        if (this.#byKey.has(key)) deliverValue(this.#byKey.get(key), receiver);
  }

  #gather(container: object, prefix: string, depth: number): void {
    // This also ends an object that holds itself.
    if (depth > MAX_NAME_DEPTH + 1) throw pastLimit(`${MAX_NAME_DEPTH} levels`);
    if (Array.isArray(container)) checkLimits(container.length, 0);
    const names = Object.keys(container);
    if (!names.length && depth > 1) this.#count++;
    for (const name of names) {
      const value = (container as Record<string, unknown>)[name];
      // Each name counts in full, as it would in a post.
      this.#meter.add(prefix, name, isText(value) ? value : '');
      checkLimits((this.#count += isContainer(value) ? 0 : 1), this.#meter.bytes);
      if (value === undefined) continue;
      const key = prefix + keyFor(name);
      this.#byKey.set(key, value);
      if (isContainer(value)) this.#gather(value, `${key}.`, depth + 1);
    }
  }
}

function deliverValue(value: unknown, receiver: Receiver): void {
  receiver.isSent = true;
  if (value === null) return;
  receiver.isListed = Array.isArray(value);
  for (const item of Array.isArray(value) ? (value as unknown[]) : [value]) {
    // A blank number keeps its place in a list.
    const posted = toPosted(item ?? '');
    if (posted === undefined) receiver.isMisshapen = true;
    else receiver.receive(posted);
  }
}
