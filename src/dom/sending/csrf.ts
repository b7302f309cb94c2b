// The page's CSRF tokens, which go to its own origin and to no other.

const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;

const cookie = (name: string): string | undefined =>
  new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1];

/** The conventions of Rails and Laravel, Spring, Django, and Angular. */
export function csrfHeaders(data: FormData): [string, string][] {
  const xsrf = cookie('XSRF-TOKEN');
  const spring = meta('_csrf');
  // In lower case, so that a page with both tags sends one token and not two joined.
  const springHeader = meta('_csrf_header')?.toLowerCase();
  // Unlike `decodeURIComponent`, this doesn't throw on a stray percent sign.
  const decoded =
    xsrf && new URLSearchParams(`=${xsrf.replace(/[+&]/g, encodeURIComponent)}`).get('');
  // Spring reads this header first, and wants the page's masked token there, not the cookie's.
  const xsrfToken = spring && !springHeader ? xsrf && spring : !data.get('_csrf') && decoded;
  const headers = [
    ['x-csrf-token', meta('csrf-token')],
    ['x-csrftoken', cookie('csrftoken')],
    ['x-xsrf-token', xsrfToken],
    [springHeader || 'x-csrf-token', spring],
  ];
  return headers.filter((header): header is [string, string] => !!header[1]);
}

/** A sandboxed page has no origin, and throws if asked for its cookies. */
export const isOwnOrigin = (url: URL): boolean =>
  url.origin === location.origin && origin !== 'null';
