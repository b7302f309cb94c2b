import { ACCEPT_JSON, readBody } from '../core/replies.js';
import { isText, own, parseJson } from '../core/values.js';
import { formMember, type Submitter } from './form-gate.js';

const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;

const cookie = (name: string): string | undefined =>
  new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1];

/** The conventions of Rails and Laravel, Spring, Django, and Angular. */
function csrfHeaders(): [string, string][] {
  const xsrf = cookie('XSRF-TOKEN');
  const headers = [
    ['X-CSRF-Token', meta('csrf-token')],
    [meta('_csrf_header') ?? 'X-CSRF-TOKEN', meta('_csrf')],
    ['X-CSRFToken', cookie('csrftoken')],
    // Unlike `decodeURIComponent`, this doesn't throw on a stray percent sign.
    ['X-XSRF-TOKEN', xsrf && new URLSearchParams(`=${xsrf.replaceAll('+', '%2B')}`).get('')],
  ];
  return headers.filter((header): header is [string, string] => !!header[1]);
}

/** The request that the browser would have made for `form`. */
export function requestFor(form: HTMLFormElement, submitter: Submitter): Request {
  const url = new URL(
    submitter?.hasAttribute('formaction') ? submitter.formAction : formMember(form, 'action'),
  );
  const method = submitter?.formMethod || formMember(form, 'method');
  const encoding = submitter?.formEnctype || formMember(form, 'enctype');
  const data = new FormData(form, submitter);
  // Outside multipart, a file is sent by name alone, and every line ends in CRLF.
  const pairs = [...data].map((entry) =>
    entry.map((part) => (isText(part) ? part : part.name).replace(/\r\n?|\n/g, '\r\n')),
  );
  const query = new URLSearchParams(pairs);
  const csrf = url.origin === location.origin ? csrfHeaders() : [];
  const init: RequestInit = {
    headers: { ...ACCEPT_JSON, ...Object.fromEntries(csrf) },
    // Otherwise a redirect would carry the token to another origin.
    mode: csrf.length ? 'same-origin' : 'cors',
  };
  if (method !== 'post') {
    url.search = query.toString();
    return new Request(url, init);
  }
  const plain = (): string => pairs.map((pair) => `${pair.join('=')}\r\n`).join('');
  const body =
    encoding === 'multipart/form-data' ? data : encoding === 'text/plain' ? plain() : query;
  return new Request(url, { ...init, method, body });
}

/** Where a JSON `{ "redirect": url }` says to go. Only web addresses, so that a reply runs no script. */
export async function redirectIn(response: Response): Promise<string | undefined> {
  const target = own(parseJson(await readBody(response).catch(() => '')), 'redirect');
  const url = isText(target) && URL.canParse(target, response.url) && new URL(target, response.url);
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}
