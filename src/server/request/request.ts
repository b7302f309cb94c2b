// A request, whichever form it has come in.
import { MAX_REQUEST_BYTES, MAX_REQUEST_ENTRIES, overLimit } from '../../core/limits.js';
import type { NameStyle } from '../../core/questions/saved-rows.js';
import { isObject } from '../../core/values.js';

/** One value under a name. Only JSON has booleans. */
export type Posted = string | File | boolean;

/** What takes the values that are posted under one of the form's names. */
export interface Receiver {
  readonly name: string;
  /** Where in `value` its controls' answers are, if its name doesn't tell. */
  readonly keys: string[] | undefined;
  /** It has come, though perhaps with no value. */
  isSent: boolean;
  /** It has come as a list, which may have one item or none. */
  isListed: boolean;
  /** It has come as something that no control posts, such as an object. */
  isMisshapen: boolean;
  receive(value: Posted): void;
}

/** All of a form's receivers. */
export interface Receivers {
  readonly byName: ReadonlyMap<string, Receiver>;
  /** By the name without a closing `[]`. */
  readonly byStem: ReadonlyMap<string, Receiver>;
}

export interface Request {
  /** All that it has, in its own spelling. */
  names(): string[];
  /** What the names in the rows of a repeat begin with, up to the index. */
  rowPrefix(list: string, style: NameStyle): string;
  /** How many rows it gives a repeat, if it gives them as one list. */
  listLength(list: string): number | undefined;
  valuesOf(name: string): readonly Posted[];
  deliver(receivers: Receivers): void;
}

/** A request that is refused as a whole. */
export class BadRequest extends Error {}

export const pastLimit = (limit: string): BadRequest =>
  new BadRequest(`${overLimit('The request', limit).message}.`);

export function checkLimits(entries: number, bytes: number): void {
  if (entries > MAX_REQUEST_ENTRIES) throw pastLimit('50,000 entries');
  if (bytes > MAX_REQUEST_BYTES) throw pastLimit('10 MB of text');
}

/** By its members, as a framework may have a `File` of its own. Parsed JSON has no function. */
export const isFile = (value: unknown): value is File =>
  isObject(value) && typeof value.arrayBuffer === 'function' && typeof value.name === 'string';

/** An empty file input posts a file with no name, to which some parsers give one. */
export const isNoFile = ({ name, size }: File): boolean =>
  !name || (!size && /^(blob|undefined)$/.test(name));

/** A line break is posted as two characters, and was one in its box. */
export const withPlainBreaks = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
