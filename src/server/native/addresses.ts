// What `type="email"` and `type="url"` take.

const MAILBOX = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const DOMAIN_LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;
const NOT_ASCII = /[^\0-\x7f]/;

/** Far longer than a host's name can be, and short enough to convert quickly. */
const LONGEST_HOST = 2000;

/** Firefox posts `bücher.de` as it was typed, having judged its ASCII form. */
function toAsciiDomain(domain: string): string {
  if (!NOT_ASCII.test(domain)) return domain;
  const address = `http://${domain}`;
  const isBare = domain.length < LONGEST_HOST && !/[\s/\\?#:%]/.test(domain);
  return isBare && URL.canParse(address) ? new URL(address).hostname : '';
}

export function isEmail(text: string): boolean {
  const [mailbox = '', domain = '', extra] = text.split('@', 3);
  if (extra !== undefined || !MAILBOX.test(mailbox)) return false;
  return toAsciiDomain(domain)
    .split('.')
    .every((label) => DOMAIN_LABEL.test(label));
}

/** Nothing that follows the host can make an address invalid. */
export const isUrl = (text: string): boolean => URL.canParse(text.slice(0, 4 * LONGEST_HOST));
