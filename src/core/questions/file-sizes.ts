import { formatNumber } from '../../locales/wording.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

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
  return formatNumber(bytes / 1000 ** power, lang, {
    style: 'unit',
    unit: UNITS[power]!,
    unitDisplay: power ? 'short' : 'long',
    maximumSignificantDigits: 3,
    roundingMode: 'trunc',
  });
}
