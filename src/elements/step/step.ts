import type { Condition } from '../../core/form/given-data.js';
import { create, setChildren } from '../../dom/drawing/nodes.js';
import { adoptPageStyles } from '../../dom/drawing/page-styles.js';
import { statusClass } from '../../dom/drawing/step-status.js';
import { baseStyles, markerStyles } from '../../dom/drawing/styles.js';
import { report } from '../../dom/page/console.js';
import { model, scanned, setState } from '../../dom/page/element-private-side.js';
import { features } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import { PageStep, type StepElement } from '../../dom/page/page-workflow.js';
import type { StandardSchema } from '../../dom/workflow/validators.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { property } from '../shared/property.js';
import { renderInto } from '../shared/wf-element.js';
import { styles } from './styles.js';
import { StepView } from './view.js';

/**
 * One step of a workflow. It stays mounted while closed, so nothing in it is lost.
 *
 * @tag wf-step
 * @slot - The step's content.
 * @slot icon - Stands in for the step's number.
 * @slot actions - Replaces the buttons. Mark your own with `data-wf="next"` and the like.
 * @fires wf-validate - The step's synchronous rules have passed. `detail`: `step`, `value`, `signal`, `waitUntil`.
 * @csspart base - Everything that it draws.
 * @csspart heading - The heading, which takes focus when the step opens.
 * @csspart header - The accordion's button.
 * @csspart marker - The number or tick.
 * @csspart label - The label.
 * @csspart recap - A finished accordion step's answers, in one line.
 * @csspart panel - All that shows only while it is open.
 * @csspart description - The description.
 * @csspart errors - The list of errors.
 * @csspart actions - Holds the buttons.
 * @csspart button - Each button.
 * @csspart back - The Back button.
 * @csspart skip - The Skip button.
 * @csspart next - The Next button.
 * @csspart submit - The Submit button.
 * @cssstate active - It is open.
 * @cssstate complete - It has passed its checks.
 * @cssstate invalid - It shows an error.
 * @cssstate busy - A check or the sending is under way.
 * @cssstate skipped - The user has skipped it.
 */
export class WfStep extends ConditionalElement implements StepElement {
  /** @internal */
  static override styles = [baseStyles, markerStyles, styles];

  /** @internal Opening a step that the page has hidden would leave the user with nothing to see. */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** Its heading. Unset, it is the `label` of its component. */
  @property() label!: string;
  /** Text under the heading. */
  @property() description!: string;
  /** Takes it off the path, as `hidden` does too. */
  @property({ type: Boolean }) disabled!: boolean;
  /** Adds Skip, which leaves its answers out. */
  @property({ type: Boolean }) optional!: boolean;
  /** Text with `{expression}` in it, which stands in for `description` while no `{…}` is blank. */
  @property({ attribute: 'live-description' }) liveDescription!: string;
  /** An expression. While it is true, later steps are off the path, so this one has Submit. */
  @property({ attribute: 'end-if', type: null }) endIf: Condition | undefined;
  /** While it is on the path, later steps are off it, it has only Back, and nothing can be sent. */
  @property({ attribute: 'dead-end', type: Boolean }) deadEnd!: boolean;
  /** Replaces the text of its Next or Submit button. */
  @property({ attribute: 'next-label' }) nextLabel!: string;
  /** A Standard Schema for this step's answers. */
  @property({ attribute: false, type: null }) schema: StandardSchema | undefined;

  /** @internal */
  readonly [model]: PageStep = new PageStep(this);

  #name = '';
  /** While it is closed, all that its header was last drawn from, scans apart. */
  #drawnAs: string | undefined;
  #view: StepView | undefined;

  /** Its name in events, `goTo` and the URL. Unset, it is given `step-1`, `step-2`… once. */
  @property()
  get name(): string {
    return this.#name || this[model].defaultName;
  }
  set name(name: string) {
    this.#name = name;
    formOf(this[model])?.invalidate();
  }

  /** @internal */
  [scanned](): void {
    const step = this[model];
    this.#drawnAs = undefined;
    this.requestUpdate();
    // The workflow may be in a component that has yet to be defined or drawn.
    if (step.isStray) setTimeout(() => this.#reportIfStray());
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    const step = this[model];
    if (step.isStray) return void setChildren(root, create('slot'));
    const { isOpen, isComplete, skipped, index, recapItems } = step;
    const { path, activity } = step.workflow!;
    // So that a move draws two steps, however many there are.
    const state = [statusClass(step), isComplete, skipped, index, path.length];
    if (!isOpen && `${state},${!recapItems}` === this.#drawnAs) return;

    adoptPageStyles(this);
    this[setState]('active', isOpen);
    this[setState]('complete', isComplete);
    this[setState]('invalid', step.isInvalid);
    this[setState]('busy', isOpen && !!activity);
    this[setState]('skipped', !!skipped);
    const blocked = !!features.buttons?.block(step);
    setChildren(root, (this.#view ??= new StepView(step)).update(blocked));
    this.#drawnAs = `${state},${!step.recapItems}`;
  }

  #reportIfStray(): void {
    if (this.isConnected && this[model].isStray && !this.closest(':not(:defined)'))
      report(this, 'has no workflow of its own. Put it inside a <wf-workflow>.');
  }
}
