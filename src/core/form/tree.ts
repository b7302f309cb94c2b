// The shape of a form. These refer to each other, so in several files they would import each other
// in a circle. The rules are in the files beside this one.
import type { Path } from '../names.js';
import type { Navigator } from '../navigator.js';
import type {
  Attributes,
  ControlData,
  FieldAttributes,
  LiveValues,
  SelectOption,
  StepAttributes,
  WorkflowAttributes,
} from './given-data.js';
import { NONE } from './short-lists.js';

/** An error of a `rule` lasts until it is mended, and the others until the field is edited. */
export type ErrorKind = 'rule' | 'check' | 'server';

/** What the parts of a form tell it, and ask of it. @sealed */
export interface WholeForm {
  /** What a field shows has changed: its error of that `kind`, or else its tick or its spinner. */
  show(field: Field, kind?: ErrorKind): void;
  /** Tells the author of a mistake in the element or control with this `data`. */
  report(data: object, message: string, level?: 'error' | 'warn'): void;
  /** A message from the page's own validation library, or `''` to exempt a control from its rules. */
  pageRule?: (control: Control, showing: boolean) => string | undefined;
}

/** Whatever can leave the path: a step, a group, a row, a field, an option or its details. */
export class FormNode<Data extends Attributes = Attributes> {
  form: WholeForm | undefined;
  parent: FormNode | undefined;
  children: readonly FormNode[] = NONE;
  /** The controls that stand straight in it. A field has those of its options too. */
  controls: readonly Control[] = NONE;
  /** Set if it stands for an answer, with or without controls, as a choice or a repeat does. */
  answer: Answer | undefined;

  // What it stands in, or is.
  workflow: Workflow | undefined;
  step: Step | undefined;
  field: Field | undefined;
  lang = 'en';

  /** Its own condition is false. */
  hidden = false;
  /** Its `disabled-if` holds, so it shows but is off the path. */
  declare isDisabledNow?: boolean;
  /** It, or a node around it, is hidden, disabled so, or skipped. */
  off = false;
  skipped: boolean | undefined;
  /** Its condition's place in the order of evaluation. */
  rank = 0;

  // Declared only, as few nodes have them and a form may have thousands.
  /** What its live attributes give now, in place of the plain ones. */
  declare live?: LiveValues;
  /** The text in its `label` and `hint` slots, in place of those attributes, live or plain. */
  declare slotted?: Pick<LiveValues, 'label' | 'hint'>;
  /** Its `min` and `max` count rows or options. */
  declare hasCountLimits?: boolean;
  /** Its answer is worked out, and never entered. */
  declare isCalculated?: boolean;

  constructor(readonly data: Data) {}

  /** The value of its name where no control gives one. `asTyped` counts what is off the path too. */
  emptyValue?(asTyped?: boolean): unknown;

  /** Its value, joined to what `earlier` answers have under its name. */
  withEarlier?(value: unknown, earlier: object): unknown;

  /** What has been entered, if its controls no longer say. */
  declare keptValue?: () => unknown;

  /** The name in `value` of a field inside it, if that isn't the one that it is posted under. */
  nameInValue?(name: string): string;

  /** The words for the control in it, if that has more in its own name, as a matrix's cell has. */
  optionLabel?(): string;

  /** The name that the control in it is to be posted under, if that isn't its field's. */
  postedName?(): string;

  /** Whether its attributes take it off the path, whatever the answers. */
  isSwitchedOff?(): boolean | undefined;

  /** Takes its place as the form is built, which it may be many times. */
  enter(parent: FormNode | undefined): void {
    this.parent = parent;
    this.children = NONE;
    this.answer = undefined;
    this.rank = 0;
    this.workflow = parent?.workflow;
    this.step = parent?.step;
    this.field = parent?.field;
  }

  isWithin(node: FormNode): boolean {
    return this === node || !!this.parent?.isWithin(node);
  }

  /** Visits it and each node inside it, in document order. */
  forEach(visit: (node: FormNode) => void): void {
    visit(this);
    for (const child of this.children) child.forEach(visit);
  }
}

/** An input, a select or a textarea. An adapter overrides what its element gives in another way. */
export class Control<Data extends ControlData = ControlData> {
  name = '';
  parent!: FormNode;
  field!: Field;
  answer: Answer | undefined;
  /** The field that it makes while it stands in no `wf-` field. */
  bareField: Field | undefined;

  constructor(readonly data: Data) {}

  /** Its value, if that isn't in its text. `asTyped` keeps what is no answer yet. */
  ownValue?(asTyped: boolean): unknown;
  /** Its message, if it judges itself. `override` is the author's wording. */
  ownFault?(speaker: FormNode, override?: string): string | undefined;
  /** Whether the user answers it through something else, such as a date picker. */
  hasStandIn?(): boolean;
  /** The part of its answer that only its widget holds, such as a phone number's country. */
  extra?(): string | undefined;

