// The user's calendar day, for `today()` and `age()`.
import { isRealDate, toIso } from '../core/questions/date-entry.js';
import { isText } from '../core/values.js';
import { BadRequest } from './request/request.js';

const quoted = (given: unknown): string => (isText(given) ? `"${given.slice(0, 80)}"` : 'given');

/** Making one is slow, and most servers ask for the same zone each time. */
let last: { timeZone: string; format: Intl.DateTimeFormat } | undefined;

function formatFor(timeZone: string): Intl.DateTimeFormat {
  try {
    if (last?.timeZone !== timeZone)
      last = { timeZone, format: new Intl.DateTimeFormat('en-US', { timeZone }) };
    return last.format;
  } catch {
    throw new BadRequest(
      `The time zone ${quoted(timeZone)} is unknown. Use one like Europe/Paris.`,
    );
  }
}

function dayAt(moment: Date, format: Intl.DateTimeFormat | undefined): string {
  if (!format) return toIso(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());
  const parts = format.formatToParts(moment);
  const part = (wanted: string): number => +parts.find(({ type }) => type === wanted)!.value;
  return toIso(part('year'), part('month'), part('day'));
}

/**
 * Gives a function that gives `YYYY-MM-DD`, the same throughout one request. Both arguments may
 * come from a request, so a bad one throws a `BadRequest`.
 */
export function dayOf(
  today: string | Date | undefined,
  timeZone: string | undefined,
): () => string {
  const format = timeZone ? formatFor(timeZone) : undefined;
  if (isText(today) && isRealDate(today)) return () => today;
  if (today && !(today instanceof Date && isFinite(+today)))
    throw new BadRequest(`The day ${quoted(today)} is no date. Write it as YYYY-MM-DD.`);
  let day: string | undefined;
  return () => (day ??= dayAt(today instanceof Date ? today : new Date(), format));
}
