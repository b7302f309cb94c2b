import type { MessageKey } from '../locales/registry.js';
import { MAX_REPLY_BYTES, overLimit } from './limits.js';
import { readErrors, type Complaint } from './server-errors.js';
import { parseJson } from './json.js';
import { isObject, isText, own } from './values.js';

export const ACCEPT_JSON = { Accept: 'application/json' };

const STATUS_WORDING: Record<number, MessageKey> = { 413: 'tooLarge', 419: 'expired' };

/**
 * From the error pages of Django, Rails and ASP.NET, and the lines that other servers send.
 * Django translates its page, so that is known by its heading's markup too.
 */
const STALE_TOKEN =
  /CSRF verification failed|<span>\(403\)<\/span><\/h1>|InvalidAuthenticityToken|The change you wanted was rejected|AntiforgeryValidationException|^[^<]{0,80}([cx]srf|anti-?forgery)/i;

const tooLarge = (): RangeError => overLimit('The reply', '5 MB');

/** Reads a body, and stops as soon as it is over the limit. */
export function readBody({ body }: Response): Promise<string> {
  let size = 0;
  const chunks: BlobPart[] = [];
  const sink = new WritableStream<Uint8Array<ArrayBuffer>>({
    write(chunk) {
      if ((size += chunk.length) > MAX_REPLY_BYTES) throw tooLarge();
      chunks.push(chunk);
    },
  });
  return Promise.resolve(body?.pipeTo(sink)).then(() => new Blob(chunks).text());
}

/** Reads a refusal that has been received whole. `type` is its content type. */
function readRefusal(status: number, type: string | null, text: string): Complaint[] {
  if (text.length > MAX_REPLY_BYTES) throw tooLarge();
  const body = parseJson(text);
  // A crash's message is for programmers, and may quote a query.
  const isCrash = status >= 500 && ['exception', 'trace', 'stack'].some((key) => own(body, key));
  if (isCrash) return [{ wording: 'retry' }];
  const found = readErrors(body, type?.includes('problem+json'));
  const isBare = found.length === 1 && /^(Bad Request|Forbidden)$/.test(found[0]!.message ?? '');
  if (isBare || !text)
    return [
      { ...(found[0] ?? { wording: STATUS_WORDING[status] ?? 'retry' }), bareStatus: status },
    ];
  if (found.length) return found;
  const wording = !body && STALE_TOKEN.test(text) ? 'expired' : STATUS_WORDING[status];
  // An error page or a stack trace means nothing to the user, but a short plain sentence does.
  const isSentence =
    status < 500 && type?.includes('text/plain') && /^[^<{["]\S.{0,300}$/.test(text.trim());
  return [!wording && isSentence ? { message: text.trim() } : { wording: wording ?? 'retry' }];
}

/** Reads errors from data, JSON text, a sentence, a jqXHR or an `XMLHttpRequest`. */
export function readReply(reply: unknown): Complaint[] {
  if (isText(reply)) {
    if (reply.length > MAX_REPLY_BYTES) throw tooLarge();
    const parsed = parseJson(reply);
    if (isObject(parsed)) return readErrors(parsed);
    // An error page, or JSON that was cut short.
    return /^\s*(<!doctype|<html|[[{]+\s*")/i.test(reply)
      ? [{ wording: 'retry' }]
      : readErrors(reply);
  }
  if (isRequest(reply))
    return readRefusal(
      reply.status,
      reply.getResponseHeader('content-type'),
      // Asking for the text throws once the browser has parsed it.
      reply.responseType === 'json' ? JSON.stringify(reply.response) : (reply.responseText ?? ''),
    );
  return readErrors(reply);
}

export const readResponse = async (response: Response): Promise<Complaint[]> =>
  readRefusal(response.status, response.headers.get('content-type'), await readBody(response));

const isRequest = (value: unknown): value is XMLHttpRequest =>
  isObject(value) && 'getResponseHeader' in value;
