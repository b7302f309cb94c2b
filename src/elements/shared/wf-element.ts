import type { ReactiveController } from 'lit';
import type { FormNode } from '../../core/form/tree.js';
import { toList } from '../../core/values.js';
import type { Styles } from '../../dom/drawing/css.js';
import { features, noteArrival } from '../../dom/page/features.js';
import { join, leave } from '../../dom/page/joining-a-form.js';
import { draw, model, setState, type KitElement } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';

// Symbols, as a `protected` member would still be within a page's reach.
export const values = Symbol();
export const propertyOf = Symbol();
export const renderInto = Symbol();

/** There is none in Node, where server rendering imports the elements. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/**
 * What all the kit's elements share: declared properties, joining a form, and drawing late. It is
 * a host for Lit's controllers, but no `LitElement`, which would give every field of every closed
 * step an update cycle of its own.
 */
export abstract class WfElement extends Base implements KitElement {
  /** @internal The property that each attribute sets. */
  static [propertyOf]: Record<string, string> = {};
  /** @internal These two keep Lit's names, which a page's own subclass may use. */
  static styles: Styles | Styles[];
  /** @internal */
  static shadowRootOptions: ShadowRootInit = { mode: 'open' };

  /** @ignore */
  static get observedAttributes(): string[] {
    return Object.keys(this[propertyOf]);
  }

  /** @internal */
  abstract readonly [model]: FormNode;
  /** @internal The values of its declared properties. */
  readonly [values]: Record<string, unknown> = {};

  #internals: ElementInternals | undefined;
  #controllers: Set<ReactiveController> | undefined;
  #isDue = false;

  /** @ignore Resolves once it has drawn all that has been set. */
  get updateComplete(): Promise<boolean> {
    return Promise.resolve(features.parts?.arrived?.()).then(() => {
      formOf(this[model])?.sync();
      this.#update();
      return true;
    });
  }

  /** @ignore */
  get hasUpdated(): boolean {
    return !!this.shadowRoot;
  }

  /** @ignore */
  get isUpdatePending(): boolean {
    return this.#isDue;
  }

  /** @ignore */
  get renderRoot(): ShadowRoot | null {
    return this.shadowRoot;
  }

  /** @ignore */
  requestUpdate(): void {
    if (this.#isDue || !this.shadowRoot) return;
    this.#isDue = true;
    queueMicrotask(() => this.#update());
  }

  /** @ignore */
  addController(controller: ReactiveController): void {
    (this.#controllers ??= new Set()).add(controller);
    if (this.isConnected) controller.hostConnected?.();
  }

  /** @ignore */
  removeController(controller: ReactiveController): void {
    this.#controllers?.delete(controller);
  }

  /** @ignore */
  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const key = (this.constructor as typeof WfElement)[propertyOf][name];
    if (value === old) return;
    // Past any property that was set before the upgrade, and still hides the setter.
    if (key) Reflect.set(Object.getPrototypeOf(this) as object, key, value, this);
    else formOf(this[model])?.invalidate();
  }

  /** @ignore */
  connectedCallback(): void {
    this.#adoptEarlyProperties();
    // React and Vue give a `<template>` live children, which are patterns and no part of the form.
    if (!this.closest('template')) join(this[model]);
    this.#tell('hostConnected');
  }

  /** @ignore */
  disconnectedCallback(): void {
    leave(this[model]);
    this.#tell('hostDisconnected');
  }

  /** @internal Until this, an element has no shadow root: a closed step costs only its controls. */
  [draw](): void {
    if (!this.isConnected) return;
    if (!this.shadowRoot) {
      const { shadowRootOptions, styles } = this.constructor as typeof WfElement;
      const sheets = toList(styles).map(({ styleSheet }) => styleSheet!);
      this.attachShadow(shadowRootOptions).adoptedStyleSheets = sheets;
      this.#isDue = true;
    }
    this.#update();
  }

  /** @internal */
  [setState](state: string, on: boolean): void {
    if (on) (this.#internals ??= this.attachInternals()).states.add(state);
    else this.#internals?.states.delete(state);
  }

  /** @internal Brings its shadow root up to date. */
  protected abstract [renderInto](root: ShadowRoot): void;

  #update(): void {
    if (!this.#isDue) return;
    this.#isDue = false;
    this.#tell('hostUpdate');
    this[renderInto](this.shadowRoot!);
    this.#tell('hostUpdated');
  }

  #tell(moment: keyof ReactiveController): void {
    if (this.#controllers) for (const controller of this.#controllers) controller[moment]?.();
  }

  #adoptEarlyProperties(): void {
    for (const key of Object.keys(this)) {
      if (!(key in Object.getPrototypeOf(this))) continue;
      const value: unknown = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
  }
}

/** Registers an element, unless there is no DOM or another copy of the kit has done so. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || customElements.get(tag)) return;
  customElements.define(tag, element);
  noteArrival();
}
