import { ACCEPT_JSON, readBody } from '../../core/replies.js';
import { parseJson } from '../../core/json.js';
import { isText, own } from '../../core/values.js';
import { csrfHeaders, isOwnOrigin } from '../../dom/sending/csrf.js';
import { settingOf, type Submitter } from '../../dom/sending/form-settings.js';

/** Makes the request that the browser would have made for `form`. */
export async function fetchForm(form: HTMLFormElement, submitter: Submitter): Promise<Response> {
  const url = new URL(settingOf(form, submitter, 'action'));
  const data = new FormData(form, submitter);
  // Outside multipart, a file is sent by name alone, and every line ends in CRLF.
  const pairs = [...data].map((entry) =>
    entry.map((part) => (isText(part) ? part : part.name).replace(/\r\n?|\n/g, '\r\n')),
  );
  const query = new URLSearchParams(pairs);
  const csrf = isOwnOrigin(url) ? csrfHeaders(data) : [];
  const init: RequestInit = {
    headers: { ...ACCEPT_JSON, ...Object.fromEntries(csrf) },
    // Otherwise a redirect would carry the token to another origin.
    mode: csrf.length ? 'same-origin' : 'cors',
  };
  if (settingOf(form, submitter, 'method') !== 'post') {
    url.search = `${query}`;
    return fetch(url, init);
  }
  const bodies: Record<string, BodyInit> = {
    'multipart/form-data': data,
    'text/plain': pairs.map((pair) => `${pair.join('=')}\r\n`).join(''),
  };
  const body = bodies[settingOf(form, submitter, 'enctype')] ?? query;
  return fetch(url, { ...init, method: 'post', body });
}

const hasType = ({ headers }: Response, type: string): boolean =>
  !!headers.get('content-type')?.includes(type);

/**
 * Whether a redirect has led to a page for the browser to show. A 307 or 308 passes the answers on
 * instead, so that the reply comes from another address, and `fetch` doesn't say which it followed.
 */
export async function isRedirectToPage(response: Response): Promise<boolean> {
  const { redirected, status, url } = response;
  // Only a post is answered with these.
  if (!redirected || [201, 202, 204, 400, 413, 422].includes(status)) return false;
  if (!hasType(response, 'json') || status === 406) return true;
  if (!response.ok || (await redirectIn(response.clone()))) return false;
  // A page may have a JSON form too.
  const page = await fetch(url, { headers: { Accept: 'text/html' } }).catch(() => undefined);
  return !!page?.ok && hasType(page, 'html');
}

/** Where a JSON `{ "redirect": url }` says to go. Only web addresses, so that a reply runs no script. */
export async function redirectIn(response: Response): Promise<string | undefined> {
  const target = own(parseJson(await readBody(response).catch(() => '')), 'redirect');
  const url = isText(target) && URL.canParse(target, response.url) && new URL(target, response.url);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}
