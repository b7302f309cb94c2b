import '../locales/every-locale.js';
import { fallbacksOf, PARENTS } from '../locales/fallback.js';
import { registry } from '../locales/registry.js';
import { translations } from '../locales/translations.js';
import { languageTag } from '../locales/wording.js';

const LONGEST_TAG = 35;
const MOST_REMEMBERED = 200;

const remembered = new Map<string, string>();

const hasWording = (tag: string): boolean =>
  registry.locales.has(tag) || translations.has(tag) || PARENTS.has(tag);

/** The most of a tag that has wording, or that `Intl` has formats for. */
function nearestKnown(given: string): string {
  const tag = languageTag(given);
  const { baseName } = new Intl.Locale(tag);
  const formatted = new Intl.DateTimeFormat([baseName, 'en']).resolvedOptions().locale;
  const isKnown = (it: string): boolean => hasWording(it) || it === formatted.toLowerCase();
  return languageTag(fallbacksOf(tag.toLowerCase()).find(isKnown) ?? 'en');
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
