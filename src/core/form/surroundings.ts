import type { FunctionDefinition } from '../expression/compile.js';
import type { Control } from './tree.js';

/** What expressions are told from outside the form. A page and a server each have their own. @sealed */
export interface Surroundings {
  /** The user's calendar day, as `YYYY-MM-DD`. */
  today(): string;
  /** Gives `'later'` while the code for functions is on its way. */
  functionNamed(name: string): FunctionDefinition | 'later' | undefined;
  /** The words beside a radio or a checkbox. */
  labelOf(control: Control): string;
}
