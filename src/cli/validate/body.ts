// Reads a request's text. What can't be read throws a `BadRequest`.
import { isRecord } from '../../core/json.js';
import { MAX_REQUEST_BYTES } from '../../core/limits.js';
import type { Answers } from '../../core/values.js';
import { BadRequest, pastLimit } from '../../server/request/request.js';
import { isLongerThan } from '../../server/text-size.js';
import { decodeText } from '../read-file.js';
import { TOO_LONG, type Input } from './input.js';

export type Body = string | Answers;

/** URL-encoding escapes each of these, so no post begins with one. */
const JSON_START = /^\s*[{["]/;

function withoutLastBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  return text.slice(0, end);
}

export function textOf(input: Input): string {
  const text = input === TOO_LONG ? undefined : withoutLastBreaks(decodeText(input));
  if (text === undefined || isLongerThan(text, MAX_REQUEST_BYTES)) throw pastLimit('10 MB of text');
  return text;
}

/** `subject` begins the message. */
export function parseObject(text: string, subject: string): Answers {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (fault) {
    throw new BadRequest(`${subject} is not valid JSON: ${(fault as Error).message}.`);
  }
  if (!isRecord(parsed)) throw new BadRequest(`${subject} has to be a JSON object.`);
  return parsed;
}

export function parseBody(text: string): Body {
  if (JSON_START.test(text)) return parseObject(text, 'The request');
  // Several bodies, or JSON under a comment, would otherwise pass for a post of odd names.
  if (withoutLastBreaks(text).includes('\n'))
    throw new BadRequest('The request is not JSON, and has a line break that is not URL-encoded.');
  return withoutLastBreaks(text);
}
