import {
  entryOf,
  fromPosted,
  readPart,
  spread,
  toPosted,
  type DateEntry,
} from '../../core/questions/date-entry.js';
import { DATE_PARTS, type DatePart } from '../../core/questions/date-language.js';
import { createOwn, ownChildren, uniqueId } from '../../dom/controls/added-nodes.js';
import { PageControl } from '../../dom/controls/page-control.js';
import { setAttributes } from '../../dom/drawing/nodes.js';

/** On each box's holder. A clone such as Turbo's cache has to know which is which. */
const PART = 'data-wf-part';

/** @sealed */
export interface Box {
  holder: HTMLElement;
  label: HTMLLabelElement;
  input: HTMLInputElement;
}

function makeBox(part: DatePart): Box {
  const input = setAttributes(createOwn('input'), {
    id: uniqueId(),
    type: 'text',
    inputmode: 'numeric',
    size: part === 'year' ? 4 : 2,
    spellcheck: 'false',
  });
  const label = setAttributes(createOwn('label'), { for: input.id });
  // Or the focus would leave the date between the press and the click, and an error would show.
  label.addEventListener('mousedown', (event) => event.preventDefault());
  const holder = setAttributes(createOwn('div'), { [PART]: part });
  holder.append(label, input);
  return { holder, label, input };
}

/** The hidden input that posts a date, and the three boxes that it follows. */
export class DateBoxes extends PageControl {
  readonly parts = { day: makeBox('day'), month: makeBox('month'), year: makeBox('year') };
  readonly #onChange: (isSpread: boolean) => void;
  #lang: string | undefined;
  #default = '';
  /** What the hidden input and the boxes last held. */
  #posted = '';
  #seen = '';
  /** A date that is being typed in one box stays there, as `2020-03-1` may not be all of it. */
  #isTyping = false;

  constructor(host: Element, given: string, onChange: (isSpread: boolean) => void) {
    super(Object.assign(createOwn('input'), { type: 'hidden' }));
    this.resetsItself = true;
    this.#onChange = onChange;
    this.setDefault(given);
    for (const part of DATE_PARTS) {
      const { input } = this.parts[part];
      const cloned = ownChildren(host).find((child) => child.getAttribute(PART) === part);
      input.value = (cloned?.querySelector('input') ?? input).value;
      // On the box itself, so that the page's listeners find the hidden input up to date.
      for (const type of ['input', 'change', 'blur'])
        input.addEventListener(type, (event) => this.#hear(event));
    }
    // Whoever reads it then sees a silent autofill, and whoever sets it by name fills the boxes.
    Object.defineProperty(this.data, 'value', {
      get: () => this.read(),
      set: (text: string | null) => this.write(`${text ?? ''}`),
      configurable: true,
    });
  }

  override get box(): HTMLElement {
    return this.parts.day.input;
  }

  get #entry(): DateEntry {
    return entryOf((part) => this.parts[part].input.value);
  }

  get #language(): string {
    return this.#lang ?? 'en';
  }

  /** A month's name may mean nothing in the new language, so it becomes its number. */
  setLanguage(lang: string): void {
    if (lang === this.#lang) return;
    const { input } = this.parts.month;
    const month = this.#lang && readPart('month', input.value, this.#lang);
    if (month && month !== readPart('month', input.value, lang)) input.value = `${month}`;
    this.#lang = lang;
    this.#seen = '';
  }

  /** The boxes follow it together, unless one of them has been changed. */
  setDefault(text: string): void {
    if (text === this.#default) return;
    this.#default = text;
    const entry = fromPosted(text, this.#language);
    const isEdited = Object.values(this.parts).some(
      ({ input }) => input.value !== input.defaultValue,
    );
    const shown = isEdited ? this.#entry : entry;
    for (const part of DATE_PARTS) this.parts[part].input.defaultValue = entry[part];
    this.#show(shown);
  }

  /** Brings the hidden input up to date, and gives its text. */
  read(): string {
    const carrier = this.data;
    const lang = this.#language;
    // A hidden input's value is its attribute, which a script may have set instead.
    if (carrier.defaultValue !== this.#posted) this.#show(fromPosted(carrier.defaultValue, lang));
    else if (JSON.stringify(this.#entry) === this.#seen) return this.#posted;

    const whole = !this.#isTyping && spread(this.#entry, lang);
    if (whole) this.#show(whole);
    this.#seen = JSON.stringify(this.#entry);
    carrier.defaultValue = this.#posted = toPosted(this.#entry, lang);
    this.#onChange(!!whole);
    return this.#posted;
  }

  /** Gives whether that is a change. If not, the boxes keep the user's own spelling. */
  write(text: string): boolean {
    const entry = fromPosted(text, this.#language);
    const isNew = this.read() !== toPosted(entry, this.#language);
    if (isNew) this.#show(entry);
    this.read();
    return isNew;
  }

  #hear(event: Event): void {
    const wasTyping = this.#isTyping;
    this.#isTyping = /^(insertText|delete)|Composition/.test((event as InputEvent).inputType);
    if (wasTyping) this.#seen = '';
    this.read();
  }

  #show(entry: DateEntry): void {
    for (const part of DATE_PARTS) {
      const { input } = this.parts[part];
      if (input.value !== entry[part]) input.value = entry[part];
    }
  }
}
