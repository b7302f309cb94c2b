// What `type="email"` and `type="url"` take.

import { matchesPattern } from './patterns.js';

const LABEL = '(?!-)[a-zA-Z\\d-]{1,63}(?<!-)';
const EMAIL = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`);
const NOT_ASCII = /[^\0-\x7f]/;

/** Far longer than a host's name can be, and short enough to convert quickly. */
const LONGEST_HOST = 2000;

/** Firefox posts `bücher.de` as it was typed, having judged its ASCII form. */
function toAsciiDomain(domain: string): string {
  const address = `http://${domain}`;
  const isBare = domain.length < LONGEST_HOST && !/[\s/\\?#:%]/.test(domain);
  return isBare && URL.canParse(address) ? new URL(address).hostname : '';
}

export function isEmail(text: string): boolean {
  if (matchesPattern(EMAIL, text)) return true;
  const start = text.indexOf('@') + 1;
  const domain = text.slice(start);
  const isForeign = NOT_ASCII.test(domain) && !domain.includes('@');
  return isForeign && matchesPattern(EMAIL, text.slice(0, start) + toAsciiDomain(domain));
}

/** Nothing that follows the host can make an address invalid. */
export const isUrl = (text: string): boolean => URL.canParse(text.slice(0, 4 * LONGEST_HOST));
