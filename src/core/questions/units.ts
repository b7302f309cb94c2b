// `prefix-text` and `suffix-text`: the unit that stands beside an answer.
import type { FieldAttributes } from '../form/given-data.js';

const SIGN = /^[\s\p{Cf}]*[+\-−–‐‑－]?/u;

/** Neither case, width nor spaces tell units apart, and `m2` is how `m²` is typed. */
const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '');

function takeOff(text: string, unit: string): string {
  const wanted = fold(unit);
  // Room for spaces and direction marks, without going through a long paste.
  const longest = wanted ? Math.min(text.length, wanted.length + 8) : 0;
  for (let length = 1; length <= longest; length++) {
    if (fold(text.slice(-length)) === wanted) return text.slice(0, -length);
    const rest = text.slice(length);
    // The stop in `Rs.500` belongs to the unit, and would make the number 0.5.
    const isUnclear = /\p{L}$/u.test(wanted) && /^[.,]/.test(rest);
    if (fold(text.slice(0, length)) === wanted && !isUnclear) return rest;
  }
  return text;
}

/** A typed number without the field's own units, at whichever end they are. Any other unit stays. */
export function withoutUnit(typed: string, units: FieldAttributes): string {
  const [sign] = SIGN.exec(typed)!;
  const { prefixText = '', suffixText = '' } = units;
  return sign + [prefixText, suffixText].reduce(takeOff, typed.slice(sign.length));
}

/** An answer's text with its units, spaced as in `-£5`, `CHF 5`, `12 kg` and `5%`. */
export function withUnit(text: string, units: FieldAttributes, isNumber: boolean): string {
  const { prefixText = '', suffixText = '' } = units;
  const sign = isNumber ? SIGN.exec(text)![0] : '';
  const before = /\p{L}$/u.test(prefixText) ? `${prefixText} ` : prefixText;
  const after = /^[\p{L}\p{Sc}]/u.test(suffixText) ? ` ${suffixText}` : suffixText;
  return sign + before + text.slice(sign.length) + after;
}
