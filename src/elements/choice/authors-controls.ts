// The controls that an author has written inside a choice.
import { LOCAL_NAME, NOT_OWN, setAttribute } from '../../dom/controls/added-nodes.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { defaults, type Chooser } from '../shared/choice-and-option.js';

/** Those that match, apart from those in an option's details. */
export const authorsControls = (choice: Chooser, selector: string): ControlElement[] =>
  [...choice.querySelectorAll<ControlElement>(selector + NOT_OWN)].filter(
    (control) => control.closest('wf-choice,[slot=details]') === choice,
  );

/** The author's own inputs need no name or `checked` of their own. */
export function equipAuthorsInputs(choice: Chooser): void {
  for (const input of authorsControls(choice, 'input:is([type=radio],[type=checkbox])')) {
    if (choice[defaults].includes(input.value)) setAttribute(input, 'checked', true);
    if (input.name && input.getAttribute(LOCAL_NAME) !== '') continue;
    setAttribute(input, LOCAL_NAME, '');
    setAttribute(input, 'name', choice.name || null);
  }
}
