import type { en } from './en.js';

export type MessageKey = keyof typeof en;
/** One wording, or one for each plural category of `{n}`. */
export type Message = string | Partial<Record<Intl.LDMLPluralRule, string>>;
export type Messages = Partial<Record<MessageKey, Message>>;

interface Registry {
  locales: Map<string, Messages>;
  listeners: Set<() => void>;
}

// Each locale file is a bundle of its own that may load before the kit, so they meet on a global.
export const registry: Registry = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('workflow-elements.locales')
] ??= { locales: new Map(), listeners: new Set() });

/** Adds wording for a language tag such as `de` or `pt-BR`. Forms on the page follow at once. */
export function defineLocale(tag: string, messages: Messages): void {
  const key = tag.toLowerCase().replaceAll('_', '-');
  registry.locales.set(key, { ...registry.locales.get(key), ...messages });
  for (const listener of registry.listeners) listener();
}
