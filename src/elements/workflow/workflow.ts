import { LitElement, type TemplateResult } from 'lit';
import { Navigator } from '../../core/navigator.js';
import type { Answers } from '../../core/values.js';
import { ErrorBoard } from '../../dom/error-board.js';
import type { WfError } from '../../dom/events.js';
import { Flow, type Layout, type WorkflowElement } from '../../dom/flow.js';
import { sheetOf } from '../../dom/joining.js';
import { member, prepare } from '../../dom/member.js';
import { Prefill } from '../../dom/prefill.js';
import { Drafts, type DraftStorage } from '../../features/drafts.js';
import { StepHistory } from '../../features/history.js';
import { JQuerySupport } from '../../features/jquery.js';
import { Morphing } from '../../features/morphing.js';
import type { Messages } from '../../locales/registry.js';
import { oneOf, property } from '../shared/property.js';
import { baseStyles, markerStyles } from '../shared/styles.js';
import { WfElement } from '../shared/wf-element.js';
import type { WfStep } from '../step/step.js';
import { Buttons } from './buttons.js';
import { Checks, type StandardSchema } from './checks.js';
import { WorkflowCourse } from './course.js';
import { DataSteps, type StepData } from './data-steps.js';
import { Ending } from './ending.js';
import { renderFrame } from './frame.js';
import { Modals } from './modals.js';
import { Opening, reportUnknownStep } from './opening.js';
import { Presses } from './presses.js';
import { Printing } from './printing.js';
import { Roster } from './roster.js';
import { Slotting } from './slotting.js';
import { styles } from './styles.js';
import { Submission } from './submission.js';
import { Width } from './width.js';

/**
 * A multi-step form. It finds its steps and fields, has each checked, and moves on.
 *
 * @tag wf-workflow
 * @slot - The steps, and anything to show with them.
 * @slot complete - Shown in place of the steps once the workflow is complete.
 * @fires wf-change - An answer has changed. `detail`: `name`, and that field's `value`.
 * @fires wf-invalid - Errors have been shown. `detail`: `step`, `errors`.
 * @fires wf-before-step - A move is about to happen; cancel it to stay. `detail`: `from`, `to`, `reason`.
 * @fires wf-step-change - Another step has opened. `detail`: `from`, `to`, `reason`, `index`, `total`, `elapsed`.
 * @fires wf-submit - All is valid and about to be sent; cancel it to stop that. `detail`: `value`, `signal`, `waitUntil`.
 * @fires wf-complete - The workflow has ended. `detail`: `value`, and with `ajax` an unread `response`.
 * @fires wf-reset - The defaults have been restored.
 * @csspart base - Everything that it draws.
 * @csspart steps - The list of steps in the horizontal and vertical layouts.
 * @csspart header - A step's button in that list.
 * @csspart marker - A step's number or tick in that list.
 * @csspart label - A step's label in that list.
 * @csspart progress - "Step 2 of 5" and its bar, in a narrow container.
 * @csspart body - Holds the steps.
 * @csspart notice - Says that a draft has been restored.
 * @csspart complete - Holds the `complete` slot.
 * @cssstate busy - A check or the sending is under way.
 * @cssstate complete - The workflow has ended.
 * @cssprop --wf-accent - The brand colour. The other accents are mixed from it.
 * @cssprop --wf-on-accent - Text on the accent. Unset, it is black or white, whichever reads better.
 * @cssprop --wf-focus - Focus rings, links and chosen options.
 * @cssprop --wf-error - Errors.
 * @cssprop --wf-success - Ticks on valid fields.
 * @cssprop --wf-muted - Hints and other secondary text.
 * @cssprop --wf-border - The edge of controls.
 * @cssprop --wf-line - Dividers, and the line between markers.
 * @cssprop --wf-surface - The background of controls.
 * @cssprop --wf-radius - Corner radius.
 * @cssprop --wf-gap - The space between fields.
 * @cssprop --wf-marker-size - The width of a step's marker.
 * @cssprop --wf-rail-width - The width of the vertical layout's list.
 * @cssprop --wf-duration - How long a step takes to appear.
 * @cssprop --wf-background - The background, when `theme` is set.
 * @cssprop --wf-text - The text colour, when `theme` is set.
 * @cssprop --wf-padding - The padding, when `theme` is set.
 */
