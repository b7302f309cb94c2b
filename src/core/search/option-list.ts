// Which options match typed text, and in what order.
import { MAX_SEARCH_OPTIONS, overLimit } from '../limits.js';
import type { Offer } from '../questions/offers.js';
import { fold } from './folding.js';

export type SearchOption = Offer;

const BETWEEN_WORDS = /[ ,.;:()/‐–—-]/;

/** Options from one source. Each index is made when it is first needed, and only once. */
export class OptionList {
  #places: Map<string, number> | undefined;
  #folded: string[] | undefined;
  #checked: string[] | undefined;

  constructor(readonly options: readonly SearchOption[]) {}

  get foldedLabels(): string[] {
    return (this.#folded ??= this.options.map(({ label }) => fold(label)));
  }

  /** The values that are chosen from the start. */
  get checkedValues(): string[] {
    return (this.#checked ??= this.options.filter((it) => it.checked).map((it) => it.value));
  }

  /** Of several options with one value, the first counts. */
  placeOf(value: string): number | undefined {
    if (!this.#places) {
      const places = (this.#places = new Map<string, number>());
      this.options.forEach((it, place) => places.has(it.value) || places.set(it.value, place));
    }
    return this.#places.get(value);
  }
}

export function assertSearchable(lists: readonly OptionList[]): void {
  if (lists.reduce((sum, { options }) => sum + options.length, 0) > MAX_SEARCH_OPTIONS)
    throw overLimit('The number of options', '100,000');
}

/** The option with this value, and its place among those of all the lists. */
export function findOption(
  lists: readonly OptionList[],
  value: string,
): [SearchOption, number] | undefined {
  let before = 0;
  for (const list of lists) {
    const place = list.placeOf(value);
    if (place !== undefined) return [list.options[place]!, before + place];
    before += list.options.length;
  }
  return undefined;
}

function startsAWord(label: string, word: string): boolean {
  for (let at = label.indexOf(word); at >= 0; at = label.indexOf(word, at + 1))
    if (!at || BETWEEN_WORDS.test(label[at - 1]!)) return true;
  return false;
}

/** The options that hold every word of `text`, best first, and otherwise in their own order. */
export function findMatches(lists: readonly OptionList[], text: string): SearchOption[] {
  const whole = fold(text);
  if (!whole) return ([] as SearchOption[]).concat(...lists.map(({ options }) => options));
  const parts = whole.split(BETWEEN_WORDS).filter(Boolean);
  const words = parts.length ? parts : [whole];
  const equal: SearchOption[] = [];
  const starting: SearchOption[] = [];
  const byWords: SearchOption[] = [];
  const within: SearchOption[] = [];
  for (const { options, foldedLabels } of lists) {
    foldedLabels.forEach((label, place) => {
      for (const word of words) if (!label.includes(word)) return;
      const option = options[place]!;
      if (label === whole) equal.push(option);
      else if (label.startsWith(whole)) starting.push(option);
      else if (words.every((word) => startsAWord(label, word))) byWords.push(option);
      else within.push(option);
    });
  }
  return equal.concat(starting, byWords, within);
}

/** The one option that `text` is the label of. Between two such, it doesn't guess. */
export function findNamed(lists: readonly OptionList[], text: string): SearchOption | undefined {
  const whole = fold(text);
  const named = lists
    .flatMap(({ options, foldedLabels }) => options.filter((_, at) => foldedLabels[at] === whole))
    .filter(({ disabled }) => !disabled);
  const exact = named.filter(({ label }) => label === text.trim());
  const [first, ...others] = exact.length ? exact : named;
  return others.every(({ value }) => value === first!.value) ? first : undefined;
}

/** What is chosen once `option` has been picked, where several may be. */
export const withPicked = (chosen: SearchOption[], option: SearchOption): SearchOption[] => [
  ...chosen.filter((it) => it.value !== option.value && !it.exclusive && !option.exclusive),
  option,
];
