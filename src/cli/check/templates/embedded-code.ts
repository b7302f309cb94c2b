// `<% … %>` and `<?php … ?>`, as in ERB, EJS and PHP, and the `${…}` of Java's templates.
import { COMMENT, MARKUP, printed, type Meaning, type Reader } from './part.js';

const STRINGS = /"(?:\\.|[^\\"\n]){0,2000}"|'(?:\\.|[^\\'\n]){0,2000}'/g;
const COMMENTS = /\/\*[^]*?(\*\/|$)|(\/\/|#(?!\{)).*/g;

const BRANCH = /^(else|elsif|elseif|when|in|rescue|ensure|case .*:$|default\b.*:$)(\b|$)/;
const RUBY_OPENER = /^(if|unless|case|while|until|for|begin)\b/;
const PRINTS = /\b(echo|printf?|include|require|render|concat|yield)|^[\w$>:-]+\(/;

/** The blocks that code ends and begins, by its braces or else by its words. */
function blocksOf(code: string, isPhp: boolean): Meaning {
  let closes = 0;
  let opens = 0;
  for (const [brace] of code.matchAll(/[{}]/g)) {
    if (brace === '{') opens++;
    else if (opens) opens--;
    else closes++;
  }
  if (closes || opens) return { closes, opens };
  if (BRANCH.test(code)) return { closes: 1, opens: 1 };
  const hasOpener = !isPhp && RUBY_OPENER.test(code) && !/(\bend|[;}])$/.test(code);
  return {
    closes: /^end(if|for|foreach|while|switch)?\b|;\s*end\w+;?$/.test(code) ? 1 : 0,
    opens: hasOpener || /(:|\bdo( *\|[^|]*\|)?)$/.test(code) ? 1 : 0,
  };
}

function meaningOf(written: string, isPrinted: boolean, isPhp: boolean): Meaning {
  const code = written.replace(STRINGS, '""').replace(COMMENTS, '').trim();
  if (!code) return COMMENT;
  const blocks = blocksOf(code, isPhp);
  if (isPrinted || /^(echo|_e)\b/.test(code)) return { ...blocks, ...printed(written) };
  const isLoop = !!blocks.opens && !/\b(echo|include|require)/.test(code);
  return PRINTS.test(code) && !isLoop ? { ...blocks, ...MARKUP } : blocks;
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
