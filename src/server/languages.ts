// Every locale, as a request may ask for any.
import '../locales/ar.js';
import '../locales/de.js';
import '../locales/en.js';
import '../locales/es.js';
import '../locales/fr.js';
import '../locales/he.js';
import '../locales/hi.js';
import '../locales/id.js';
import '../locales/it.js';
import '../locales/ja.js';
import '../locales/ko.js';
import '../locales/nl.js';
import '../locales/pl.js';
import '../locales/pt.js';
import '../locales/ru.js';
import '../locales/sv.js';
import '../locales/tr.js';
import '../locales/uk.js';
import '../locales/vi.js';
import '../locales/zh.js';
import { registry } from '../locales/registry.js';
import { languageTag } from '../locales/wording.js';

const LONGEST_TAG = 35;
const MOST_REMEMBERED = 200;

const remembered = new Map<string, string>();

function nearestKnown(given: string): string {
  const tag = languageTag(given);
  if (registry.locales.has(tag.toLowerCase())) return tag;
  const { baseName, language } = new Intl.Locale(tag);
  if (Intl.DateTimeFormat.supportedLocalesOf(baseName).length)
    return new Intl.DateTimeFormat(baseName).resolvedOptions().locale;
  return registry.locales.has(language) ? language : 'en';
}

/**
 * Takes a tag, or the first of an `Accept-Language` header. It gives one of a fixed set, as what is
 * known of each language is kept, and requests could otherwise invent them without end.
 */
export function requestLanguage(lang: string): string {
  const given = /^[\w-]*/.exec(lang.trimStart().slice(0, LONGEST_TAG))![0];
  if (registry.locales.has(given)) return given;
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(given)) remembered.set(given, nearestKnown(given));
  return remembered.get(given)!;
}
