import { parseJson } from '../json.js';
import { readReply } from '../replies.js';
import { readErrors, type Complaint } from '../server-errors.js';
import { isBlank, isText, own } from '../values.js';

/** As much of an `XMLHttpRequest` as is read. */
export type UploadReply = Pick<XMLHttpRequest, 'status' | 'responseText' | 'getResponseHeader'>;

function idIn(text: string, id: unknown): string | undefined {
  if (isText(id)) return isBlank(id) ? undefined : id;
  if (typeof id !== 'number') return undefined;
  // A 64-bit id has more digits than a number keeps.
  const written = [...text.matchAll(/"id"\s*:\s*(\d+)/g)].map((match) => match[1]);
  return written.find((digits) => Number(digits) === id) ?? `${id}`;
}

/** Gives the file's id, or else what the server has against it, which may be nothing in words. */
export function readUploadReply(reply: UploadReply): string | Complaint[] {
  const { status, responseText } = reply;
  if (status < 200 || status > 299) return readReply(reply);
  const body = parseJson(responseText);
  // The rest of such a reply, or a login page, is not written for this place.
  const errors = own(body, 'errors') ?? own(body, 'error');
  return idIn(responseText, own(body, 'id')) ?? readErrors({ errors });
}
