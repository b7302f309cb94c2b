import { LitElement } from 'lit';
import { join, leave } from '../../dom/joining.js';
import { draw, member, type KitElement, type Member } from '../../dom/member.js';

/** Keys the values of an element's declared properties. */
export const values = Symbol();

/** What all the kit's elements share: declared properties, joining a sheet, and drawing late. */
export abstract class WfElement extends LitElement implements KitElement {
  /** @internal The property that each attribute sets. */
  static propertyOf: Record<string, string> = {};

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.propertyOf)];
  }

  /** @internal */
  abstract readonly [member]: Member;
  /** @internal */
  readonly [values]: Record<string, unknown> = {};

  #drawing = false;

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const key = (this.constructor as typeof WfElement).propertyOf[name];
    // Past any property that was set before the upgrade, and still hides the setter.
    if (key && value !== old) Reflect.set(Object.getPrototypeOf(this) as object, key, value, this);
  }

  /** @internal */
  override connectedCallback(): void {
    this.#adoptEarlyProperties();
    // React and Vue give a `<template>` live children, which are patterns and no part of the form.
    if (this.closest('template')) return;
    join(this[member]);
    if (this.#drawing) super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leave(this[member]);
  }

  /** @internal Until this, an element has no shadow root: a closed step costs only its controls. */
  [draw](): void {
    if (!this.isConnected) return;
    if (!this.#drawing) super.connectedCallback();
    this.#drawing = true;
    this.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await Promise.resolve();
    this[member].sheet?.sync();
    return !this.#drawing || super.getUpdateComplete();
  }

  #adoptEarlyProperties(): void {
    const prototype = Object.getPrototypeOf(this) as object;
    for (const key of Object.keys(this)) {
      if (!(key in prototype)) continue;
      const value: unknown = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
  }
}

/** Registers an element, unless there is no DOM or another copy of the kit has done so. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(tag))
    customElements.define(tag, element);
}
