// Forms as plain data, for tests that run in Node with no DOM.
import { isList, nest } from '../../src/core/form/answers.js';
import { isCheckable, isFile, isSelect, withoutTwins } from '../../src/core/form/control-values.js';
import { FormWithoutPage } from '../../src/core/form/form-without-page.js';
import { Form } from '../../src/core/form/form.js';
import { updatePath } from '../../src/core/form/path.js';
import { findBrokenRule } from '../../src/core/form/rules.js';
import { Control, Field, FormNode, Step, Workflow } from '../../src/core/form/tree.js';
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

const toOutline = (part) =>
  part.node
    ? { ...part, children: part.children?.map(toOutline) }
    : Object.assign(new Control(part), { name: part.name ?? '' });

/** Sets an answer's controls as a user would have, to post `values`. */
function fillWith(answer, values) {
  withoutTwins(answer.controls).forEach((control, index) => {
    const { data } = control;
    if (isCheckable(control)) data.checked = values.includes(data.value ?? 'on');
    else if (isFile(control)) data.files = values.filter(({ name }) => name);
    else if (isSelect(control))
      for (const option of data.options) option.selected = values.includes(option.value);
    else data.value = values[isList(answer) ? index : 0]?.replaceAll('\r\n', '\n') ?? '';
  });
}

/** It follows each change as a page does, where a server works everything out anew. */
class TestForm extends FormWithoutPage {
  get value() {
    return nest(this.contents.answers.values());
  }

  fill(entries) {
    const byName = new Map();
    for (const [name, value] of entries) byName.set(name, [...(byName.get(name) ?? []), value]);
    for (const answer of this.contents.answers.values()) {
      fillWith(answer, byName.get(answer.controls[0]?.name ?? answer.name) ?? []);
    }
    this.look([...this.contents.answers.values()]);
  }

  flip(node) {
    Form.prototype.flip.call(this, node);
  }

  look(answers) {
    this.settle(answers, 'user');
    this.contents.workflows.forEach(updatePath);
  }

  post(text) {
    this.fill(new URLSearchParams(text));
    return this;
  }

  path() {
    return this.top.path.map(({ name }) => name);
  }

  broken() {
    const rules = [...this.contents.fields].map((it) => [it.name, findBrokenRule(it)?.message]);
    return Object.fromEntries(rules.filter(([, message]) => message));
  }

  field(name) {
    return this.top.fields.find((field) => field.name === name);
  }
}

export function formOf(
  children,
  { lang, today = '2026-06-15', functions = {}, ...attributes } = {},
) {
  const mistakes = [];
  const form = new TestForm(toOutline({ node: new Workflow(attributes), lang, children }), {
    today: () => today,
    functions: new Map(Object.entries(functions)),
    labelOf: ({ parent }) => parent.live?.label ?? parent.data.label ?? '',
    report: (data, message) => mistakes.push({ data, message }),
  });
  form.look([]);
  return Object.assign(form, { mistakes });
}
