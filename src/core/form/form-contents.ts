import { keyOf, parseName, type Path } from '../names.js';
import { isCheckable } from './control-values.js';
import { Answer, Field, Workflow, type Control, type FormNode, type WholeForm } from './tree.js';
import { NONE, withItem } from './short-lists.js';

const nameInValue = (name: string, node: FormNode | undefined): string =>
  node ? (node.nameInValue?.(name) ?? nameInValue(name, node.parent)) : name;

/** Builds a form's tree from its nodes and controls in document order, and joins them by name. */
export class Contents {
  readonly nodes = new Set<FormNode>();
  readonly controls = new Set<Control>();
  readonly fields = new Set<Field>();
  readonly answers = new Map<string, Answer>();
  readonly workflows: Workflow[] = [];

  readonly #form: WholeForm;
  #known: ReadonlyMap<string, Answer> | undefined;
  readonly #bareGroups = new Map<string, Field>();
  readonly #occurrences = new Map<string, number>();

  /** The answers in `known` are carried on, with what has happened to them. */
  constructor(form: WholeForm, known?: ReadonlyMap<string, Answer>) {
    this.#form = form;
    this.#known = known;
  }

  /** `prepare` runs once the node has its place, and while a field still has its earlier controls. */
  addNode(node: FormNode, parent: FormNode | undefined, lang: string, prepare?: () => void): void {
    node.enter(parent);
    node.lang = lang;
    if (parent) parent.children = withItem(parent.children, node);
    this.nodes.add(node);
    prepare?.();
    node.controls = NONE;
    if (node instanceof Workflow) this.workflows.push(node);
    if (node instanceof Field) this.#addField(node);
    const { name } = node.data;
    const answer = (node.answer =
      name && node.emptyValue ? this.#answerFor(name, node.data, node) : undefined);
    if (!answer) return;
    if (!answer.nodes.length) answer.isRepeat = !(node instanceof Field || node.isCalculated);
    answer.nodes = withItem(answer.nodes, node);
  }

  /** A bare control and its `partner`, such as a widget's box and its hidden input, are one field. */
  addControl(control: Control, parent: FormNode, name: string, partner?: Control): void {
    control.name = name;
    control.parent = parent;
    const field = (control.field =
      parent.field ??
      (partner && this.controls.has(partner) ? partner.field : this.#bareField(control)));
    const answer = (control.answer = name
      ? this.#answerFor(name, control.data, parent)
      : undefined);
    this.controls.add(control);
    parent.controls = withItem(parent.controls, control);
    if (field !== parent) field.controls = withItem(field.controls, control);
    if (answer) answer.controls = withItem(answer.controls, control);
  }

  /** Ends the building. Gives the known answers that are no longer there. */
  close(): Answer[] {
    const gone = [...(this.#known?.values() ?? [])].filter(({ key }) => !this.answers.has(key));
    for (const answer of gone) answer.controls = answer.nodes = NONE;
    this.#known = undefined;
    return gone;
  }

  #addField(field: Field): void {
    this.fields.add(field);
    for (let { step } = field; step; step = step.workflow!.step) step.fields.push(field);
    for (let { workflow } = field; workflow; workflow = workflow.parent?.workflow)
      workflow.fields.push(field);
  }

  /** Bare radios or checkboxes of one name in one step are one question. */
  #bareField(control: Control): Field {
    const { name, parent } = control;
    const isGrouped = name && isCheckable(control);
    const group = isGrouped ? this.#bareGroups.get(name) : undefined;
    if (group && group.step === parent.step) return group;
    // It keeps its field, and so its errors, from one building to the next.
    const field = (control.bareField ??= new Field({}));
    field.enter(parent);
    field.isBare = true;
    field.lang = parent.lang;
    field.controls = NONE;
    if (isGrouped) this.#bareGroups.set(name, field);
    this.#addField(field);
    return field;
  }

  #pathOf(name: string, data: object): Path | undefined {
    // Rails reads each `items[][name]` as the next item.
    const occurrence = this.#occurrences.get(name) ?? 0;
    if (name.includes('[][')) this.#occurrences.set(name, occurrence + 1);
    try {
      return parseName(name.replace('[][', `[${occurrence}][`));
    } catch (fault) {
      return void this.#form.report(data, `${(fault as Error).message}.`);
    }
  }

  #answerFor(name: string, data: object, node: FormNode): Answer | undefined {
    const path = this.#pathOf(nameInValue(name, node), data);
    if (!path) return undefined;
    const key = keyOf(path);
    let answer = this.answers.get(key);
    if (answer) return answer;
    answer = this.#known?.get(key) ?? new Answer(key, path);
    answer.name = name;
    answer.controls = answer.nodes = NONE;
    answer.isRepeat &&= false;
    this.answers.set(key, answer);
    for (let { workflow } = node; workflow; workflow = workflow.parent?.workflow)
      workflow.answers.push(answer);
    return answer;
  }
}
