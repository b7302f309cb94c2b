import { keyOf, parseName } from '../core/names.js';
import type { Navigator, Reason } from '../core/navigator.js';
import type { Answers } from '../core/values.js';
import type { Messages } from '../locales/registry.js';
import { nest, type Answer, type Cause, type Change } from './answer.js';
import { reporting } from './console.js';
import type { Problem } from './error-board.js';
import type { Field } from './field.js';
import { draw, Member, type KitElement } from './member.js';
import type { Step } from './step.js';

export type Layout = 'accordion' | 'horizontal' | 'vertical';

export interface WorkflowElement extends KitElement {
  navigation: string;
  order: string;
  props: Answers | undefined;
  messages: Messages | undefined;
  schema: unknown;
  timeout: number;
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

/** The moments in a workflow's life that its controllers follow. */
export interface FlowObserver {
  /** The workflow is in a document until `signal` aborts. */
  onConnect?(signal: AbortSignal): void;
  /** The controls are about to be read. */
  onBeforeLook?(): void;
  /** Its steps, fields or settings may have changed. */
  onScan?(): void;
  /** The page's validation library has arrived, with rules that loading has not seen. */
  onNewRules?(): void;
  /** The user has changed an answer. It comes before all that follows from the change. */
  onUserEdit?(): void;
  /** A condition has changed its mind. */
  onReroute?(): void;
  onChange?(changes: Change[]): void;
  /** The user is about to add or remove a row of this repeat. */
  onRowsEdit?(repeat: Answer): void;
  /** A repeat has been given its rows' answers before it had any fields. */
  onRowsGiven?(repeat: Answer, rows: unknown, cause: Cause): void;
  /** There is no reason when a step is opened by loading. */
  onMove?(reason?: Reason): void;
  /** The answers are leaving (`true`), or have come back refused. */
  onSend?(leaving: boolean): void;
  onComplete?(): void;
  onReset?(): void;
}

/** A workflow's state, shared by its controllers and read by its steps. */
export class Flow extends Member {
  declare readonly element: WorkflowElement;
  navigator!: Navigator<Step, Problem>;
  readonly observers: FlowObserver[] = [];

  steps: Step[] = [];
  path: Step[] = [];
  /** With those of any workflow inside it, as are `fields`. */
  answers: Answer[] = [];
  fields: Field[] = [];

  form: HTMLFormElement | undefined;
  layout: Layout = 'accordion';
  /** The page has been parsed, or a script has asked for a move. */
  loaded = false;
  /** Another step has opened since loading. The first shows at once, and later ones fade in. */
  hasMoved = false;
  /** Set while values are written as part of loading, which fires no `wf-change`. */
  muted = false;
  /** The steps that the URL and the draft ask loading to open. */
  wishes: { url?: string | undefined; draft?: string } = {};
  /** What the user is waiting for. */
  activity: 'checking' | 'sending' | undefined;
  /** Text for screen readers. */
  announcement = '';

  /** The workflow that it is part of a step of. */
  get outer(): Flow | undefined {
    return this.step?.flow;
  }

  get headingLevel(): number {
    return Math.min(this.element.headingLevel ?? (this.outer?.headingLevel ?? 1) + 1, 6);
  }

  /** Whether Next in the open step sends the form. */
  get submitsNext(): boolean {
    return this.navigator.current === this.path.at(-1) && (this.outer?.submitsNext ?? true);
  }

  override enter(parent: Member | undefined): void {
    super.enter(parent);
    this.flow = this;
    this.field = undefined;
    this.steps = [];
    this.answers = [];
    this.fields = [];
  }

  notify<Moment extends keyof FlowObserver>(
    moment: Moment,
    ...details: Parameters<Required<FlowObserver>[Moment]>
  ): void {
    for (const observer of this.observers)
      (observer[moment] as ((...given: unknown[]) => void) | undefined)?.(...details);
  }

  /** The answers as they are now. */
  value(): Answers {
    this.sheet?.look();
    return nest(this.answers);
  }

  /** Of two steps with one name, the one on the path. */
  stepNamed(name: string | undefined): Step | undefined {
    return [...this.path, ...this.steps].find((step) => step.name === name);
  }

  /** A field's `wf-` element, or else its bare control. */
  elementNamed(name: string): HTMLElement | undefined {
    const key = reporting(this.element, () => keyOf(parseName(name)));
    const { owners = [], seats = [] } = this.answers.find((answer) => answer.key === key) ?? {};
    const holders = [...owners.map((owner) => ({ holder: owner, field: owner })), ...seats];
    // Of a name that several branches use, the one on the path.
    return (holders.find(({ holder }) => !holder.off) ?? holders[0])?.field.element;
  }

  /** Its own step around a region, which may be inside an inner workflow. */
  stepOf({ step }: Member): Step | undefined {
    return !step || step.flow === this ? step : this.stepOf(step.flow!);
  }

  jump(step: Step, reason: Reason = 'jump'): Promise<boolean> {
    return this.navigator.goTo(step, reason, this.element.navigation === 'free');
  }

  setActivity(activity: Flow['activity']): void {
    if (activity === this.activity) return;
    this.activity = activity;
    this.announce(activity ? this.say(activity) : '');
    this.redraw();
  }

  announce(text: string): void {
    this.announcement = text;
    this.element.requestUpdate();
  }

  redraw(): void {
    this.element.requestUpdate();
    for (const step of this.steps) step.element.requestUpdate();
  }

  /** Draws the open step at once, so that it can take focus. Its fields wait until now to be drawn. */
  drawOpenStep(): void {
    this.navigator.current?.forEach((region) => region.step?.isOpen && region.element[draw]());
  }
}
