import { say } from '../../core/form/wording.js';
import { formatSize } from '../../core/questions/file-sizes.js';
import { setText } from '../../dom/controls/added-nodes.js';
import { alertIcon, icon, tickIcon } from '../../dom/drawing/icons.js';
import {
  create,
  keepIfEqual,
  setAttributes,
  setChildren,
  withText,
} from '../../dom/drawing/nodes.js';
import type { Attachments } from './attachments.js';
import type { Entry } from './entries.js';
import { failureText, refusalTexts } from './messages.js';

const UPLOAD_ICON = 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v2a1 1 0 001 1h9a1 1 0 001-1v-2';
const FILE_ICON = 'M9 1.5H4.5a1 1 0 00-1 1v11a1 1 0 001 1h7a1 1 0 001-1V5zM9 1.5V5h3.5';

/** @sealed */
export interface Actions {
  removeEntry(entry: Entry): void;
  retryEntry(entry: Entry): void;
}

function createButton(part: string, press: () => void): HTMLButtonElement {
  const button = create('button', { type: 'button', part, class: 'link' });
  // The second click of a double click would land on the next file's button.
  button.addEventListener('click', ({ detail }) => detail > 1 || press());
  return button;
}

function iconFor({ failure, id }: Entry): SVGElement {
  if (failure) return alertIcon();
  return id ? tickIcon() : icon(FILE_ICON);
}

/** One file's line. Cancel and Remove are one button, which so keeps the focus as an upload ends. */
class EntryView {
  readonly element = create('li', { part: 'file', tabindex: -1 });

  readonly #name = create('bdi', { part: 'name' });
  readonly #size = create('bdi', { part: 'size', class: 'note' });
  readonly #status = create('span', { part: 'status', class: 'note' });
  readonly #progress = create('progress', { part: 'progress' });
  readonly #failure = create('p', { part: 'failure' });
  readonly #text = create('div', { class: 'text' });
  readonly #buttons = create('div', { class: 'buttons' });
  readonly #retry: HTMLButtonElement;
  readonly #remove: HTMLButtonElement;
  #icon: SVGElement | undefined;

  constructor(entry: Entry, actions: Actions) {
    this.#retry = createButton('retry', () => actions.retryEntry(entry));
    this.#remove = createButton('remove', () => actions.removeEntry(entry));
  }

  update(field: Attachments, entry: Entry, disabled: boolean): HTMLElement {
    const { name, size, id, failure, progress = 0 } = entry;
    const isUnsent = !!field.data.upload && !id && !failure;
    const label = (button: HTMLElement, text: string): HTMLElement => {
      setText(button, text);
      return setAttributes(button, { 'aria-label': `${text} ${name}`, disabled });
    };
    setChildren(
      this.#text,
      withText(this.#name, name),
      withText(this.#size, size !== undefined && formatSize(size, field.lang)),
      withText(this.#status, isUnsent && say(field, 'uploading')),
      isUnsent && setAttributes(this.#progress, { value: progress, 'aria-label': name }),
      withText(this.#failure, failure && failureText(field, entry)),
    );
    setChildren(
      this.#buttons,
      failure && label(this.#retry, say(field, 'tryAgain')),
      label(this.#remove, say(field, isUnsent ? 'cancelUpload' : 'remove')),
    );
    this.#icon = keepIfEqual(this.#icon, iconFor(entry)) as SVGElement;
    setAttributes(this.element, { class: failure ? 'failed' : id && 'sent' });
    return setChildren(this.element, this.#icon, this.#text, this.#buttons);
  }
}

/** The drop zone, the files that it has refused, and the list. */
export class FileView {
  readonly #field: Attachments;
  readonly #actions: Actions;
  readonly #choose = create('span', { class: 'choose' });
  readonly #drop = create('span', { class: 'drop' });
  /** The real input lies over it unseen, and says all this itself. */
  readonly #zone = create(
    'div',
    { part: 'zone' },
    icon(UPLOAD_ICON),
    create('span', { part: 'prompt', 'aria-hidden': 'true' }, this.#choose, ' ', this.#drop),
    create('slot', { name: 'wf-picker' }),
  );
  // Safari takes a list with no bullets for no list.
  readonly #list = create('ol', { part: 'files', role: 'list' });
  readonly #lines = new WeakMap<Entry, EntryView>();
  #refusals: HTMLElement | undefined;

  constructor(field: Attachments, actions: Actions) {
    this.#field = field;
    this.#actions = actions;
  }

  lineOf(entry: Entry | undefined): HTMLElement | undefined {
    return entry && this.#lines.get(entry)?.element;
  }

  update(prompt: string, disabled: boolean): (Node | undefined)[] {
    const field = this.#field;
    setText(this.#choose, prompt);
    setText(this.#drop, say(field, 'orDrop'));
    const lines = field.entries.map((entry) => {
      const line = this.#lines.get(entry) ?? new EntryView(entry, this.#actions);
      this.#lines.set(entry, line);
      return line.update(field, entry, disabled);
    });
    const refusals = refusalTexts(field).map((text) =>
      create('p', { part: 'refusal' }, alertIcon(), create('span', {}, text)),
    );
    this.#refusals =
      keepIfEqual(
        this.#refusals,
        refusals.length && create('div', { class: 'refusals' }, ...refusals),
      ) || undefined;
    setChildren(this.#list, ...lines);
    setAttributes(this.#zone, { class: disabled && 'disabled' });
    return [this.#zone, this.#refusals, lines.length ? this.#list : undefined];
  }
}
