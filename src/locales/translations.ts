// The wording that the kit ships. It is kept apart from the page's own, which always wins.
import { registry, type Message, type MessageKey } from './registry.js';

/** Dates and lists, for a language whose `Intl` data some browsers lack. */
export interface Formats {
  /** From January, with spaces between them. */
  months: string;
  /** A pattern with `{day}`, `{month}` and `{year}`. */
  date: string;
  /** A pattern with `{month}` and `{year}`. */
  month: string;
  /** The parts of a date in digits. */
  order: ('day' | 'month' | 'year')[];
  /** What comes before the last item of a list, with any spaces. */
  and: string;
  or: string;
}

type Translation = Record<MessageKey, Message>;

// On the registry, as each locale's script has its own copy of this file.
const shared = registry as {
  translations?: Map<string, Translation>;
  formats?: Map<string, Formats>;
};

/** By tag, in small letters. */
export const translations = (shared.translations ??= new Map<string, Translation>());

/** By language. */
export const formats = (shared.formats ??= new Map<string, Formats>());

export function defineFormats(language: string, own: Formats): void {
  formats.set(language, own);
}

export function defineTranslation(tag: string, messages: Translation): void {
  translations.set(tag.toLowerCase(), messages);
  for (const listener of registry.listeners) listener();
}
