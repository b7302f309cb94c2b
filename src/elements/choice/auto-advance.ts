import type { Field } from '../../core/form/tree.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { radiosOf } from '../shared/radios.js';

/** Makes a click or a tap on an option a Next. The click that a key causes has no `detail`. */
export function advanceOnClick(event: MouseEvent, field: Field): void {
  const path = event.composedPath();
  const isClicked = (radio: ControlElement): boolean =>
    [
      radio,
      ...(radio.labels ?? []),
      radio.parentElement!.matches('wf-option') && radio.parentElement,
    ].some((part) => path.includes(part as Element));
  const radio = event.detail === 1 && radiosOf(field).find(isClicked);
  // An option's details have yet to be read or filled in.
  if (!radio || radio.parentElement!.querySelector(':scope>[slot=details]')) return;
  // A label's click is passed on to its radio only after this event.
  setTimeout(() => {
    const { workflow, step } = field;
    formOf(field)?.look();
    if (radio.checked && step?.isOpen && !workflow!.submitsNext) void workflow!.navigator.next();
  });
}
