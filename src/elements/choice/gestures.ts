import { isRadio } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { originOf } from '../../dom/page/events.js';
import { elementOf, type ControlElement } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';

const radiosOf = ({ controls }: Field): ControlElement[] =>
  activeControls(controls).filter(isRadio).map(elementOf);

/** Safari's arrow keys ignore the direction of the text, so in right-to-left we move the choice. */
export function mirrorArrows(event: KeyboardEvent, field: Field): void {
  const offset = { ArrowLeft: 1, ArrowRight: -1 }[event.key];
  const origin = originOf(event) as ControlElement;
  if (!offset || event.altKey || event.metaKey || event.ctrlKey || !origin.matches(':dir(rtl)'))
    return;
  // Each row of a matrix is a group of its own.
  const radios = radiosOf(field).filter(({ name }) => name === origin.name);
  if (event.defaultPrevented || !radios.includes(origin)) return;
  event.preventDefault();
  const radio = radios.at((radios.indexOf(origin) + offset) % radios.length)!;
  radio.focus();
  radio.click();
}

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
