// `<% … %>` and `<?php … ?>`, as in ERB, EJS and PHP, and the `${…}` of Java's templates.
import { CLOSE, COMMENT, ELSE, MARKUP, OPEN, printed, type Meaning, type Reader } from './part.js';

const STRINGS = /"(?:\\.|[^\\"\n]){0,2000}"|'(?:\\.|[^\\'\n]){0,2000}'/g;
const COMMENTS = /\/\*[^]*?(\*\/|$)|(\/\/|#(?!\{)).*/g;

const BRANCH = /^((else|elsif|elseif|when|in|rescue|ensure)\b|(case\b.*|default\s*):$)/i;
const END = /^end(if|for|foreach|while|switch)?\b/i;
const RUBY_OPENER = /^(if|unless|case|while|until|for|begin)\b/;
/** JavaScript has the same words. */
const WHOLE_STATEMENT = /\bend$|^\w+\s*\([^]*[;}]$/;
const PRINTS = /\b(echo|printf?|include|require|render|concat|yield)/i;
/** A call whose result isn't used is there to print. */
const BARE_CALL =
  /(^|[;{})])\s*(?!(if|else\w*|for\w*|while|switch|catch|function|unset)\b)[\w$][\w$>:\\-]{0,100}\(/i;

function blocksByBraces(code: string): Meaning | undefined {
  let closes = 0;
  let opens = 0;
  for (const [brace] of code.matchAll(/[{}]/g)) {
    if (brace === '{') opens++;
    else if (opens) opens--;
    else closes++;
  }
  return closes || opens ? { closes, opens } : undefined;
}

function blocksByWords(code: string, isPhp: boolean): Meaning {
  const last =
    code
      .split(/[;\n]/)
      .findLast((statement) => statement.trim())
      ?.trim() ?? '';
  const has = (word: RegExp): boolean => word.test(code) || word.test(last);
  if (has(BRANCH) && !/^switch/i.test(code)) return ELSE;
  if (END.test(code) || (isPhp && END.test(last))) return CLOSE;
  const isRubyBlock = !isPhp && has(RUBY_OPENER) && !WHOLE_STATEMENT.test(code);
  return isRubyBlock || /(:|\bdo( *\|[^|]*\|)?)$/.test(code) ? OPEN : {};
}

function meaningOf(written: string, isPrinted: boolean, isPhp: boolean): Meaning {
  const code = written.replace(STRINGS, '""').replace(COMMENTS, '').trim();
  if (!code) return COMMENT;
  const blocks = blocksByBraces(code) ?? blocksByWords(code, isPhp);
  if (isPrinted || /^(echo|_e)\b/.test(code)) return { ...blocks, ...printed(written) };
  return PRINTS.test(code) || BARE_CALL.test(code) ? { ...blocks, ...MARKUP } : blocks;
}

export const readPercent: Reader = (source, at) => {
  const [opening, sign] = source.match(/<%(--|#|==?|[-_:]?)/y, at) ?? [];
  const end = opening && source.after(sign === '--' ? '--%>' : '%>', at + 2);
  if (!end) return undefined;
  if (sign === '--' || sign === '#') return { end, ...COMMENT };
  const code = source.text.slice(at + opening.length, end - 2).replace(/[-_]$/, '');
  // `<%-` prints in EJS, and only trims in ERB.
  const isStatement = sign === '-' && /^\s*(if|unless|els|end|when|case|#)/.test(code);
  return { end, ...meaningOf(code, /[-=:]/.test(sign!) && !isStatement, false) };
};

export const readPhp: Reader = (source, at) => {
  const [opening] = source.match(/<\?(php\b|=|\s)/iy, at) ?? [];
  if (!opening) return undefined;
  // The last one in a file needs no end.
  const end = source.after('?>', at + 2) ?? source.text.length;
  const code = source.text.slice(at + opening.length, end).replace(/\?>$/, '');
  return { end, ...meaningOf(code, opening === '<?=', true) };
};

/** In a live attribute, `${total}` is a dollar sign and one of the kit's expressions. */
const DOLLAR = /\$(?<!live-[a-z]+=["'][^=]{0,500})\{/iy;

export const readDollar: Reader = (source, at, context) => {
  const end = context !== 'raw' && source.match(DOLLAR, at) && source.afterBrackets(at + 1);
  return end ? { end, ...printed(source.text.slice(at + 2, end - 1)) } : undefined;
};
