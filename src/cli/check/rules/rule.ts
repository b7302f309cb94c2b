import { nearest } from '../../nearest.js';
import type { Severity, Span } from '../finding.js';
import type { Page } from '../page.js';

export interface Fault {
  at: Span;
  message: string;
  /** In place of its rule's. */
  severity?: Severity;
}

export interface Rule {
  name: string;
  /** An error is wrong whatever the author meant. A warning has the rare use. */
  severity: Severity;
  /** Rules that tell the cause. Where one of them has a finding, this one adds none. */
  yieldsTo?: string[];
  find(page: Page): Iterable<Fault>;
}

const MOST_LISTED = 8;
const LONGEST_QUOTE = 60;

export const quoted = (text: unknown): string =>
  `${text}`.length > LONGEST_QUOTE ? `"${`${text}`.slice(0, LONGEST_QUOTE)}…"` : `"${text}"`;

/** "a, b or c". */
export function listed(words: Iterable<unknown>): string {
  const shown: string[] = [];
  for (const word of words) {
    if (shown.length === MOST_LISTED) return `${shown.join(', ')}, or one of the others`;
    shown.push(`${word}`.slice(0, LONGEST_QUOTE));
  }
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : shown[0];
}

export const didYouMean = (word: string): string => `Did you mean ${quoted(word)}?`;

/** The nearest of a few words, or else all of them. */
export function fixAmong(word: string, words: string[]): string {
  const meant = nearest(word, words);
  return meant ? didYouMean(meant) : `Use ${listed(words)}.`;
}
