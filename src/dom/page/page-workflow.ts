import type { Change } from '../../core/form/answers.js';
import type { WorkflowAttributes } from '../../core/form/given-data.js';
import type { Outcome } from '../../core/form/form.js';
import { Step, Workflow } from '../../core/form/tree.js';
import type { Answer, Cause, FormNode, Problem } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { Reason } from '../../core/navigator.js';
import { draw, elementOf, type KitElement } from './element-private-side.js';

export type Layout = 'accordion' | 'horizontal' | 'vertical' | 'progress';

export interface WorkflowElement extends KitElement, Omit<WorkflowAttributes, 'localName'> {
  schema: unknown;
  timeout: number;
  theme: string;
  disableUntilValid: boolean;
  errorSummary: boolean;
  headingLevel: number | undefined;
  nextLabel: string;
  backLabel: string;
  submitLabel: string;
  ajax: boolean;
  next(): Promise<boolean>;
  validate(): Promise<boolean>;
  reset(): void;
}

export interface StepElement extends KitElement {
  name: string;
  label: string;
  description: string;
  nextLabel: string;
  optional: boolean;
  deadEnd: boolean;
  schema: unknown;
}

/** @sealed */
export interface FrameParts {
  /** It has the workflow's width, and no height. */
  ruler: HTMLElement;
  /** A live region above the steps. */
  notice: HTMLElement;
  /** It holds the steps. */
  body: HTMLElement;
}

/** The moments in a workflow's life that can be followed. Observers are told in no set order. @sealed */
export interface WorkflowObserver {
  /** The workflow is in a document until `signal` aborts. */
  onConnect?(signal: AbortSignal): void;
  /** The controls are about to be read. */
  onBeforeLook?(): void;
  /** Its children are about to be scanned. */
  onPrepare?(): void;
  /** A scan has added and removed the kit's own nodes. Another may come before `onScan`. */
  onPrepared?(): void;
  /** Its steps, fields or settings may have changed. */
  onScan?(): void;
  /** After a scan, the path and the defaults are known, and the step to open has yet to be chosen. */
  onLoad?(): void;
  /** After a scan, that step is open. */
  onLoaded?(): void;
  /** Rules have arrived that loading has not seen, such as those of the page's validation library. */
  onNewRules?(): void;
  /** Something has joined or left the path. */
  onReroute?(): void;
  onChange?(changes: Change[]): void;
  /** Values have been given: by a script, as defaults, or from a draft. */
  onFill?(): void;
  /** The user is about to add or remove a row of this repeat. */
  onRowsEdit?(repeat: Answer): void;
  /** A repeat has been given its rows' answers before it had any fields. */
  onRowsGiven?(repeat: Answer, rows: unknown, cause: Cause): void;
  /** There is no reason when a step is opened by loading. */
  onMove?(reason?: Reason): void;
  /** Another step, or the ending, has been drawn and is about to take the focus. */
  onShow?(): void;
  /** Every step has passed. It may add to what is wrong with the workflow as a whole. */
  onCheckAll?(problems: Problem[]): void;
  /** A draft with these values, by key, has been stored. */
  onSave?(draft: ReadonlyMap<string, unknown>): void;
  /** The answers are leaving (`true`), or have come back refused. */
  onSend?(leaving: boolean): void;
  onComplete?(): void;
  onReset?(): void;
  /** It has drawn its frame, which has places for others to draw in. */
  onDraw?(frame: FrameParts): void;
}

export class PageStep extends Step<StepElement> {
  declare workflow: PageWorkflow | undefined;
  /** The elements in it that the author has made buttons with `data-wf`. */
  ownButtons: Element[] = [];
  label = '';
  /** Its answers in a line, kept until one of them changes. */
  recapItems: string[] | undefined;

  override enter(parent: FormNode | undefined): void {
    super.enter(parent);
    this.ownButtons = [];
    this.recapItems = undefined;
    this.label = this.data.label;
  }
}

/** A workflow as a page shows it, and the observers that follow it. */
export class PageWorkflow extends Workflow<WorkflowElement> {
  layout: Layout = 'accordion';
  /** The `<form>` that it sends. */
  formElement: HTMLFormElement | undefined;
  /** Is told of all that a look at the answers has found, and whether there was a scan. */
  onOutcome!: (outcome: Outcome, isScan: boolean) => void;

  readonly #observers: WorkflowObserver[] = [];
  #connection: AbortController | undefined;
  #isLoaded = false;
  #activity: 'checking' | 'sending' | undefined;
  #announcement = '';

  /** The page has been parsed, or a script has asked for a move. */
  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** What the user is waiting for. */
  get activity(): 'checking' | 'sending' | undefined {
    return this.#activity;
  }

  /** Text for screen readers. */
  get announcement(): string {
    return this.#announcement;
  }

  get headingLevel(): number {
    return Math.min(this.data.headingLevel ?? (this.outer?.headingLevel ?? 1) + 1, 6);
  }

  observe(observer: WorkflowObserver): void {
    this.#observers.push(observer);
    if (this.#connection) observer.onConnect?.(this.#connection.signal);
  }

  notify<Moment extends keyof WorkflowObserver>(
    moment: Moment,
    ...details: Parameters<Required<WorkflowObserver>[Moment]>
  ): void {
    for (const observer of this.#observers)
      (observer[moment] as ((...given: unknown[]) => void) | undefined)?.(...details);
  }

  connect(): void {
    this.notify('onConnect', (this.#connection = new AbortController()).signal);
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
  }

  finishLoading(): void {
    this.#isLoaded = true;
  }

  jump(step: Step, reason: Reason = 'jump'): Promise<boolean> {
    return this.navigator.goTo(step, reason, this.data.navigation === 'free');
  }

  setActivity(activity: PageWorkflow['activity']): void {
    if (activity === this.#activity) return;
    // What has been announced since, such as an error, has yet to be read out.
    if (activity || this.#announcement === say(this, this.#activity!))
      this.announce(activity ? say(this, activity) : '');
    this.#activity = activity;
    this.redraw();
  }

  announce(text: string): void {
    // The same words again would not be read out.
    this.#announcement = text && text === this.#announcement ? `${text}\u00a0` : text;
    this.data.requestUpdate();
  }

  redraw(): void {
    for (const node of [this, ...this.steps]) elementOf(node).requestUpdate();
  }

  /** A step that the user has before them has to be answerable, in an inner workflow too. */
  unskipStepsInView(): void {
    this.forEach(({ skipped, step }) => {
      if (skipped && step!.isInView) step!.workflow!.navigator.setSkipped(step!, false);
    });
  }

  /** Draws the open step at once, so that it can take focus. Its fields wait until now to be drawn. */
  drawOpenStep(): void {
    this.navigator.current?.forEach((node) => node.step?.isOpen && elementOf(node)[draw]?.());
  }
}

/** The workflow that a node of a page is in. */
export const workflowOf = ({ workflow }: FormNode): PageWorkflow | undefined =>
  workflow as PageWorkflow | undefined;
