import type { FieldAttributes } from '../../core/form/given-data.js';
import { findBrokenRule } from '../../core/form/rules.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { limitWords } from '../../core/questions/word-limit.js';
import { countWords } from '../../core/word-count.js';
import { setText } from '../../dom/controls/added-nodes.js';
import type { Addition } from '../../dom/drawing/additions.js';
import { boxOf, extrasOf, speak } from '../../dom/drawing/input-extras.js';
import { create } from '../../dom/drawing/nodes.js';
import { report } from '../../dom/page/console.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { listen } from '../../dom/page/events.js';
import { formOf } from '../../dom/page/page-form.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { liftMaxLength, restoreMaxLength } from './max-length.js';
import { isBeingParsed } from '../../dom/page/traversal.js';

export interface CounterAttributes extends FieldAttributes {
  readonly counter?: boolean;
  readonly maxLength?: number | undefined;
}

/** How long, in milliseconds, the user has to stop typing before the count is read out. */
const PAUSE = 1000;

export class Counter implements Addition {
  readonly #field: Field<CounterAttributes>;
  readonly #part = create('div', { part: 'counter', class: 'note' });
  /** The text that has been counted, and what came of it. */
  #counted: string | undefined;
  #count = '';
  #isBlocking = false;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(field: Field) {
    this.#field = limitWords(field);
    const host = elementOf(field);
    host.addEventListener('input', () => this.#onInput());
    // A framework may have put `maxlength` back.
    host.addEventListener('focusin', () => this.#lift());
    // An error may be announced now, and must not be spoken over.
    host.addEventListener('focusout', () => clearTimeout(this.#pause));
  }

  onScan(): void {
    const field = this.#field;
    const { counter, maxWords } = field.data;
    const box = boxOf(field);
    const signal = formOf(field)?.signal;
    this.#lift();
    // A workflow would tell of a reset.
    if (!field.workflow && box?.form && signal) listen(box.form, 'reset', this.#onReset, signal);
    if (counter && !maxWords && box?.maxLength === -1 && !isBeingParsed(elementOf(field)))
      report(
        elementOf(field),
        'has a counter but no limit. Give it max-words, or its control maxlength.',
        'warn',
      );
  }

  onChange(): void {
    if (boxOf(this.#field)?.value !== this.#counted) elementOf(this.#field).requestUpdate();
  }

  beforeDraw(): void {
    const field = this.#field;
    const { counter, maxWords = 0 } = field.data;
    this.#lift();
    const { value = '', maxLength = -1 } = boxOf(field) ?? {};
    const hasWordLimit = maxWords > 0;
    const hasLengthLimit = !!counter && maxLength >= 0;
    const limits = [
      hasWordLimit && say(field, 'wordLimit', { n: maxWords }),
      hasLengthLimit && say(field, 'characterLimit', { n: maxLength }),
    ];
    speak(field, { limit: limits.filter(Boolean).join(' ') });
    this.#blockPlainForm(hasWordLimit || hasLengthLimit);
    this.#counted = value;
    this.#count = '';
    const isShown = counter && (hasWordLimit || hasLengthLimit);
    extrasOf(field).parts.count = isShown ? this.#part : undefined;
    if (!isShown) return;

    // With both limits it counts words, until there are too many characters.
    const isInWords = hasWordLimit && !(hasLengthLimit && value.length > maxLength);
    const left = isInWords ? maxWords - countWords(value) : maxLength - value.length;
    const key = `${isInWords ? 'words' : 'characters'}${left < 0 ? 'Over' : 'Left'}` as const;
    setText(this.#part, (this.#count = say(field, key, { n: Math.abs(left) })));
    this.#part.classList.toggle('over', left < 0);
  }

  /** With no workflow to stop text that is over the limit, the browser has to. */
  #blockPlainForm(hasLimit: boolean): void {
    const field = this.#field;
    const box = boxOf(field);
    if (this.#isBlocking) box?.setCustomValidity('');
    const isOurs = hasLimit && !field.workflow && box?.validity.valid;
    const isOver =
      isOurs && (field.ownRule!() || (box.maxLength >= 0 && box.value.length > box.maxLength));
    this.#isBlocking = !!isOver;
    if (isOver) box.setCustomValidity(findBrokenRule(field)?.message ?? '');
  }

  #lift(): void {
    const { counter, maxLength } = this.#field.data;
    const box = boxOf(this.#field);
    if (box) (counter ? liftMaxLength : restoreMaxLength)(box, maxLength);
  }

  readonly #onReset = (): unknown => setTimeout(() => this.onChange());

  #onInput(): void {
    const field = this.#field;
    this.onChange();
    clearTimeout(this.#pause);
    if (!elementOf(field).matches(':focus-within')) return;
    this.#pause = setTimeout(() => this.#count && workflowOf(field)?.announce(this.#count), PAUSE);
  }
}
