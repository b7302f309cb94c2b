// A regular expression of SurveyJS's is looked for anywhere in the text, and read with no flags.
// A `pattern` has to match the whole text, and is read with the stricter `v` flag.
import { wholePattern } from '../../../core/pattern.js';

const ESCAPE = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<\w+>|[^])`;
const PIECE = new RegExp(
  String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\(\?(?:<\w+>|<?[=!]|:)|\{\d+(?:,\d*)?\}|[^]`,
  'gu',
);
const IN_CLASS = new RegExp(`(${ESCAPE}|[^])(?:-(${ESCAPE}|[^]))?`, 'gu');
const SET = /^\\[dws]$/i;

/** One character or escape. With no flags, a backslash that means nothing is ignored. */
function plain(piece: string, needsEscape: RegExp): string {
  if (/^\\(?:[dwsDWSbBfnrtv\d]|.{2,})$/u.test(piece)) return piece;
  const sign = piece.replace(/^\\(?=[^])/, '');
  return needsEscape.test(sign) ? `\\${sign}` : sign;
}

const otherCase = (text: string): string =>
  text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();

const isLetter = (piece = ''): boolean =>
  /^\p{L}$/u.test(piece) && otherCase(piece).length === 1 && otherCase(piece) !== piece;

function characterClass(piece: string, ignoresCase: boolean): string {
  const [, negation, inside] = /^\[(\^?)([^]*)\]$/.exec(piece)!;
  const member = (sign: string): string => plain(sign, /[()[\]{}/\\|^&-]/);
  const members = Array.from(inside.matchAll(IN_CLASS), ([, from, to]) => {
    if (to === undefined)
      return member(from) + (ignoresCase && isLetter(from) ? otherCase(from) : '');
    // Beside a set such as `\w`, a hyphen is only a hyphen.
    if (SET.test(from) || SET.test(to)) return `${member(from)}\\-${member(to)}`;
    const twin =
      ignoresCase && isLetter(from) && isLetter(to) ? `${otherCase(from)}-${otherCase(to)}` : '';
    return `${member(from)}-${member(to)}${twin}`;
  });
  // A doubled sign such as `!!` is reserved.
  return `[${negation}${members.filter((it, at) => it !== members[at - 1]).join('')}]`;
}

function strictPiece(piece: string, ignoresCase: boolean): string {
  if (/^\[[^]/.test(piece)) return characterClass(piece, ignoresCase);
  if (piece[0] === '\\') return plain(piece, /[\^$\\.*+?()[\]{}|/]/);
  if (/^[{}\]]$/.test(piece)) return `\\${piece}`;
  return ignoresCase && isLetter(piece) ? `[${piece}${otherCase(piece)}]` : piece;
}

/** The pieces of each top-level alternative. */
function alternativesOf(pieces: string[]): string[][] {
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const piece of pieces) {
    depth += piece[0] === '(' ? 1 : piece === ')' ? -1 : 0;
    if (piece === '|' && !depth) alternatives.push([]);
    else alternatives.at(-1)!.push(piece);
  }
  return alternatives;
}

/** Gives nothing if either reading fails. */
export function asPattern(
  regex: string,
  ignoresCase: boolean,
  hasLines: boolean,
): string | undefined {
  const anything = hasLines ? '[\\s\\S]*' : '.*';
  const pieces = (regex.match(PIECE) ?? []).map((piece) => strictPiece(piece, ignoresCase));
  const pattern = alternativesOf(pieces)
    .map((inner) => {
      const [isAtStart, isAtEnd] = [inner[0] === '^', inner.at(-1) === '$'];
      const middle = inner.slice(+isAtStart, inner.length - +isAtEnd).join('');
      return (isAtStart ? '' : anything) + middle + (isAtEnd ? '' : anything);
    })
    .join('|');
  try {
    new RegExp(regex);
    wholePattern(pattern);
    return pattern;
  } catch {
    return undefined;
  }
}

const MASK_SIGNS: Record<string, string> = { 9: '\\d', a: '[a-zA-Z]', '#': '[a-zA-Z\\d]' };

/** For a mask such as `(999) 999`. SurveyJS stores its punctuation only if it is told to. */
export function maskAsPattern(mask: string, keepsSigns: boolean): string {
  const runs = Array.from(mask.matchAll(/([9a#])\1*|\\?[^]/gu), ([run, sign]) => {
    if (sign) return MASK_SIGNS[sign] + (run.length > 1 ? `{${run.length}}` : '');
    const isStored = keepsSigns || /^[\\\p{L}\d]/u.test(run);
    return isStored ? run.replace(/^\\(?=[^])/, '').replace(/[\^$\\.*+?()[\]{}|/]/, '\\$&') : '';
  });
  return runs.join('');
}
