import {
  assertSearchable,
  findMatches,
  findNamed,
  findOption,
  OptionList,
  type SearchOption,
} from '../../core/search/option-list.js';
import { reporting } from '../../dom/page/console.js';
import type { ServerSearch } from './server-search.js';

const isSame = (one: SearchOption, other: SearchOption): boolean =>
  one.value === other.value &&
  one.label === other.label &&
  one.disabled === other.disabled &&
  one.checked === other.checked &&
  one.exclusive === other.exclusive;

/** A choice's `<wf-option>`s are read anew at each scan, and are mostly as they were. */
const holds = ({ options }: OptionList, given: SearchOption[]): boolean =>
  options === given ||
  (options.length === given.length && given.every((it, place) => isSame(it, options[place]!)));

/** All the options of one search: the page's own, and then the server's matches. */
export class Offered {
  server: ServerSearch | undefined;
  #given: OptionList[] = [];
  /** The same, or none if they are over the limit. */
  #lists: OptionList[] = [];
  /** Beside a server's options: the values of the page's, with those that a condition has hidden. */
  readonly #pageValues = new Set<string>();

  get checkedValues(): string[] {
    return this.#lists.flatMap((list) => list.checkedValues);
  }

  get #all(): OptionList[] {
    return this.server ? [...this.#lists, this.server.reply] : this.#lists;
  }

  /** Gives whether any has changed. */
  take(lists: (SearchOption[] | undefined)[], host: Element): boolean {
    const before = this.#given;
    const given = lists.map((options = [], index) => {
      const earlier = before[index];
      if (earlier && holds(earlier, options)) return earlier;
      if (this.server) for (const { value } of options) this.#pageValues.add(value);
      return new OptionList(options);
    });
    this.#given = given;
    const searchable = (): OptionList[] => {
      assertSearchable(given);
      return given;
    };
    this.#lists = reporting(host, searchable) ?? [];
    return given.some((list, index) => list !== before[index]);
  }

  isServers(value: string): boolean {
    return !!this.server && !this.#pageValues.has(value);
  }

  withValue(value: string): SearchOption | undefined {
    return findOption(this.#all, value)?.[0];
  }

  named(text: string): SearchOption | undefined {
    return findNamed(this.#all, text);
  }

  /** The server may know that "NYC" means New York, so its matches aren't filtered again. */
  matching(text: string): SearchOption[] {
    const matches = findMatches(this.#lists, text);
    if (!this.server) return matches;
    const listed = new Set(matches.map(({ value }) => value));
    return matches.concat(this.server.reply.options.filter(({ value }) => !listed.has(value)));
  }

  /** As checkboxes would post them. A server's options have no order, and stay as they were picked. */
  inOrder(options: SearchOption[]): SearchOption[] {
    const placeOf = ({ value }: SearchOption): number => findOption(this.#lists, value)?.[1] ?? 0;
    return this.server ? options : options.toSorted((one, other) => placeOf(one) - placeOf(other));
  }
}
