// Forms as plain data, for tests that run in Node with no DOM.
import { FormWithoutPage } from '../../src/core/form/form-without-page.js';
import { Field, FormNode, Step, Workflow } from '../../src/core/form/tree.js';
import { parseName } from '../../src/core/names.js';
import { Choice, Details } from '../../src/core/questions/choice.js';
import { Output } from '../../src/core/questions/output.js';
import { Repeat } from '../../src/core/questions/repeat.js';
import { Row } from '../../src/core/questions/row.js';

export const step = (attributes, ...children) => ({ node: new Step(attributes), children });
export const group = (attributes, ...children) => ({ node: new FormNode(attributes), children });
export const output = (name, expression) => ({ node: new Output({ name, expression }) });

/** As a `<wf-input>` does, it passes its attributes on to its control. */
export const input = (attributes) => ({
  node: new Field(attributes),
  children: [{ type: 'text', value: '', ...attributes }],
});

/** Each option is a value, or `{ value, details }` with any attributes of its own. */
export function choice(attributes, ...options) {
  const type = attributes.multiple ? 'checkbox' : 'radio';
  const option = ({ value, details, ...own }) =>
    group(
      own,
      { type, name: attributes.name, value },
      ...(details ? [{ node: new Details(() => value), children: details }] : []),
    );
  return {
    node: new Choice(attributes),
    children: options.map((given) => option(typeof given === 'string' ? { value: given } : given)),
  };
}

/** `fieldsOf` is given each row's own name. */
export const repeat = (name, count, fieldsOf, attributes) => ({
  node: new Repeat({ name, ...attributes }),
  children: Array.from({ length: count }, (_, index) => ({
    node: Object.assign(new Row({}), { path: [...parseName(name), `${index}`] }),
    children: fieldsOf(`${name}[${index}]`),
  })),
});

export function formOf(
  children,
  { lang, today = '2026-06-15', functions = {}, ...attributes } = {},
) {
  const workflow = new Workflow(attributes);
  const form = new FormWithoutPage(
    { node: workflow, lang, children },
    { today, functions: new Map(Object.entries(functions)) },
  );
  return Object.assign(form, {
    post(text) {
      form.fill(new URLSearchParams(text));
      return form;
    },
    path: () => workflow.path.map(({ name }) => name),
    broken: () => Object.fromEntries(form.brokenRules),
    field: (name) => workflow.fields.find((field) => field.name === name),
  });
}
