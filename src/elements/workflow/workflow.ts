import { reportUnknownStep } from '../../core/form/opening-step.js';
import { listErrors, type WfError } from '../../core/form/error-lists.js';
import { keyOf, parseName } from '../../core/names.js';
import type { Answers } from '../../core/values.js';
import { fieldElement } from '../../dom/controls/page-control.js';
import { baseStyles } from '../../dom/drawing/styles.js';
import { reporting } from '../../dom/page/console.js';
import { ensureForm } from '../../dom/page/joining-a-form.js';
import { elementOf, model, prepare, setState } from '../../dom/page/element-private-side.js';
import { formOf, valueOf } from '../../dom/page/page-form.js';
import { PageWorkflow, type Layout, type WorkflowElement } from '../../dom/page/page-workflow.js';
import { WorkflowController } from '../../dom/workflow/controller.js';
import { complete, startOver } from '../../dom/workflow/complete-and-reset.js';
import type { DraftStorage, StepData } from '../../dom/workflow/property-types.js';
import type { StandardSchema } from '../../dom/workflow/validators.js';
import type { Messages } from '../../locales/registry.js';
import { oneOf, property } from '../shared/property.js';
import { renderInto, WfElement } from '../shared/wf-element.js';
import type { WfStep } from '../step/step.js';
import { Frame } from './frame.js';
import { assignSlots } from './step-slots.js';
import { styles } from './styles.js';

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
 * @csspart progress - "Step 2 of 5" and its bar, in a narrow container and in the progress layout.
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
  static override styles = [baseStyles, styles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = {
    mode: 'open',
    slotAssignment: 'manual',
  };

  /** How the steps are shown. */
  @property({ fallback: 'accordion' }) layout!: Layout;
  /** `free` lets any step open at any time. */
  @property({ fallback: 'linear' }) navigation!: 'linear' | 'free';
  /** Names of steps, space-separated, that come first and in this order. */
  @property() order!: string;
  /** The page's own data, for expressions and for `steps` components. It is never submitted. */
  @property({ type: Object }) props: Answers | undefined;
  /** Makes Next `aria-disabled` while the step's synchronous rules fail. */
  @property({ attribute: 'disable-until-valid', type: Boolean }) disableUntilValid!: boolean;
  /** Lists every error at the top of the step, and focuses the list. */
  @property({ attribute: 'error-summary', type: Boolean }) errorSummary!: boolean;
  /** Adds "(optional)" to the labels of optional fields, or an asterisk to those of required ones. */
  @property() mark!: 'optional' | 'required' | '';
  /** Has the browser ask before the user leaves changed answers that are neither sent nor in a draft. */
  @property({ attribute: 'confirm-leave', type: Boolean }) confirmLeave!: boolean;
  /** Sends the form by `fetch`, and shows the server's errors on their fields. */
  @property({ type: Boolean }) ajax!: boolean;
  /** The key to keep a draft under. */
  @property() persist!: string;
  /** Where the draft is kept: `session`, or `local` for 7 days. */
  @property({ attribute: 'persist-in', fallback: 'session' }) persistIn!: 'session' | 'local';
  /** Keeps the step in the query string, under `step` or the name given. */
  @property({ type: null }) history: string | boolean | undefined;
  /** Milliseconds that a check may take. */
  @property({ type: Number, fallback: 30_000 }) timeout!: number;
  /** `light` or `dark`. Unset, it follows the page. */
  @property() theme!: 'light' | 'dark' | '';
  /** The level of step headings. Unset, it is 2, and one deeper in each inner workflow. */
  @property({ attribute: 'heading-level', type: Number }) headingLevel: number | undefined;
  /** Replaces "Next". */
  @property({ attribute: 'next-label' }) nextLabel!: string;
  /** Replaces "Back". */
  @property({ attribute: 'back-label' }) backLabel!: string;
  /** Replaces "Submit". */
  @property({ attribute: 'submit-label' }) submitLabel!: string;
  /** Steps as data. Each entry becomes a `<wf-step>`. */
  @property({ type: Object }) steps: StepData[] | undefined;
  /** A Standard Schema for all the answers. */
  @property({ attribute: false, type: null }) schema: StandardSchema | undefined;
  /** Overrides single strings of the wording. */
  @property({ type: Object }) messages: Messages | undefined;
  /** Keeps the draft, in place of the browser's storage. */
  @property({ attribute: false, type: null }) storage: DraftStorage | undefined;

  /** @internal */
  readonly [model]: PageWorkflow = new PageWorkflow(this);

  readonly #workflow = this[model];
  readonly #controller = new WorkflowController(this.#workflow);
  #frame: Frame | undefined;
  #defaultValue: Answers | undefined;
  /** Only a scan can change which child goes in which slot. */
  #isSlotted = false;

  constructor() {
    super();
    this.#workflow.observe({
      onLoad: () => {
        this.#isSlotted = false;
        this.requestUpdate();
      },
    });
  }

  /** The open step's name. Setting it is `goTo`. */
  @property()
  get current(): string {
    ensureForm(this.#workflow).sync();
    return this.#workflow.navigator.current?.name ?? this.#controller.opening.wanted ?? '';
  }
  set current(name: string) {
    if (!name) return;
    if (this.#workflow.navigator.current && this.#workflow.isLoaded) void this.goTo(name);
    else {
      this.#controller.opening.wish('current', name);
      formOf(this.#workflow)?.invalidate();
    }
  }

  /** The answers as a nested object. Setting merges, and holds values for fields that come later. */
  @property({ type: Object })
  get value(): Answers {
    ensureForm(this.#workflow);
    return valueOf(this.#workflow);
  }
  set value(answers: Answers) {
    this.#controller.submission.gate.finishReset();
    this.#controller.prefill.setValue(answers);
  }

  /** Like `value`, but it fills only fields that haven't been changed, and `reset()` restores it. */
  @property({ attribute: 'default-value', type: Object })
  get defaultValue(): Answers | undefined {
    return this.#defaultValue;
  }
  set defaultValue(answers: Answers | undefined) {
    this.#controller.prefill.setDefaults((this.#defaultValue = answers));
  }

  /** The errors now shown. Setting it is `setErrors`. */
  @property({ type: Object })
  get errors(): WfError[] {
    return listErrors(this.#look());
  }
  set errors(reply: unknown) {
    this.setErrors(reply);
  }

  /** The steps that apply now, in order. */
  get path(): WfStep[] {
    return this.#look().path.map(({ data }) => data as WfStep);
  }

  /** Checks the open step and opens the next. On the last step it is `submit()`. */
  async next(): Promise<boolean> {
    return this.#controller.canMove() && this.#workflow.navigator.next();
  }

  /** Opens the previous step, with no check. */
  back(): Promise<boolean> {
    return Promise.resolve(this.#controller.canMove() && this.#workflow.navigator.back());
  }

  /** Leaves an `optional` step's answers out, and opens the next. */
  async skip(): Promise<boolean> {
    const { navigator } = this.#workflow;
    return (
      this.#controller.canMove() &&
      navigator.current!.data.optional! &&
      navigator.cancel() &&
      navigator.skip()
    );
  }

  /** Opens an earlier step at once, and a later one if the steps before it pass. */
  async goTo(name: string): Promise<boolean> {
    const canMove = this.#controller.canMove();
    const step = this.#workflow.stepNamed(name);
    if (!step) reportUnknownStep(this.#workflow, name);
    return canMove && !!step && this.#workflow.jump(step);
  }

  /** Checks the whole path, and opens the first step that fails. */
  async validate(): Promise<boolean> {
    return this.#controller.canMove() && this.#controller.submission.validate();
  }

  /** Checks the whole path, and sends the form. */
  async submit(): Promise<boolean> {
    return this.#controller.canMove() && this.#controller.submission.submit();
  }

  /** Restores the defaults, clears the errors and the draft, and opens the first step. */
  reset(): void {
    startOver(this.#look(), this.#controller.prefill);
  }

  /** Shows a server's errors: parsed JSON in any common shape, its text, a `Response` or a jqXHR. */
  setErrors(reply: unknown): void {
    this.#controller.setErrors(reply);
  }

  /** Ends the workflow, after the page has sent it by itself. */
  complete(): void {
    this.#look().navigator.abandon();
    complete(this.#workflow);
  }

  /** The step of that name. */
  getStep(name: string): WfStep | null {
    return (this.#look().stepNamed(name)?.data as WfStep | undefined) ?? null;
  }

  /** The `wf-` field of that name, or else the bare control. */
  getField(name: string): HTMLElement | null {
    ensureForm(this.#workflow).sync();
    const key = reporting(this, () => keyOf(parseName(name)));
    const answer = this.#workflow.answers.find((candidate) => candidate.key === key);
    if (!answer) return null;
    // Of a name that several branches use, the one on the path.
    const { node, nodes, controls } = answer;
    const control = !nodes.includes(node) && controls.find(({ parent }) => parent === node);
    return control ? fieldElement(control.field) : elementOf(node);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#workflow.connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#workflow.disconnect();
    // One that is only being moved carries on.
    queueMicrotask(() => this.isConnected || this.#workflow.navigator.cancel());
  }

  /** @internal */
  [prepare](): void {
    oneOf(this, 'navigation', ['linear', 'free']);
    oneOf(this, 'persistIn', ['session', 'local']);
    if (this.mark) oneOf(this, 'mark', ['optional', 'required']);
    if (this.theme) oneOf(this, 'theme', ['light', 'dark']);
    this.#workflow.layout = oneOf(this, 'layout', [
      'accordion',
      'horizontal',
      'vertical',
      'progress',
    ]);
    this.#controller.attachFeatures();
    this.#workflow.notify('onPrepare');
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    const workflow = this.#workflow;
    this[setState]('busy', !!workflow.activity);
    this[setState]('complete', workflow.navigator.isFinished);
    (this.#frame ??= new Frame(root)).update(workflow, this.theme);
    if (!this.#isSlotted) assignSlots(workflow, this.#frame);
    this.#isSlotted = true;
  }

  #look(): PageWorkflow {
    ensureForm(this.#workflow).look();
    return this.#workflow;
  }
}
