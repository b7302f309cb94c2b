import type { MessageKey } from '../locales/registry.js';
import { isRecord } from './json.js';
import { MAX_NAME_DEPTH } from './limits.js';
import { isBlank, isObject, isText, own, toList, toText } from './values.js';

/** Something to tell the user: a message as given, or else the key of a general one. */
export interface Complaint {
  message?: string;
  wording?: MessageKey;
  /** The field, in the sender's spelling. */
  name?: string;
  step?: string;
  /** The status of a reply that says no more than that, as some servers' do for a stale token. */
  bareStatus?: number;
}

type Entry = [key: string, value: unknown];

// A reply is a map of fields, or an envelope around such maps and lists. These keys tell which.

/** Where an envelope keeps its errors. */
const LIST = /^(((field|form|validation)_?)?errors|issues|violations|invalid.params|modelstate)$/i;
/** What an envelope says of the whole request, the most specific first. */
const NOTICES = 'detail message Message msg error_description error title';
/** The text of one error in a list, and the field that it is about. */
const MESSAGES =
  'message Message msg defaultMessage errorMessage detail description reason error title';
const LOCATORS =
  'pointer field loc instancePath propertyPath propertyName path param parameter property name';

/** Beside a message, these show that an object is one error and not a map of fields. */
const MARKS = 'code type kind path param value';

/** Each message carries its field's name, so a huge key would multiply the work. */
const MAX_NAME_LENGTH = 500;

const isFilled = (value: unknown): value is string => isText(value) && !isBlank(value);

/** The first value under one of `keys` that passes `test`. */
const valueIn = (
  record: unknown,
  keys: string,
  test = (value: unknown) => !isBlank(value),
): unknown =>
  keys
    .split(' ')
    .map((key) => (isObject(record) ? record[key] : undefined))
    .find(test);

/** Whether a part of an envelope is for programmers. A form may have a `name` or a `code` too. */
function isBookkeeping([key, value]: Entry): boolean {
  if (Array.isArray(value)) return /trace|stack/i.test(key);
  if (key === 'name') return isText(value) && /Error$|Exception$/.test(value);
  const isToken = !isText(value) || !/\s/.test(value);
  return (
    /^(status.*|exception|stack|traces?|time_?stamp|file|.*_url|(request|trace|correlation)_?id)$/i.test(
      key,
    ) ||
    (isToken && /^((error_?)?code|type|kind|path|instance|method|url)$/i.test(key))
  );
}

/** The field that one error of a list points at. */
function locate(error: Record<string, unknown>): string {
  const locator = valueIn(isRecord(error.source) ? error.source : error, LOCATORS);
  // Ajv points at the object that lacks a field.
  const segments = [...toList(locator), ...toList(own(error.params, 'missingProperty'))]
    // Standard Schema may wrap a segment as `{ key }`.
    .map((segment) => (isObject(segment) ? own(segment, 'key') : segment))
    .filter((segment) => !isObject(segment))
    .map(toText);
  // FastAPI starts with the part of the request.
  if (error.loc && /^(body|query)$/.test(segments[0]!)) segments.shift();
  return segments.join('.');
}

/** The text of an object such as Django's `{ message, code }`, as opposed to a map of fields. */
function soleMessage(node: unknown, keys: string): string | undefined {
  const message = valueIn(node, keys, isFilled) as string | undefined;
  return message && (Object.keys(node!).length === 1 || valueIn(node, MARKS)) ? message : undefined;
}

/** Finds every message in `node`, which is about the field at `path`. */
function collect(node: unknown, path = '', depth = 0): Complaint[] {
  const name = path.slice(0, MAX_NAME_LENGTH);
  const message = isFilled(node) ? node : name && soleMessage(node, 'message msg');
  if (message) return [{ name, message }];
  if (!isObject(node)) return [];
  if (depth > 2 * MAX_NAME_DEPTH) return [{ wording: 'refused' }];

  const isList = Array.isArray(node);
  return (isList ? [...node.entries()] : Object.entries(node)).flatMap(
    ([key, item]): Complaint[] => {
      if (isList && isRecord(item)) {
        const message = name
          ? soleMessage(item, 'message msg error')
          : valueIn(item, MESSAGES, isFilled);
        const step = isText(item.step) ? item.step : undefined;
        if (isText(message)) return [{ message, name: name || locate(item), step }];
      }
      // Trees such as zod's have levels that name no field.
      const isLevel = isList
        ? !isObject(item)
        : /^_?errors$/.test(`${key}`) || Array.isArray(node.errors);
      const below = name ? `${name}.${key}` : `${key}`;
      return collect(item, isLevel ? name : below, depth + 1);
    },
  );
}