  get type(): string {
    return this.data.type;
  }

  get checked(): boolean {
    return !!this.data.checked;
  }

  /** By its author, as opposed to being off the path. */
  get disabled(): boolean {
    return !!this.data.disabled;
  }

  get chosenOptions(): SelectOption[] {
    return Array.from(this.data.options!).filter((option) => option.selected && !option.disabled);
  }

  /** The option of a select that is only its prompt, if its value is blank. */
  get prompt(): SelectOption | undefined {
    const { options, multiple, size = 0 } = this.data;
    return multiple || size > 1 ? undefined : options![0];
  }
}

/**
 * Why an answer changed: the `user`, a `script`, a `default`, something `quiet` that fires no
 * event (a field's setter, a draft), or only by joining or leaving the `path`.
 */
export type Cause = 'user' | 'script' | 'default' | 'quiet' | 'path';

/** An answer as it was at the last look. @sealed */
interface LastLook {
  value: unknown;
  /** Fingerprints of what was on the path, and of all that had been entered. */
  onPath: unknown;
  entered: unknown;
  /** The text, if the answer is a lone text box. */
  loneText: string | undefined;
  node: FormNode;
  first: Control | undefined;
}

/** Gives an answer a value, unless it is to keep its own. Gives `false` if that has to wait. */
export type Writer = (answer: Answer, value: unknown, cause: Cause) => boolean;

/** A value from a script, a default or a draft. @sealed */
export interface Given {
  value: unknown;
  cause: Cause;
  write: Writer;
}

/** Reads a name that branches ask for with different kinds of field. @sealed */
interface Branches {
  /** Gives nothing while none of them is on the path. */
  isList(): boolean | undefined;
  readAsTyped(): unknown;
}

/** All that goes by one name. It holds no value: the controls do. */
export class Answer {
  name = '';
  controls: readonly Control[] = NONE;
  /** The choices or the repeat of this name, which have a value even with no controls. */
  nodes: readonly FormNode[] = NONE;
  /** It stays a secret when a password is revealed. */
  secret = false;
  /** Something other than a default has set it. */
  touched = false;
  /** It was set before the kit came, by a mask, a widget or the browser as likely as by the user. */
  isInherited: boolean | undefined;
  isRepeat: boolean | undefined;
  /** Set by whoever is writing it, for the change that follows. */
  cause: Cause | undefined;
  lastSeen: LastLook | undefined;
  declare branches?: Branches | undefined;
  /** The last, until the user edits it. A field in another branch may yet take it. */
  declare given?: Given | undefined;

  constructor(
    readonly key: string,
    readonly path: Path,
  ) {}

  get places(): FormNode[] {
    return [...this.nodes, ...this.controls.map(({ parent }) => parent)];
  }

  /** Where it stands. Of a name used in several branches, the place that is on the path. */
  get node(): FormNode {
    const { places } = this;
    return places.find((place) => !place.off) ?? places[0]!;
  }
}

/** A rule that a field breaks. @sealed */
export interface BrokenRule {
  message: string;
  /** The control at fault, if it is one control's. */
  culprit?: Control;
  /** The page's own validation library shows it beside the bare control. */
  shownElsewhere?: boolean;
}

/** One question, with the errors that it shows: a `wf-` field, or bare controls. */
export class Field<Data extends FieldAttributes = FieldAttributes> extends FormNode<Data> {
  isBare: boolean | undefined;
  /** Changed since it was last judged, so leaving it judges it. */
  edited = false;
  /** Its `required-if` holds. */
  isRequiredNow: boolean | undefined;
  /** Whether its `valid-if` holds. */
  meetsValidIf: (() => boolean) | undefined;
  /** What it broke when it was last judged. */
  brokenRule: BrokenRule | undefined;
  /** It shows that it has passed, which a blank field doesn't. */
  hasTick: boolean | undefined;
  /** Its `error` has been set, and the workflow has yet to open at it. */
  hasNewError: boolean | undefined;
  /** What is read out ahead of its hint, such as its unit. */
  declare spoken?: string;

  #errors: Partial<Record<ErrorKind, string | undefined>> | undefined;
  #passed = false;
  #busy = false;

