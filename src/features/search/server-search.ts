import type { Field } from '../../core/form/tree.js';
import { assertSearchable, OptionList } from '../../core/search/option-list.js';
import type { SearchElement, SearchOwner } from '../../dom/controls/search.js';
import { report } from '../../dom/page/console.js';

/** The pause in typing, in milliseconds, after which the server is asked. */
const PAUSE = 250;

/** Asks `src` for the matches of typed text. It keeps the last reply, and no other. */
export class ServerSearch {
  reply = new OptionList([]);
  loading: Promise<void> | undefined;
  failed = false;

  readonly #field: Field<SearchElement>;
  readonly #owner: SearchOwner;
  readonly #onReply: () => void;
  #url = '';
  /** The text that `reply` is for, or is about to be for. */
  #asked: string | undefined;
  #request: AbortController | undefined;

  constructor(field: Field<SearchElement>, owner: SearchOwner, onReply: () => void) {
    this.#field = field;
    this.#owner = owner;
    this.#onReply = onReply;
  }

  /** Gives whether the URL has changed. */
  moveTo(url: string): boolean {
    if (url === this.#url) return false;
    this.#url = url;
    this.stop();
    this.reply = new OptionList([]);
    return true;
  }

  ask(text: string, isTyping = false): void {
    if (text === this.#asked && !this.failed) return;
    this.stop();
    if (!this.#url) return;
    this.#asked = text;
    const { signal } = (this.#request = new AbortController());
    const finish = (reply?: OptionList): void => {
      // A slow reply to an old question.
      if (signal.aborted) return;
      this.loading = undefined;
      this.reply = reply ?? new OptionList([]);
      this.failed = !reply;
      this.#onReply();
    };
    const fail = (fault: unknown): void => {
      const message = `could not load its options from ${this.#url}. ${String(fault)}`;
      if (!signal.aborted) report(this.#field.data, message, 'warn');
      finish();
    };
    this.loading = new Promise((resolve) => setTimeout(resolve, isTyping ? PAUSE : 0))
      .then(() => this.#fetch(text, signal))
      .then(finish, fail);
  }

  stop(): void {
    this.#request?.abort();
    this.#asked = this.loading = undefined;
    this.failed = false;
  }

  async #fetch(text: string, signal: AbortSignal): Promise<OptionList> {
    signal.throwIfAborted();
    const url = new URL(this.#url, document.baseURI);
    url.searchParams.set(this.#field.data.searchParam, text);
    const reply = new OptionList(await this.#owner.fetchOptions(url, signal));
    assertSearchable([reply]);
    return reply;
  }
}
