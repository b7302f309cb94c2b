import { ownFormats } from '../../locales/formats.js';
import { formatNumber } from '../../locales/wording.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];
const SYMBOLS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** The bytes in `2MB`, `1.5 MiB` or `500`. Gives nothing for other text, or for no bytes at all. */
export function parseSize(text = ''): number | undefined {
  const [, number, prefix = '', binary] =
    /^(\d+(?:\.\d+)?|\.\d+)\s*(?:([kmgt])(i)?b|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  const power = prefix ? 'kmgt'.indexOf(prefix) + 1 : 0;
  return Math.round(Number(number) * (binary ? 1024 : 1000) ** power) || undefined;
}

/** It rounds down, so that a file which is over a limit is over the limit that is said too. */
export function formatSize(bytes: number, lang: string): string {
  const power = UNITS.findLastIndex((_, index) => !index || bytes >= 1000 ** index);
  const size = bytes / 1000 ** power;
  const digits = { maximumSignificantDigits: 3, roundingMode: 'trunc' } as const;
  // `Intl` might name the unit in the language that stands in for this one's numbers.
  if (ownFormats(lang)) return `${formatNumber(size, lang, digits)} ${SYMBOLS[power]!}`;
  const unitDisplay = power ? 'short' : 'long';
  return formatNumber(size, lang, { ...digits, style: 'unit', unit: UNITS[power]!, unitDisplay });
}