  /** A rule of its type of question. Gives the message if it is broken. */
  ownRule?(): string | undefined;
  /** The value that these, its named controls, stand for. `asTyped` keeps what is no answer yet. */
  readOwn?(controls: readonly Control[], asTyped: boolean): unknown;
  /** Its answer in words, for a summary. */
  ownText?(): string;
  /** The labels of the options in this value of its own, for `label()`. */
  labelsOf?(value: unknown): unknown;
  /** Its value, if it is made of several answers. `null` while all of them are blank. */
  readWhole?(): unknown;
  /** Each of those answers in words, for a summary. */
  ownLines?(): string[];
  /** Words what a server or a check has said of one of those answers. */
  wordComplaint?(answer: Answer | undefined, message: string): string;
  /** Gives a promise while it can't be judged yet. */
  pending?(): Promise<unknown> | undefined;

  get name(): string {
    return this.controls.find(({ name }) => name)?.name ?? this.data.name ?? '';
  }

  get message(): string {
    const errors = this.#errors;
    return errors?.rule ?? errors?.check ?? errors?.server ?? '';
  }

  /** Being invalid differs from showing it: this is `null` until the field has been judged. */
  get valid(): boolean | null {
    return this.message ? false : this.#passed || null;
  }

  get passed(): boolean {
    return this.#passed;
  }

  /** One of its checks is running. */
  get busy(): boolean {
    return this.#busy;
  }

  get wasInvalid(): boolean {
    return !!this.#errors;
  }

  override enter(parent: FormNode | undefined): void {
    super.enter(parent);
    this.field = this;
  }

  errorOf(kind: ErrorKind): string | undefined {
    return this.#errors?.[kind];
  }

  setError(kind: ErrorKind, message?: string): void {
    if (message === this.errorOf(kind)) return;
    (this.#errors ??= {})[kind] = message;
    this.form?.show(this, kind);
  }

  setPassed(passed: boolean): void {
    if (passed === this.#passed) return;
    this.#passed = passed;
    this.form?.show(this);
  }

  setBusy(busy: boolean): void {
    this.#busy = busy;
    this.form?.show(this);
  }
}

export class Step<Data extends StepAttributes = StepAttributes> extends FormNode<Data> {
  /** Its fields, with those of any workflow inside it. */
  fields: Field[] = [];
  /** Its place on the path; -1 if it is off it. */
  index = -1;
  /** The name that it was given for lack of one. */
  defaultName = '';
  /** Errors that belong to no field. */
  messages: string[] = [];

  get name(): string {
    return this.data.name || this.defaultName;
  }

  /** Outside a workflow, or straight inside another step, it is no step and only shows its content. */
  get isStray(): boolean {
    return this.step !== this;
  }

  get isOpen(): boolean {
    return this.workflow?.navigator.current === this;
  }

  /** It is open, and so is every step around it. */
  get isInView(): boolean {
    const { navigator, step } = this.workflow!;
    return this.isOpen && !navigator.isFinished && (step?.isInView ?? true);
  }

  get isComplete(): boolean {
    const { passed, isFinished } = this.workflow!.navigator;
    return passed.has(this) && (isFinished || !this.isOpen) && !this.isInvalid;
  }

  get isInvalid(): boolean {
    return this.messages.length > 0 || this.fields.some((field) => field.message);
  }

  override isSwitchedOff(): boolean | undefined {
    return this.data.disabled || !!this.data.hidden;
  }

  override enter(parent: FormNode | undefined): void {
    super.enter(parent);
    this.fields = [];
    if (!this.workflow || this.step?.workflow === this.workflow) return;
    this.step = this;
    this.workflow.steps.push(this);
  }
}

/** A message, and the field or else the step that it belongs to. @sealed */
export interface Problem {
  message: string;
  field?: Field | undefined;
  step?: Step | undefined;
}

export class Workflow<Data extends WorkflowAttributes = WorkflowAttributes> extends FormNode<Data> {
  /** Given by whoever moves through it. */
  navigator!: Navigator<Step, Problem>;
  steps: Step[] = [];
  path: Step[] = [];
  /** With those of any workflow inside it, as are `fields`. */
  answers: Answer[] = [];
  fields: Field[] = [];

  /** The workflow that it is part of a step of. */
  get outer(): this | undefined {
    return this.step?.workflow as this | undefined;
  }

  /** Whether Next in the open step sends the form. */
  get submitsNext(): boolean {
    return this.navigator.current === this.path.at(-1) && (this.outer?.submitsNext ?? true);
  }

  override enter(parent: FormNode | undefined): void {
    super.enter(parent);
    this.workflow = this;
    this.field = undefined;
    this.steps = [];
    this.answers = [];
    this.fields = [];
  }

  /** Of two steps with one name, the one on the path. */
  stepNamed(name: string | undefined): Step | undefined {
    return [...this.path, ...this.steps].find((step) => step.name === name);
  }

  /** Its own step around a node, which may be inside an inner workflow. */
  stepAround({ step }: FormNode): Step | undefined {
    return !step || step.workflow === this ? step : this.stepAround(step.workflow!);
  }
}
