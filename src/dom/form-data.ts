import type { Answer } from './answer.js';
import { isCheckable, isChecked, isCustom, isSelect, type Control } from './controls.js';
import type { Flow } from './flow.js';
import { chosenOptions } from './reading.js';
import { toList, toText } from '../core/values.js';
import { liveControls } from './answer.js';

/** What the browser would post for a control. */
function entriesOf(control: Control): (string | File)[] {
  if (isCheckable(control)) return isChecked(control) ? [control.value || 'on'] : [];
  if (isSelect(control)) return chosenOptions(control).map((option) => option.value);
  if (control.type === 'file' && control.files) return [...control.files];
  return toList<unknown>(control.value).map((item) => (item instanceof File ? item : toText(item)));
}

/** Adds what the browser can't see, and corrects what a silent change has made stale. */
export function completeFormData(flow: Flow, form: HTMLFormElement, data: FormData): void {
  const stale = new Set<Answer | undefined>(flow.sheet!.look().map(({ answer }) => answer));
  for (const answer of flow.answers) {
    const controls = liveControls(answer.seats);
    // Another kit's control may post itself, by association or by its own `formdata` listener.
    const isPosted = (control: Control): boolean =>
      isCustom(control) ? control.form === form || data.has(answer.name) : control.form === form;
    // A control that has only just been added to a hidden region was not disabled yet.
    const isStray =
      !controls.length &&
      answer.seats.length > 0 &&
      data.has(answer.name) &&
      !form.querySelector(`[name="${CSS.escape(answer.name)}"]:enabled`);
    const isRedone =
      (stale.has(answer) || isStray) && !controls.some(isCustom) && !answer.name.includes('[][');
    const missing = isRedone ? controls : controls.filter((control) => !isPosted(control));
    const entries = missing.flatMap(entriesOf);
    if (isRedone) {
      // `set` keeps the entry's place in the order.
      if (entries.length) data.set(answer.name, entries.shift()!);
      else data.delete(answer.name);
    }
    for (const entry of entries) data.append(answer.name, entry);
  }
}
