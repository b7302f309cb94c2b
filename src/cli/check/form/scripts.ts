// What the file's own scripts may add to a form. They are not run, so a mention counts.
import { rawTextOf, textOf } from '../../../server/html/elements.js';
import { named, type Tag } from '../markup/tag.js';

const KIT_SCRIPT = /(^|\/)wf[\w.-]*\.js|workflow-elements|locales\//;

const GIVES_STEPS = /\.steps\s*=(?!=)/;

export class Scripts {
  readonly #code: string;
  readonly #words: Set<string>;
  readonly #addsOptions: boolean;
  /** The page loads a script that isn't the kit. */
  readonly #hasUnseen: boolean;
  readonly #asked = new Map<RegExp, boolean>();

  constructor(tags: Tag[]) {
    this.#code = tags
      .filter(named('script'))
      .map(({ element }) => rawTextOf(element))
      .join('\n');
    this.#hasUnseen = tags.some(
      (tag) =>
        tag.name === 'script' && tag.mayHave('src') && !KIT_SCRIPT.test(tag.get('src') ?? ''),
    );
    this.#words = new Set(this.#code.match(/[\p{L}\p{N}_$-]+/gu));
    this.#addsOptions = /\.options\s*=|wf-option|new Option|['"<]option\b|\.src\s*=/.test(
      this.#code,
    );
  }

  get givesSteps(): boolean {
    return this.has(GIVES_STEPS);
  }

  mentions(word: string | undefined): boolean {
    return this.#words.has(word!);
  }

  has(pattern: RegExp): boolean {
    if (!this.#asked.has(pattern)) this.#asked.set(pattern, pattern.test(this.#code));
    return this.#asked.get(pattern)!;
  }

  /** An empty element with an id is there for a script to fill. */
  mayFill(tag: Tag): boolean {
    const isHolder = /^(div|section|fieldset|wf-group|wf-step)$/.test(tag.name) && tag.has('id');
    if (!isHolder || tag.children.length || textOf(tag.element)) return false;
    return this.#hasUnseen || this.mentions(tag.get('id'));
  }

  mayAddOptions(field: Tag): boolean {
    const name = /[\w-]+/.exec(field.get('name') ?? '')?.[0];
    const handles = [name, field.get('id'), field.get('class'), field.name];
    return this.#addsOptions && handles.some((handle) => this.mentions(handle));
  }
}
