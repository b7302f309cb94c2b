import { numberBoxes } from '../../dom/number-box.js';
import type { Field } from '../../dom/field.js';

/**
 * Two-way bindings listen on the field and read `event.target.value`, which would be a number's
 * text or one checkbox of a choice. So a listener on the field itself is given a target with the
 * answer: for Alpine the field, and for others the input that carries the number.
 */
export function retargetEdits(field: Field): void {
  const { element, host } = field;
  const retarget = (event: Event): void => {
    const isBound =
      '_x_model' in element && !/checkbox|radio/.test((host as { type?: string }).type ?? '');
    const target = isBound
      ? element
      : field.seats.find(({ control }) => numberBoxes.has(control))?.control;
    if (!target) return;
    Object.defineProperty(event, 'target', {
      configurable: true,
      get: (): unknown =>
        event.currentTarget === element ? target : Reflect.get(Event.prototype, 'target', event),
    });
  };
  for (const type of ['input', 'change']) element.addEventListener(type, retarget, true);
}