export class WfWorkflow extends WfElement implements WorkflowElement {
  /** @internal */
  static override styles = [baseStyles, markerStyles, styles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** How the steps are shown. */
  @property({ type: String, fallback: 'accordion' }) layout!: Layout;
  /** `free` lets any step open at any time. */
  @property({ type: String, fallback: 'linear' }) navigation!: 'linear' | 'free';
  /** Names of steps, space-separated, that come first and in this order. */
  @property({ type: String }) order!: string;
  /** The page's own data, for expressions and for `steps` components. It is never submitted. */
  @property({ type: Object }) props: Answers | undefined;
  /** Makes Next `aria-disabled` while the step's synchronous rules fail. */
  @property({ attribute: 'disable-until-valid', type: Boolean }) disableUntilValid!: boolean;
  /** Lists every error at the top of the step, and focuses the list. */
  @property({ attribute: 'error-summary', type: Boolean }) errorSummary!: boolean;
  /** Sends the form by `fetch`, and shows the server's errors on their fields. */
  @property({ type: Boolean }) ajax!: boolean;
  /** The key to keep a draft under. */
  @property({ type: String }) persist!: string;
  /** Where the draft is kept: `session`, or `local` for 7 days. */
  @property({ attribute: 'persist-in', type: String, fallback: 'session' }) persistIn!:
    'session' | 'local';
  /** Keeps the step in the query string, under `step` or the name given. */
  @property() history: string | boolean | undefined;
  /** Milliseconds that a check may take. */
  @property({ type: Number, fallback: 30_000 }) timeout!: number;
  /** `light` or `dark`. Unset, it follows the page. */
  @property({ type: String }) theme!: 'light' | 'dark' | '';
  /** The level of step headings. Unset, it is 2, and one deeper in each inner workflow. */
  @property({ attribute: 'heading-level', type: Number }) headingLevel: number | undefined;
  /** Replaces "Next". */
  @property({ attribute: 'next-label', type: String }) nextLabel!: string;
  /** Replaces "Back". */
  @property({ attribute: 'back-label', type: String }) backLabel!: string;
  /** Replaces "Submit". */
  @property({ attribute: 'submit-label', type: String }) submitLabel!: string;
  /** Steps as data. Each entry becomes a `<wf-step>`. */
  @property({ type: Object }) steps: StepData[] | undefined;
  /** A Standard Schema for all the answers. */
  @property({ attribute: false }) schema: StandardSchema | undefined;
  /** Overrides single strings of the wording. */
  @property({ type: Object }) messages: Messages | undefined;
  /** Keeps the draft, in place of the browser's storage. */
  @property({ attribute: false }) storage: DraftStorage | undefined;

  /** @internal */
  readonly [member]: Flow = new Flow(this);

  readonly #flow = this[member];
  readonly #errors = new ErrorBoard(this.#flow);
  readonly #prefill = new Prefill(this.#flow);
  readonly #opening = new Opening(this.#flow);
  readonly #ending = new Ending(this.#flow, this.#prefill);
  readonly #drafts = new Drafts(this.#flow, this, this.#prefill);
  readonly #dataSteps = new DataSteps(this);
  readonly #slotting = new Slotting(this.#flow);
  readonly #width = new Width(this.#flow);
  readonly #submission: Submission;
  #connection: AbortController | undefined;
  #defaultValue: Answers | undefined;
  #assignSlots: (() => void) | undefined;

  constructor() {
    super();
    const flow = this.#flow;
    const checks = new Checks(flow, this.#errors);
    const { gate, sending } = (this.#submission = new Submission(flow, checks, this.#errors));
    const rest = (): unknown => sending.isLeaving || flow.setActivity(undefined);
    const course = new WorkflowCourse(
      flow,
      checks,
      this.#errors,
      () => this.#submission.submit(),
      rest,
    );
    const buttons = new Buttons(
      flow,
      (submitter) => this.#canMove() && void this.#submission.submit(submitter),
    );
    flow.navigator = new Navigator(course);
    // At a scan, the path comes first, then the values, and from both the step to open.
    flow.observers.push(
      gate,
      new Morphing(flow, this.#prefill),
      new Roster(flow),
      new JQuerySupport(flow),
      this.#prefill,
      this.#drafts,
      new StepHistory(flow, this),
      this.#opening,
      this.#errors,
      sending,
      course,
      new Presses(flow, buttons),
      new Modals(flow),
      new Printing(flow),
      this.#width,
      this.#ending,
    );
  }

  /** The open step's name. Setting it is `goTo`. */
  @property({ type: String })
  get current(): string {
    sheetOf(this.#flow).sync();
    return this.#flow.navigator.current?.name ?? this.#opening.wanted ?? '';
  }
  set current(name: string) {
    if (!name) return;
    if (this.#flow.navigator.current && this.#flow.loaded) void this.goTo(name);
    else this.#opening.ask(name);
  }

  /** The answers as a nested object. Setting merges, and holds values for fields that come later. */
  @property({ type: Object })
  get value(): Answers {
    sheetOf(this.#flow);
    return this.#flow.value();
  }
  set value(answers: Answers) {
    this.#submission.gate.finishReset();
    this.#prefill.setValue(answers);
  }

  /** Like `value`, but it fills only fields that haven't been changed, and `reset()` restores it. */
  @property({ attribute: 'default-value', type: Object })
  get defaultValue(): Answers | undefined {
    return this.#defaultValue;
  }
  set defaultValue(answers: Answers | undefined) {
    this.#prefill.setDefaults((this.#defaultValue = answers));
  }

  /** The errors now shown. Setting it is `setErrors`. */
  @property({ type: Object })
  get errors(): WfError[] {
    this.#look();
    return this.#errors.list();
  }
  set errors(reply: unknown) {
    this.setErrors(reply);
  }

  /** The steps that apply now, in order. */
  get path(): WfStep[] {
    return this.#look().path.map(({ element }) => element as WfStep);
  }

  /** Checks the open step and opens the next. On the last step it is `submit()`. */
  async next(): Promise<boolean> {
    return this.#canMove() && this.#flow.navigator.next();
  }

  /** Opens the previous step, with no check. */
  back(): Promise<boolean> {
    return Promise.resolve(this.#canMove() && this.#flow.navigator.back());
  }

  /** Leaves an `optional` step's answers out, and opens the next. */
  async skip(): Promise<boolean> {
    const { navigator } = this.#flow;
    return (
      this.#canMove() &&
      navigator.current!.element.optional &&
      navigator.cancel() &&
      navigator.skip()
    );
  }

  /** Opens an earlier step at once, and a later one if the steps before it pass. */
  async goTo(name: string): Promise<boolean> {
    const canMove = this.#canMove();
    const step = this.#flow.stepNamed(name);
    if (!step) reportUnknownStep(this.#flow, name);
    return canMove && !!step && this.#flow.jump(step);
  }

  /** Checks the whole path, and opens the first step that fails. */
  async validate(): Promise<boolean> {
    return this.#canMove() && this.#submission.validate();
  }

  /** Checks the whole path, and sends the form. */
  async submit(): Promise<boolean> {
    return this.#canMove() && this.#submission.submit();
  }

  /** Restores the defaults, clears the errors and the draft, and opens the first step. */
  reset(): void {
    this.#look();
    this.#ending.reset();
  }

  /** Shows a server's errors: parsed JSON in any common shape, its text, a `Response` or a jqXHR. */
  setErrors(reply: unknown): void {
    this.#errors.setErrors(reply);
  }

  /** Ends the workflow, after the page has sent it by itself. */
  complete(): void {
    this.#look();
    this.#submission.sending.complete();
  }

  /** The step of that name. */
  getStep(name: string): WfStep | null {
    return (this.#look().stepNamed(name)?.element as WfStep | undefined) ?? null;
  }

  /** The `wf-` field of that name, or else the bare control. */
  getField(name: string): HTMLElement | null {
    sheetOf(this.#flow).sync();
    return this.#flow.elementNamed(name) ?? null;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#flow.notify('onConnect', (this.#connection = new AbortController()).signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    // One that is only being moved carries on.
    queueMicrotask(() => this.isConnected || this.#flow.navigator.cancel());
  }

  /** @internal */
  [prepare](): void {
    oneOf(this, 'navigation', ['linear', 'free']);
    oneOf(this, 'persistIn', ['session', 'local']);
    if (this.theme) oneOf(this, 'theme', ['light', 'dark']);
    this.#flow.layout = oneOf(this, 'layout', ['accordion', 'horizontal', 'vertical']);
    this.#dataSteps.update(this.steps, this.props);
  }

  protected override render(): TemplateResult {
    const flow = this.#flow;
    flow.setState('busy', !!flow.activity);
    flow.setState('complete', flow.navigator.finished);
    this.#assignSlots = this.#slotting.plan();
    return renderFrame(flow, {
      theme: this.theme,
      isNarrow: this.#width.isNarrow,
      isRestored: this.#drafts.restored,
      slots: [...this.#slotting.slots],
    });
  }

  protected override updated(): void {
    this.#assignSlots!();
    this.#width.watch();
  }

  #look(): Flow {
    sheetOf(this.#flow).look();
    return this.#flow;
  }

  /** A move ends loading, even while the rest of the page is being parsed. */
  #canMove(): boolean {
    const flow = this.#flow;
    this.#submission.gate.finishReset();
    if (!flow.loaded) sheetOf(flow).invalidate();
    flow.loaded = true;
    sheetOf(flow).sync();
    return !!flow.navigator.current;
  }
}
