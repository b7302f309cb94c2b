// `URLSearchParams` alone would take a third of a request's time, so it gets only what is broken.
import { Entries } from './entries.js';
import { checkLimits, withPlainBreaks } from './request.js';

function decodeEscapes(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return new URLSearchParams(`=${text}`).get('')!;
  }
}

const decode = (text: string): string =>
  text.includes('%') ? withPlainBreaks(decodeEscapes(text)) : text;

/** It stops as soon as there are too many entries. */
export function parseUrlEncoded(body: string): Entries {
  const text = withPlainBreaks(body).replaceAll('+', ' ');
  const names: string[] = [];
  const values: string[] = [];
  let sign = -1;
  for (let start = text.startsWith('?') ? 1 : 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    // It is kept while it lies ahead, or entries with no sign would each search to the end.
    if (sign < start) sign = text.indexOf('=', start);
    if (sign < 0) sign = text.length;
    checkLimits(names.push(decode(text.slice(start, Math.min(sign, end)))), 0);
    values.push(decode(text.slice(sign + 1, end)));
  }
  return new Entries(names, values);
}
