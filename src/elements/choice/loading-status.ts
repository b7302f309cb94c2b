import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { create, setChildren, withText } from '../../dom/drawing/nodes.js';
import type { OptionSource } from './option-data.js';

/** Says how the options from `src` are getting on, and offers to try again. */
export class LoadingStatus {
  readonly #status = create('p', { part: 'status', class: 'note', role: 'status', tabindex: -1 });
  readonly #words = create('span');
  #retry: HTMLElement | undefined;

  update(node: FormNode, source: OptionSource | undefined): HTMLElement {
    return setChildren(
      this.#status,
      withText(this.#words, source && this.#wordsFor(node, source)),
      source?.failed &&
        withText((this.#retry ??= this.#createRetry(source)), say(node, 'tryAgain')),
    );
  }

  #wordsFor(node: FormNode, { loading, failed, offers }: OptionSource): string {
    if (loading) return say(node, 'loading');
    if (failed) return `${say(node, 'loadFailed')} `;
    return offers?.length === 0 ? say(node, 'noOptions') : '';
  }

  #createRetry(source: OptionSource): HTMLElement {
    const button = create('button', { type: 'button', part: 'retry', class: 'link' });
    button.addEventListener('click', () => {
      // The button is about to go.
      this.#status.focus();
      source.load();
    });
    return button;
  }
}
