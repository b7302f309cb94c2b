import type { Command } from './command.js';

type Entry = [summary: string, load: () => Promise<{ default: Command }>];

/** Each is loaded only when it is called, so that none waits for the code of the others. */
export const COMMANDS: Record<string, Entry> = {
  check: ['Finds mistakes in the markup of forms.', () => import('./check.js')],
  validate: ['Judges a request by the rules of a form.', () => import('./validate.js')],
  types: ["Writes a TypeScript type for a form's value.", () => import('./types.js')],
  graph: ["Draws a form's steps as a Mermaid flowchart.", () => import('./graph.js')],
  import: ['Writes a SurveyJS definition as HTML.', () => import('./import.js')],
};
