import { lookAt } from '../../core/form/answers.js';
import { EXTRA } from '../../dom/controls/added-nodes.js';
import type { Entry } from '../../dom/controls/extra-inputs.js';
import { knownControl } from '../../dom/controls/page-control.js';
import { formAround } from '../../dom/page/form-around.js';

/** The two counts that a Django formset reads its rows by. */
export class ManagementForm {
  readonly #host: HTMLElement & { name: string };
  /** What the page gave as `INITIAL_FORMS`. */
  #pageInitial: string | undefined;

  constructor(host: HTMLElement & { name: string }) {
    this.#host = host;
  }

  /** Writes to the page's own inputs, and gives the counts that it has none for. */
  update(total: number, saved: number | undefined): Entry[] {
    const initialInput = this.#inputFor('INITIAL');
    // The page's input may be parsed after the first rows are.
    this.#pageInitial ??= initialInput?.value;
    // Without ids, only the page knows how many rows came with `initial` data.
    const initial = saved ?? Math.min(Number(this.#pageInitial) || 0, total);
    return [...this.#write('TOTAL', total), ...this.#write('INITIAL', initial, initialInput)];
  }

  #write(key: string, count: number, input = this.#inputFor(key)): Entry[] {
    if (!input) return [[this.#nameOf(key), count]];
    input.value = `${count}`;
    // Or the next look would take it for an edit, and void the pass of the step that it is in.
    const answer = knownControl(input)?.answer;
    if (answer) lookAt(answer, 'path');
    return [];
  }

  #nameOf(key: string): string {
    return `${this.#host.name}-${key}_FORMS`;
  }

  #inputFor(key: string): HTMLInputElement | null {
    const selector = `input[name="${CSS.escape(this.#nameOf(key))}"]:not([${EXTRA}])`;
    return formAround(this.#host).querySelector(selector);
  }
}
