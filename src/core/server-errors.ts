import type { MessageKey } from '../locales/registry.js';
import { MAX_NAME_DEPTH } from './limits.js';
import { isBlank, isObject, isText, own, toList, toText } from './values.js';

/** Something to tell the user: a message as given, or else the key of a general one. */
export interface Complaint {
  message?: string;
  wording?: MessageKey;
  /** The field, in the sender's spelling. */
  name?: string;
  step?: string;
}

const LISTS = 'errors fieldErrors formErrors issues violations invalid-params ModelState details';
const MESSAGES = 'message msg defaultMessage detail reason error title';
const NOTICES = 'detail message msg error title';
const LOCATORS = 'pointer field loc instancePath propertyPath path param parameter property name';

/** Keys that describe the reply itself, not a field. */
const BOOKKEEPING =
  /^(status|statusCode|code|type|kind|name|path|param|value|location|properties|instance|timestamp|success|ok|exception|file|trace|stack|(request|trace|correlation)_?id)$/i;

const valuesOf = (record: unknown, keys: string): unknown[] =>
  keys
    .split(' ')
    .map((key) => own(record, key))
    .filter((value) => !isBlank(value));

/** The field that one entry of an error list points at. */
function locate(entry: Record<string, unknown>): string {
  const [locator] = valuesOf(entry.source ?? entry, LOCATORS);
  return (
    toList(locator)
      // Standard Schema may wrap a segment as `{ key }`.
      .map((segment) => (isObject(segment) ? own(segment, 'key') : segment))
      // FastAPI starts with the part of the request.
      .filter((segment, index) => !isObject(segment) && (index || locator !== entry.loc))
      .map(toText)
      .join('.')
  );
}

function collect(
  node: unknown,
  path: string[],
  found: Complaint[],
  depth = 0,
  listed = false,
): void {
  const name = path.join('.');
  if (isText(node) && !isBlank(node)) found.push({ name, message: node });
  if (!isObject(node)) return;
  if (depth > 2 * MAX_NAME_DEPTH) return void found.push({ wording: 'refused' });

  if (Array.isArray(node)) {
    node.forEach((item: unknown, index) => {
      const [message] = valuesOf(item, MESSAGES).filter(isText);
      if (message && !name) {
        const entry = item as Record<string, unknown>;
        found.push({
          message,
          name: locate(entry),
          step: isText(entry.step) ? entry.step : undefined,
        });
      } else {
        const isRow = isObject(item) && !soleMessage(item, true);
        collect(item, isRow ? [...path, `${index}`] : path, found, depth + 1, true);
      }
    });
    return;
  }

  const message = name && soleMessage(node, listed);
  if (message) found.push({ name, message });
  else
    for (const [key, item] of Object.entries(node)) collect(item, [...path, key], found, depth + 1);
}

/** The text of an object such as Django's `{ message, code }`, as opposed to a map of fields. */
function soleMessage(node: Record<string, unknown>, listed: boolean): string | undefined {
  const [key, ...others] = Object.keys(node).filter((key) => !BOOKKEEPING.test(key));
  const isMessage = key === 'message' || key === 'msg' || (listed && key === 'error');
  const message = isMessage && !others.length && node[key];
  return isText(message) ? message : undefined;
}

/** Reads the errors out of a parsed reply, in any of the shapes that server frameworks send. */
export function readErrors(reply: unknown): Complaint[] {
  const found: Complaint[] = [];
  if (!isObject(reply) || Array.isArray(reply)) {
    collect(reply, [], found);
    return found;
  }

  // Some servers put the whole reply one level down.
  const wrapped = valuesOf(reply, 'error data').find(
    (inner) =>
      isObject(inner) && !Array.isArray(inner) && valuesOf(inner, `${LISTS} message`).length,
  );
  const body = (wrapped ?? reply) as Record<string, unknown>;
  const notices = NOTICES.split(' ');
  const lists = LISTS.split(' ');

  // Beside other fields, `details` is more likely a field than a list of errors.
  const hasNotice = valuesOf(body, NOTICES).some(isText);
  const listKeys = lists.filter((key) => key in body && (key !== 'details' || hasNotice));
  for (const key of listKeys) collect(body[key], [], found);
  if (Array.isArray(body.detail) && isObject(body.detail[0])) collect(body.detail, [], found);
  if (found.length) return found;

  const isNotice = hasNotice || listKeys.length > 0;
  const fields = Object.entries(body).filter(
    ([key, value]) =>
      !isNotice ||
      !(
        notices.includes(key) ||
        listKeys.includes(key) ||
        (BOOKKEEPING.test(key) && (!Array.isArray(value) || key === 'trace'))
      ),
  );
  for (const [key, value] of fields) collect(value, key === 'error' ? [] : [key], found);
  if (!isNotice) return found;

  // Among fields, `message` and `title` may be fields too. Alone, the most specific is the notice.
  const present = notices.filter((key) => !isBlank(body[key]));
  const amongFields = found.length > 0;
  for (const key of amongFields ? present : present.slice(0, 1)) {
    const isField = amongFields || (key === 'title' && Object.keys(body).length === 1);
    collect(body[key], isField ? [key] : [], found);
  }
  return found;
}
