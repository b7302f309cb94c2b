import { compile } from '../../src/server/index.ts';

export const workflow = (content, attributes = '') =>
  `<wf-workflow ${attributes}>${content}</wf-workflow>`;
export const step = (content, attributes = '') => `<wf-step ${attributes}>${content}</wf-step>`;
export const input = (attributes) => `<wf-input ${attributes}></wf-input>`;
export const repeat = (attributes, row) =>
  `<wf-repeat ${attributes}><template>${row}</template></wf-repeat>`;

/** Each option is a value, with any attributes after it. */
export const options = (...list) =>
  list.map((option) => `<wf-option value=${option}></wf-option>`).join('');
export const choice = (attributes, ...list) =>
  `<wf-choice ${attributes}>${options(...list)}</wf-choice>`;

/** A form of one step. A fault in it fails the test, where a server would only log it. */
export const formOf = (content, settings) =>
  compile(workflow(step(content)), { onError: rethrow, ...settings });

export function rethrow(error) {
  throw error;
}

export const accepted = (value) => ({ ok: true, value, errors: {} });
export const refused = (value, messages) => ({
  ok: false,
  value,
  errors: Object.fromEntries(Object.entries(messages).map(([name, text]) => [name, [text]])),
});

export const INVALID = 'Check this answer.';
export const CHOOSE = 'Choose an option.';
export const ANSWER = 'Enter an answer.';
