import type { Field } from './field.js';
import { Member, type KitElement } from './member.js';

export interface StepElement extends KitElement {
  name: string;
  description: string;
  nextLabel: string;
  optional: boolean;
  schema: unknown;
}

export class Step extends Member {
  declare readonly element: StepElement;
  /** Its fields, with those of any workflow inside it. */
  fields: Field[] = [];
  /** The elements in it that the author has made buttons with `data-wf`. */
  buttons: Element[] = [];
  /** Its place on the path; -1 if it is off it. */
  index = -1;
  /** The name that it was given for lack of one. */
  defaultName = '';
  label = '';
  /** Errors that belong to no field. */
  messages: string[] = [];
  /** Its answers in a line, kept until one of them changes. */
  recap: string[] | undefined;

  get name(): string {
    return this.element.name;
  }

  /** Outside a workflow, or straight inside another step, it is no step and only shows its content. */
  get isStray(): boolean {
    return this.step !== this;
  }

  get isOpen(): boolean {
    return this.flow?.navigator.current === this;
  }

  get isComplete(): boolean {
    const { passed, finished } = this.flow!.navigator;
    return passed.has(this) && (finished || !this.isOpen) && !this.isInvalid;
  }

  get isInvalid(): boolean {
    return this.messages.length > 0 || this.fields.some((field) => field.message);
  }

  override enter(parent: Member | undefined): void {
    super.enter(parent);
    this.fields = [];
    this.buttons = [];
    this.recap = undefined;
    if (!this.flow || this.step?.flow === this.flow) return;
    this.step = this;
    this.flow.steps.push(this);
  }
}
