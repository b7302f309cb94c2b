import { MAX_REQUEST_ENTRIES } from '../../core/limits.js';
import { isFunction, isObject, isText } from '../../core/values.js';
import { byteLength, TextMeter } from '../text-size.js';
import { Entries } from './entries.js';
import { Nested } from './nested.js';
import {
  BadRequest,
  checkLimits,
  isFile,
  withPlainBreaks,
  type Posted,
  type Request,
} from './request.js';

interface Pairs {
  forEach(visit: (value: unknown, name: string) => void): void;
}

function fromPairs(pairs: Pairs, meter?: TextMeter): Request {
  const names: string[] = [];
  const values: Posted[] = [];
  pairs.forEach((value, name) => {
    const posted = isFile(value) ? value : withPlainBreaks(String(value));
    meter?.add(name, isText(posted) ? posted : posted.name);
    checkLimits(names.push(name), meter?.bytes ?? 0);
    values.push(posted);
  });
  return new Entries(names, values);
}

/** It stops counting once it is past the limit. */
function countEntries(text: string): number {
  const entry = /[^&]+/g;
  let count = 0;
  while (count <= MAX_REQUEST_ENTRIES && entry.test(text)) count++;
  return count;
}

function fromText(text: string): Request {
  // Before it is parsed. A short text can be past neither limit.
  if (text.length > MAX_REQUEST_ENTRIES) {
    checkLimits(0, text.length);
    checkLimits(countEntries(text), byteLength(text));
  }
  return fromPairs(new URLSearchParams(text));
}

const isRecord = (body: object): boolean =>
  Object.prototype.toString.call(body) === '[object Object]';

/** Throws a `BadRequest` past a limit, and for what is no body. */
export function readRequest(body: unknown): Request {
  // Express gives no body for an empty post.
  if (isText(body) || body == null) return fromText(body ?? '');
  // By its members, as a framework may have a `FormData` of its own.
  if (isObject(body) && isFunction(body.getAll) && isFunction(body.forEach))
    return fromPairs(body as unknown as Pairs, new TextMeter());
  if (isObject(body) && isRecord(body)) return new Nested(body);
  throw new BadRequest('The request has to be form data, URL-encoded text or an object.');
}
