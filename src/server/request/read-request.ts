import { MAX_REQUEST_BYTES } from '../../core/limits.js';
import { isFunction, isObject, isText } from '../../core/values.js';
import { isLongerThan, TextMeter } from '../text-size.js';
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
import { parseUrlEncoded } from './url-encoded.js';

interface Pairs {
  forEach(visit: (value: unknown, name: string) => void): void;
}

function fromPairs(pairs: Pairs): Request {
  const meter = new TextMeter();
  const names: string[] = [];
  const values: Posted[] = [];
  pairs.forEach((value, name) => {
    const posted = isFile(value) ? value : withPlainBreaks(String(value));
    meter.add(name, isText(posted) ? posted : posted.name);
    checkLimits(names.push(name), meter.bytes);
    values.push(posted);
  });
  return new Entries(names, values);
}

function fromText(text: string): Request {
  if (isLongerThan(text, MAX_REQUEST_BYTES)) checkLimits(0, Infinity);
  return parseUrlEncoded(text);
}

const isPlainObject = (body: object): boolean =>
  Object.prototype.toString.call(body) === '[object Object]';

/** Throws a `BadRequest` past a limit, and for what is no body. */
export function readRequest(body: unknown): Request {
  // Express gives no body for an empty post.
  if (isText(body) || body == null) return fromText(body ?? '');
  // By its members, as a framework may have a `FormData` of its own.
  if (isObject(body) && isFunction(body.getAll) && isFunction(body.forEach))
    return fromPairs(body as unknown as Pairs);
  if (isObject(body) && isPlainObject(body)) return new Nested(body);
  throw new BadRequest('The request has to be form data, URL-encoded text or an object.');
}