/** Some servers put the envelope one level down. Others echo the answers there. */
function envelopeIn(reply: Record<string, unknown>): Record<string, unknown> {
  const hasList = (node: object): boolean => Object.keys(node).some((key) => LIST.test(key));
  const isEnvelope = (node: unknown): boolean =>
    isRecord(node) && (isFilled(node.message) || hasList(node));
  return hasList(reply)
    ? reply
    : ((valueIn(reply, 'error data', isEnvelope) ?? reply) as typeof reply);
}

/** RFC 9457. A map of fields may have a `title` or a `type` too, but holds sentences. */
const looksLikeProblem = (body: Record<string, unknown>): boolean =>
  !!valueIn(body, 'title detail', isFilled) &&
  (typeof body.status === 'number' || /^(\w+:|\/)\S+$/.test(isText(body.type) ? body.type : ''));

function readShape(reply: unknown, isDeclaredProblem: boolean): Complaint[] {
  if (!isRecord(reply)) return collect(reply);
  const isProblem = isDeclaredProblem || looksLikeProblem(reply);
  const body = isProblem ? reply : envelopeIn(reply);
  const entries = Object.entries(body);
  // An exception may have no message.
  const hasNotice = !!valueIn(body, NOTICES, isFilled) || body.message === '';
  const asFields = (fields: Entry[]): Complaint[] =>
    fields.flatMap(([key, value]) => collect(value, key === 'error' ? '' : key));

  // `details` and `detail` are fields, unless what is around them or in them says otherwise.
  const isList = ([key, value]: Entry): boolean =>
    LIST.test(key) ||
    (/^details?$/.test(key) &&
      isObject(value) &&
      (hasNotice || !!valueIn(value[0], 'path loc field')));
  const lists = entries.filter(isList);
  const listed = lists.flatMap(([, value]) => collect(value));
  // The RFC has a client ignore the members that it doesn't know.
  if (isProblem) return listed.length ? listed : collect(valueIn(body, NOTICES, isFilled));
  const rest = entries.filter((entry) => !isList(entry));
  if (listed.length) {
    // The envelope's own text only sums the list up, but other lists of messages are news.
    const others = rest.filter(
      (entry) => Array.isArray(entry[1]) && isText(entry[1][0]) && !isBookkeeping(entry),
    );
    const tree = Array.isArray(body.errors) ? collect(body.properties) : [];
    return [...listed, ...asFields(others), ...tree];
  }
  if (!hasNotice && !lists.length && !/^(error|fail)/.test(toText(valueIn(body, 'status', isText))))
    return asFields(rest);
  if (valueIn(body, 'field param', isFilled)) return collect([body]);

  const isNotice = ([key]: Entry): boolean => NOTICES.split(' ').includes(key);
  const fields = asFields(rest.filter((entry) => !isNotice(entry) && !isBookkeeping(entry)));
  // Among fields, `message` and `title` may be fields too.
  if (fields.length || ('title' in body && entries.length === 1))
    return [...fields, ...asFields(rest.filter(isNotice))];
  return collect(valueIn(body, NOTICES));
}

const TOKEN = /[cx]srf|anti-?forgery|authenticity.?token/i;

/** Whether it tells of a stale CSRF token, in words that give the user nothing to do. */
const isAboutToken = ({ name, message = '' }: Complaint): boolean => TOKEN.test(name || message);

/** Rails names the fault only in development. In production, this is all that it says of one. */
const isRailsRejection = (reply: unknown): boolean =>
  isRecord(reply) &&
  (isText(reply.exception)
    ? TOKEN.test(reply.exception)
    : Object.keys(reply).join() === 'status,error' && /^Unprocessable/.test(toText(reply.error)));

/**
 * Reads the errors out of a parsed reply, in any of the shapes that server frameworks send.
 * `isProblem` says that its content type is that of RFC 9457.
 */
export const readErrors = (reply: unknown, isProblem = false): Complaint[] =>
  isRailsRejection(reply)
    ? [{ wording: 'expired' }]
    : readShape(reply, isProblem).map((complaint) =>
        isAboutToken(complaint) ? { wording: 'expired' } : complaint,
      );
