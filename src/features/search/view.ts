import { isDisabledNow } from '../../core/form/disabled.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { SearchOption } from '../../core/search/option-list.js';
import { passOn, setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import type { SearchElement } from '../../dom/controls/search.js';
import { adoptStyles } from '../../dom/drawing/css.js';
import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';
import { formOf } from '../../dom/page/page-form.js';
import type { Entry } from './entry.js';
import type { Listbox } from './listbox.js';
import { Popup } from './popup.js';
import { styles } from './styles.js';
import { Tags } from './tags.js';

/** What the user may ask for in the shadow root. @sealed */
export interface Actions {
  close(): void;
  press(isOnArrow: boolean): void;
  removeTag(value: string): void;
  retry(): void;
}

/** @sealed */
interface Showing {
  /** What stands in the list in place of matches. */
  note: string;
  suggested: SearchOption | undefined;
  failed: boolean;
}

/** Gives the text box what follows from the choice's properties. */
export function equipBox({ data: host }: Field<SearchElement>, box: HTMLInputElement): void {
  const attributes = {
    type: 'text',
    slot: 'wf-box',
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    'aria-label': host.label || host.getAttribute('aria-label'),
    autocomplete: host.autocomplete || 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  };
  for (const [name, setting] of Object.entries(attributes)) passOn(box, name, setting);
  setDisabled(box, host.disabled);
}

/** The parts of a search that are made once its step opens. */
export class View {
  readonly popup: Popup;
  readonly tags: Tags;
  readonly #field: Field<SearchElement>;
  readonly #entry: Entry;
  readonly #listbox: Listbox;

  readonly #slot = create('slot', { name: 'wf-box' });
  readonly #arrow = create('span', { class: 'arrow' });
  readonly #frame = create('div', { part: 'box' });
  readonly #note = create('p', { class: 'note' });
  readonly #list = create('div', { part: 'list' }, create('slot', { name: 'wf-list' }), this.#note);
  readonly #failure = create('span');
  readonly #retry = create('button', { type: 'button', part: 'retry', class: 'link' });
  readonly #status = create('p', { class: 'note failure' }, this.#failure, ' ', this.#retry);
  /** Its own, as a search may be in no workflow, or in a dialog that makes the workflow's inert. */
  readonly #news = create('p', { role: 'status', class: 'unseen' });
  readonly #whole = create('div');

  constructor(field: Field<SearchElement>, entry: Entry, listbox: Listbox, actions: Actions) {
    this.#field = field;
    this.#entry = entry;
    this.#listbox = listbox;
    this.popup = new Popup(this.#list, this.#frame, actions.close);
    this.tags = new Tags(field, actions.removeTag);
    // The focus stays in the text box, also while the list's scrollbar is dragged.
    this.#whole.addEventListener('mousedown', (event) => {
      if (event.target !== entry.data) event.preventDefault();
    });
    this.#frame.addEventListener('click', ({ target }) => {
      if (!(target as Element).closest('[part=tag]')) actions.press(target === this.#arrow);
    });
    this.#retry.addEventListener('click', actions.retry);
    adoptStyles(field.data.shadowRoot!, styles);
  }

  announce(text: string): void {
    // The same words again would not be read out.
    this.#news.textContent = text && text === this.#news.textContent ? `${text}\u00a0` : text;
  }

  draw({ note, suggested, failed }: Showing): Node {
    const field = this.#field;
    const { data: host } = field;
    const { chosen, disabled } = this.#entry;
    const isDisabled = disabled || host.disabled || isDisabledNow(field);
    const tags = this.tags.draw(host.multiple ? chosen : [], isDisabled);
    formOf(field)?.quietly(() => this.#drawControls(chosen, suggested));
    setAttribute(this.#frame, 'class', isDisabled ? 'disabled' : field.message && 'invalid');
    setChildren(this.#frame, ...tags, this.#slot, this.#arrow);
    this.#note.hidden = !withText(this.#note, note);
    setText(this.#failure, say(field, 'loadFailed'));
    setText(this.#retry, say(field, 'tryAgain'));
    return setChildren(this.#whole, this.#frame, this.#list, failed && this.#status, this.#news);
  }

  #drawControls(chosen: SearchOption[], suggested: SearchOption | undefined): void {
    const { label, multiple } = this.#field.data;
    const listbox = this.#listbox;
    listbox.draw(new Set(chosen.map(({ value }) => value)), suggested);
    setAttributes(listbox.element, {
      'aria-label': label || this.#entry.data.ariaLabel,
      'aria-multiselectable': multiple && 'true',
      hidden: !listbox.matches.length,
    });
    setAttributes(this.#entry.data, {
      'aria-controls': listbox.element.id,
      'aria-expanded': `${listbox.matches.length > 0}`,
      'aria-activedescendant': listbox.activeRow?.id,
    });
  }
}
