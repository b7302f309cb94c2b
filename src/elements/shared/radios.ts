import { isRadio } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { originOf } from '../../dom/page/events.js';
import { elementOf, type ControlElement } from '../../dom/page/element-private-side.js';

export const radiosOf = ({ controls }: Field): ControlElement[] =>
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
