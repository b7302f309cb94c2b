// What a file field says of its list.
import { say } from '../../core/form/wording.js';
import type { Attachments } from './attachments.js';
import type { Entry } from './entries.js';

/** Somebody may drop a thousand files by mistake. */
const MOST_REFUSALS = 10;

export function refusalTexts(field: Attachments): string[] {
  const { refusals } = field;
  const texts = refusals.slice(0, MOST_REFUSALS).flatMap((word) => word() ?? []);
  const n = refusals.length - MOST_REFUSALS;
  return n > 0 ? [...texts, say(field, 'filesRefused', { n })] : texts;
}

/** Why an upload has failed, in the server's words if it has any. */
export function failureText(field: Attachments, { failure = [] }: Entry): string {
  const texts = failure.map(({ message, wording }) => message ?? say(field, wording ?? 'retry'));
  return [...new Set(texts)].join(' ') || say(field, 'retry');
}

/** All that has come of one pick, to be read out at once. */
export function pickText(field: Attachments, added: Entry[]): string {
  const [first, second] = added;
  const news = second
    ? say(field, 'filesAdded', { n: added.length })
    : first && say(field, 'added', { label: first.name });
  const uploading = first && field.data.upload && say(field, 'uploading');
  return [news, uploading, ...refusalTexts(field)].filter(Boolean).join(' ');
}

/** Each failure is announced, but success only once every file has arrived. */
export function endText(field: Attachments, entry: Entry): string | undefined {
  if (entry.failure)
    return say(field, 'labelled', { label: entry.name, message: failureText(field, entry) });
  return field.entries.every(({ id }) => id) ? say(field, 'uploaded') : undefined;
}
