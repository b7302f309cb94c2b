import type { Field } from '../../core/form/tree.js';
import { fieldElement, knownControl } from '../controls/page-control.js';
import { elementOf, focusTarget } from '../page/element-private-side.js';
import { listen, originOf } from '../page/events.js';
import { workflowOf } from '../page/page-workflow.js';
import { focusField } from './focus-field.js';
import { focusedElement, hasFocus } from './focus.js';
import { inNextTurn, notePress } from './screen-reader-turn.js';

/** The error that the field showed, if any, when the last key was pressed in it. */
let earlierError: string | undefined;

export function followPresses(signal: AbortSignal): void {
  const note = (event: KeyboardEvent): void => {
    notePress(event);
    earlierError = knownControl(originOf(event))?.field?.message;
  };
  listen(window, 'keydown pointerdown', note, signal, true);
}

/** Takes the user to an error in the step that they are in, and sees that it is read out once. */
export function focusError(field: Field): void {
  const { message } = field;
  const before = focusedElement();
  const { vendor } = navigator;
  // Firefox, which names no vendor, tells of a new description once it has been read out, unless
  // it takes the control for a new one.
  for (const control of vendor ? [] : field.controls.map(elementOf)) {
    const { role } = control;
    control.role = 'none';
    control.role = role;
  }
  if (!hasFocus(elementOf(field)[focusTarget]?.() ?? fieldElement(field)))
    return inNextTurn(() => focusedElement() === before && focusField(field));
  // Only Google's Chromium tells of it as it comes.
  if (message === earlierError || vendor[0] !== 'G') workflowOf(field)?.announce(message);
  focusField(field);
}
