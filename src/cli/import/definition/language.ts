import { isJsonObject, type Json } from './read-json.js';
import { translateWord, type UsualWord } from './usual-words.js';

/** SurveyJS's codes that are no language tags. */
const TAGS = new Map(
  Object.entries({ gr: 'el', ua: 'uk', rs: 'sr', tel: 'te', mm: 'my', cz: 'cs' }),
);

function tagOf(code: string): string {
  const plain = code.toLowerCase().replace(/_/g, '-');
  return TAGS.get(plain) ?? plain;
}

const baseOf = (tag: string): string => tag.split('-')[0];

/** Picks one language's text from `{ default, de, … }`. */
export class Language {
  /** As a tag in lower case, or `''` for the definition's default. */
  readonly #wanted: string;
  readonly #seen = new Set<string>();

  constructor(code: string) {
    this.#wanted = code === 'default' ? '' : tagOf(code);
  }

  /** For the `lang` attribute. */
  get tag(): string | undefined {
    try {
      return Intl.getCanonicalLocales(this.#wanted)[0];
    } catch {
      return undefined;
    }
  }

  /** The languages that some text has, apart from the one that is picked. */
  get others(): string[] {
    return [...this.#seen].filter((tag) => tag !== 'default' && !this.#isWanted(tag));
  }

  get isFound(): boolean {
    return [...this.#seen].some((tag) => this.#isWanted(tag));
  }

  #isWanted(tag: string): boolean {
    return baseOf(tag) === baseOf(this.#wanted || 'en');
  }

  word(word: UsualWord): string | undefined {
    return translateWord(word, baseOf(this.#wanted || 'en'));
  }

  pick(value: Json | undefined): string {
    if (!isJsonObject(value)) return Array.isArray(value) ? '' : String(value ?? '');
    const texts = Object.entries(value)
      .filter(([, text]) => typeof text !== 'object' && text !== '')
      .map(([code, text]) => ({ tag: tagOf(code), text: String(text) }));
    for (const { tag } of texts) this.#seen.add(tag);
    const under = (wanted: string): string | undefined =>
      texts.find(({ tag }) => tag === wanted)?.text;
    const inAnyRegion = texts.find(({ tag }) => baseOf(tag) === baseOf(this.#wanted))?.text;
    const own = under(this.#wanted) ?? under(baseOf(this.#wanted)) ?? inAnyRegion;
    return own ?? under('default') ?? under('en') ?? texts[0]?.text ?? '';
  }
}
