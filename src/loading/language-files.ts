// `dist/auto/` keeps its locales in a hash table of files. So its entry needs no list of them, and
// still gets any language with one request, for a file that is there.

/** With this many, no file has more than two locales. A test holds it to that. */
export const LANGUAGE_FILES = 76;

/** `parseInt` stops at a hyphen, so every script and region of a language has the same file. */
export const languageFile = (lang: string): string =>
  `language-${parseInt(lang, 36) % LANGUAGE_FILES}`;
