// What `type="email"` and `type="url"` take.

import { matchesPattern } from './patterns.js';

const LABEL = '(?!-)[a-zA-Z\\d-]{1,63}(?<!-)';
const EMAIL = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`);
const NOT_ASCII = /[^\0-\x7f]/;

/** Far longer than a host's name can be, and short enough to convert quickly. */
const LONGEST_HOST = 2000;

/** Node 20's `URL.canParse` misreads `ü` and its like once it has been called often. */
function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** Firefox posts `bücher.de` as it was typed, having judged its ASCII form. */
function toAsciiDomain(domain: string): string {
  const isBare = domain.length < LONGEST_HOST && !/[\s/\\?#:%]/.test(domain);
  // One more label, as a host that ends in a number would be read as an IP address.
  return (isBare && parseUrl(`http://${domain}.a`)?.hostname.slice(0, -2)) || '';
}

export function isEmail(text: string): boolean {
  if (matchesPattern(EMAIL, text)) return true;
  const start = text.indexOf('@') + 1;
  const domain = text.slice(start);
  const isForeign = NOT_ASCII.test(domain) && !domain.includes('@');
  return isForeign && matchesPattern(EMAIL, text.slice(0, start) + toAsciiDomain(domain));
}

export function isUrl(text: string): boolean {
  // Nothing that follows the host can make an address invalid.
  const start = text.slice(0, 4 * LONGEST_HOST);
  // Chromium lets these pass in a host.
  const isWeb = /^(https?|wss?|ftp):/i.test(start);
  return !!parseUrl(isWeb ? start.replace(/ |%20|xn--/gi, '_') : start);
}
