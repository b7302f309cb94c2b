import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { isText } from '../../core/values.js';
import type { Bindings } from '../../dom/bindings.js';
import { report } from '../../dom/console.js';
import { isControl, isCustom } from '../../dom/controls.js';
import { bind, member, memberOf } from '../../dom/member.js';
import { setAttribute } from '../../dom/own-nodes.js';
import { Step, type StepElement } from '../../dom/step.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { adoptPageStyles } from '../shared/page-styles.js';
import { property } from '../shared/property.js';
import { baseStyles, markerStyles } from '../shared/styles.js';
import type { StandardSchema } from '../workflow/checks.js';
import { styles } from './styles.js';
import { isBlocked, renderStep } from './view.js';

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

  /** Its heading. Unset, it is the `label` of its component. */
  @property({ type: String }) label!: string;
  /** Text under the heading. */
  @property({ type: String }) description!: string;
  /** Takes it off the path, as `hidden` does too. */
  @property({ type: Boolean }) disabled!: boolean;
  /** @internal Opening a step that the page has hidden would leave the user with nothing to see. */
  @property({ attribute: 'hidden', type: Boolean }) isHidden!: boolean;
  /** Adds Skip, which leaves its answers out. */
  @property({ type: Boolean }) optional!: boolean;
  /** Replaces the text of its Next or Submit button. */
  @property({ attribute: 'next-label', type: String }) nextLabel!: string;
  /** A Standard Schema for this step's answers. */
  @property({ attribute: false }) schema: StandardSchema | undefined;

  /** @internal */
  readonly [member]: Step = new Step(this);

  #name = '';
  #followed: Element | undefined;
  #blocked = false;

  /** Its name in events, `goTo` and the URL. Unset, it is given `step-1`, `step-2`… once. */
  @property({ type: String })
  get name(): string {
    return this.#name || this[member].defaultName;
  }
  set name(name: string) {
    this.#name = name;
    this[member].sheet?.invalidate();
  }

  /** @internal */
  override [bind](bindings: Bindings): void {
    const step = this[member];
    if (this.disabled || this.isHidden) bindings.showIf(step, { needs: [], evaluate: () => false });
    else super[bind](bindings);
    this.#readLabel();
    this.requestUpdate();
    // The workflow may be in a component that has yet to be defined or drawn.
    if (step.isStray) setTimeout(() => this.#reportIfStray());
  }

  protected override willUpdate(): void {
    const step = this[member];
    if (step.isStray) return;
    adoptPageStyles(this);
    step.setState('active', step.isOpen);
    step.setState('complete', step.isComplete);
    step.setState('invalid', step.isInvalid);
    step.setState('busy', step.isOpen && !!step.flow!.activity);
    step.setState('skipped', step.skipped);

    const blocked = isBlocked(step);
    const forward = step.buttons.filter((button) =>
      button.matches('[data-wf=next],[data-wf=submit]'),
    );
    if (blocked || this.#blocked)
      for (const button of forward) setAttribute(button, 'aria-disabled', blocked && 'true');
    this.#blocked = blocked;
  }

  protected override render(): TemplateResult {
    const step = this[member];
    return step.isStray ? html`<slot></slot>` : renderStep(step, this.#blocked);
  }

  #readLabel(): void {
    const step = this[member];
    const isComponent = (child: Element): boolean =>
      isCustom(child) && !memberOf(child) && !isControl(child);
    const labelOf = (child: Element): unknown =>
      Reflect.get(child, 'label') ?? child.getAttribute('label');
    const components = this.label ? [] : [...this.children].filter(isComponent);
    const component = components.find(labelOf) ?? components[0];
    const label = this.label || (component && labelOf(component));
    if (step.label !== (step.label = isText(label) ? label : '')) step.flow?.redraw();
    if (component === this.#followed || !component?.matches(':defined')) return;
    this.#followed = component;
    // A Lit component tells of a change to its `label` property by updating.
    (component as Partial<ReactiveElement>).addController?.({
      hostUpdated: () => this.#readLabel(),
    });
  }

  #reportIfStray(): void {
    if (this.isConnected && this[member].isStray && !this.closest(':not(:defined)'))
      report(this, 'has no workflow of its own. Put it inside a <wf-workflow>.');
  }
}
