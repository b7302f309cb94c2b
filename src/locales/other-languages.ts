// What only a page that isn't in English needs. `dist/auto/wf.js` starts without it.
import { fallbacksOf } from './fallback.js';
import { languageOf } from './formats.js';
import { numberLocale } from './number-locale.js';
import { registry, type MessageKey } from './registry.js';
import { translations } from './translations.js';
import { findEnglish, isPlainEnglish, languageTag, useLanguages, type Found } from './wording.js';

function findMessage(key: MessageKey, lang: string): Found {
  if (isPlainEnglish(lang)) return findEnglish(key, lang);
  const tags = fallbacksOf(lang.toLowerCase());
  // All of the page's own first, so that what it changes in `pt` holds for `pt-PT` too.
  for (const tag of tags) {
    const message = registry.locales.get(tag)?.[key];
    if (message !== undefined) return [message, languageTag(tag)];
  }
  const tag = tags.find((it) => translations.has(it)) ?? otherVariety(languageOf(lang));
  return tag ? [translations.get(tag)![key], tag] : findEnglish(key, 'en');
}

/** A page in `pt` that has loaded only `pt-PT` is better off with that than with English. */
const otherVariety = (language: string): string | undefined =>
  [...translations.keys()].find((tag) => languageOf(tag) === language);

useLanguages(findMessage, numberLocale);
