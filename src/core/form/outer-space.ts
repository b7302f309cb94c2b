// Phones add a space after a word, and pasted text brings its own.

export const OUTER_SPACE =
  /^[\s\u200b-\u200f\u2060]+|(?<![\s\u200b-\u200f\u2060])[\s\u200b-\u200f\u2060]+$/g;

/** The types of control whose outer spaces may be taken off. */
export const ONE_LINE = /^(text|search|tel|email|url)$/;
