import { numberLocale } from '../locales/number-locale.js';

const DIGIT = /\p{Nd}/u;

/** Unicode lays each script's digits out from zero to nine, some sets back to back. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

export const toAsciiDigits = (text: string): string => text.replace(/[^\P{Nd}\d]/gu, digitValue);

/** Digits in threes, or in India's twos before a last three, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(\d{3}\1)*\d{3}$|^[1-9]\d?(\D)(\d\d\3)+\d{3}$/;

/** With ASCII for any script's digits, and for full-width letters and signs. */
export const toAscii = (text: string): string =>
  toAsciiDigits(text)
    // Full-width forms only: normalizing everything would turn 2² into 22.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

// Every look reads every number, and asking `Intl` is slow.
const decimalMarks = new Map([['en', '.']]);

function decimalMark(lang: string): string {
  if (!decimalMarks.has(lang))
    decimalMarks.set(
      lang,
      (1.5).toLocaleString(numberLocale(lang), { numberingSystem: 'latn' })[1]!,
    );
  return decimalMarks.get(lang)!;
}

/**
 * Reads a number as a person writes it in `lang`, and gives it as a server expects it (`1234.5`).
 * Gives `undefined` for text that is no number, or that could be two different ones.
 */
export function parseNumber(typed: string, lang: string): string | undefined {
  if (/^([1-9]\d{0,14})?$/.test(typed)) return typed || undefined;
  const mark = decimalMark(lang);
  const text = toAscii(typed.replace(/\p{Cf}/gu, ''))
    .trim()
    .replace(/[\s'’٬]/g, ' ')
    // The last of these, and the full stop, are what Japanese and Chinese keyboards give.
    .replace(/^[−–‐‑ー]/, '-')
    .replaceAll('。', '.')
    .replaceAll('،', ',')
    .replace('٫', mark);
  const [, sign, digits] = /^([+-]?) ?([\d., ]+)$/.exec(text) ?? [];
  if (!digits || !/\d/.test(digits)) return undefined;

  // A phone's keypad offers only the phone's own mark, which is safe where it can't be grouping.
  const [whole = '', fraction = '', extra] = digits.split(
    /^[\d ]*[.,]\d\d?$/.test(digits) ? /[.,]/ : mark,
  );
  if (extra !== undefined || /\D/.test(fraction)) return undefined;
  if (/\D/.test(whole)) {
    // French groups by spaces, so its `1.500` could be 1500 or 1.5.
    const foreign = /[.,]/.exec(whole)?.[0];
    const grouping = (1e6).toLocaleString(numberLocale(lang), { numberingSystem: 'latn' });
    if (!GROUPED.test(whole) || (foreign && !grouping.includes(foreign))) return undefined;
  }

  const integer = whole.replace(/\D/g, '').replace(/^0+/, '');
  const size = `${integer || 0}${fraction && `.${fraction}`}`;
  // More digits than a double can hold would be rounded without a word.
  if (plainNumber(+size) !== (fraction ? size.replace(/\.?0*$/, '') : size)) return undefined;
  return sign === '-' && +size ? sign + size : size;
}

/** Without grouping or exponent, in ASCII digits, with the decimal mark of `lang`. */
export const plainNumber = (number: number, lang = 'en'): string =>
  lang === 'en' && /^-?[\d.]+$/.test(`${number}`)
    ? `${number}`
    : number.toLocaleString(numberLocale(lang), {
        useGrouping: false,
        numberingSystem: 'latn',
        maximumSignificantDigits: 21,
      });

/** What HTML takes for a number in an attribute, such as `1.2E7` or `.5`. */
export const FLOAT = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;

/** Text in that form, as a person would write it in `lang`. Other text stays as it is. */
export function localNumber(text: string, lang: string): string {
  if (!FLOAT.test(text) || !isFinite(+text)) return text;
  const plain = /e/i.test(text) ? plainNumber(+text) : text.replace(/^(-?)\./, '$10.');
  return plain.includes('.') ? plain.replace('.', decimalMark(lang)) : plain;
}
