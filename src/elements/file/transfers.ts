import { isText } from '../../core/values.js';
import { features } from '../../dom/page/features.js';
import type { Attachments } from './attachments.js';
import type { Entry } from './entries.js';

const isUnsent = ({ id, failure }: Entry): boolean => !id && !failure;

/** Keeps a field's uploads in step with its list. */
export class Transfers {
  readonly #field: Attachments;
  readonly #onProgress: () => void;
  readonly #onEnd: (entry: Entry) => void;
  #arrive: (() => void) | undefined;

  constructor(field: Attachments, onProgress: () => void, onEnd: (entry: Entry) => void) {
    this.#field = field;
    this.#onProgress = onProgress;
    this.#onEnd = onEnd;
  }

  /** A file waits in the list while its field is in no page, or the code for uploads is not here. */
  update(): void {
    const field = this.#field;
    const { upload, isConnected } = field.data;
    const isActive = upload && isConnected;
    const unsent = field.entries.filter(isUnsent);
    for (const entry of unsent) {
      if (isActive && !entry.transfer) void this.#send(entry, upload);
      if (isActive) continue;
      entry.transfer?.abort();
      entry.transfer = undefined;
    }
    if (isActive && unsent.length)
      field.arrival ??= new Promise((arrive) => (this.#arrive = arrive));
    else {
      field.arrival = undefined;
      this.#arrive?.();
    }
  }

  async #send(entry: Entry, address: string): Promise<void> {
    const field = this.#field;
    if (!features.uploads) return;
    const { signal } = (entry.transfer = new AbortController());
    entry.progress = 0;
    const onProgress = (share: number): void => {
      entry.progress = share;
      this.#onProgress();
    };
    const outcome = await features.uploads.send({
      file: entry.file!,
      field,
      address,
      signal,
      onProgress,
    });
    if (signal.aborted) return;
    entry.transfer = undefined;
    if (isText(outcome)) entry.id = outcome;
    else entry.failure = outcome;
    if (entry.id && !field.data.multiple) field.keep([entry]);
    this.#onEnd(entry);
  }
}
