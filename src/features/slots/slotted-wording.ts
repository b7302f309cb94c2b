import type { Field } from '../../core/form/tree.js';
import { ownChildren, passOn } from '../../dom/controls/added-nodes.js';
import { isForItself } from '../../dom/controls/label-clicks.js';
import { adapt } from '../../dom/controls/page-control.js';
import type { Addition } from '../../dom/drawing/additions.js';
import { boxOf, extrasOf } from '../../dom/drawing/input-extras.js';
import { create, setAttributes } from '../../dom/drawing/nodes.js';
import { elementOf, prepare } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageStep } from '../../dom/page/page-workflow.js';
import { slottedIn, wordsIn } from './wording.js';

/**
 * Shows the author's nodes, and gives their text to the field as its `label` and `hint`. So all that
 * names or describes it works as it does for the attributes, and those nodes need no ids.
 */
export class SlottedWording implements Addition {
  readonly #field: Field;
  readonly #observer: MutationObserver;
  readonly #hintSlot = create('slot', { name: 'hint' });
  #labelPart: HTMLElement | undefined;
  #hasOutputs = false;

  constructor(field: Field) {
    this.#field = field;
    this.#observer = new MutationObserver(() => formOf(field)?.invalidate());
  }

  onScan(): void {
    const host = elementOf(this.#field);
    const nodes = [...slottedIn(host, 'label'), ...slottedIn(host, 'hint')];
    this.#observer.disconnect();
    for (const node of nodes)
      this.#observer.observe(node, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['hidden', 'alt'],
      });
    this.#hasOutputs = nodes.some((node) => node.matches('wf-output,:has(wf-output,wf-group)'));
    this.#read();
  }

  onChange(): void {
    if (this.#hasOutputs) this.#read();
  }

  beforeDraw(): void {
    const field = this.#field;
    const host = elementOf(field);
    const label = field.slotted?.label;
    // The other fields have the slot in their legend.
    if (host.localName !== 'wf-input' || !(label ?? this.#labelPart)) return;
    const box = boxOf(field);
    extrasOf(field).parts.label = label ? (this.#labelPart ??= this.#makeLabel()) : undefined;
    this.#labelPart?.classList.toggle('beside', /checkbox|radio/.test(box?.type ?? ''));
    for (const made of ownChildren(host))
      if (made instanceof HTMLLabelElement) made.style.display = label ? 'none' : '';
    const name = host.getAttribute('aria-label') ?? field.data.label;
    if (box) passOn(adapt(box).box, 'aria-label', name || null);
  }

  afterDraw(root: ShadowRoot): void {
    const { label, hint } = this.#field.slotted ?? {};
    // A label that only repeats its control's name is hidden from screen readers, but a link can't be.
    root.querySelector('[part=label][aria-hidden]')?.setAttribute('aria-hidden', `${!label}`);
    const plainHint = root.querySelector('[name=wf-hint]');
    if (!plainHint) return;
    // Its text still describes the controls.
    setAttributes(plainHint, { hidden: !!hint });
    if (!this.#hintSlot.parentNode) plainHint.before(this.#hintSlot);
  }

  #makeLabel(): HTMLElement {
    const attributes = { part: 'label', 'aria-hidden': 'false' };
    const part = create('div', attributes, create('slot', { name: 'label' }));
    part.addEventListener('click', (event) => {
      const box = boxOf(this.#field);
      if (!box || isForItself(event)) return;
      adapt(box).face.focus();
      box.click();
    });
    return part;
  }

  #read(): void {
    const field = this.#field;
    const host = elementOf(field);
    const label = wordsIn(host, 'label') || undefined;
    const hint = wordsIn(host, 'hint') || undefined;
    if (label === field.slotted?.label && hint === field.slotted?.hint) return;
    field.slotted = { ...(label && { label }), ...(hint && { hint }) };
    formOf(field)!.quietly(() => host[prepare]?.());
    host.requestUpdate();
    // Its step may have it in a recap, or in its list of errors.
    const step = field.step as PageStep | undefined;
    if (!step) return;
    step.recapItems = undefined;
    elementOf(step).requestUpdate();
  }
}
