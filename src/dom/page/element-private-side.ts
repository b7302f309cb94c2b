import type { Control, FormNode } from '../../core/form/tree.js';

// The elements' private side is keyed by symbols, so that no page can come to rely on it.
export const model = Symbol();
export const prepare = Symbol();
export const scanned = Symbol();
export const nodeFor = Symbol();
export const setRows = Symbol();
export const writeValue = Symbol();
export const focusTarget = Symbol();
export const setState = Symbol();
export const draw = Symbol();
export const forget = Symbol();
export const optionsChanged = Symbol();
export const arrange = Symbol();

/** What the rest of the kit may ask of one of its elements. */
export interface KitElement extends HTMLElement {
  /** Its node in the form model. */
  readonly [model]: FormNode;
  /** Brings its light DOM up to date, just before that is scanned. */
  [prepare]?(): void;
  /** The form has been scanned, and its answers are about to be read. */
  [scanned]?(): void;
  /** The node that a child stands in, if it has one to itself, as a row has. */
  [nodeFor]?(child: Element): FormNode | undefined;
  /** Gives a repeat a row for each of these. */
  [setRows]?(rows: unknown): void;
  /**
   * Takes a value that its controls can't just be given, or on a reset its `defaultValue`.
   * Gives `false` if the value has to wait for its options.
   */
  [writeValue]?(value: unknown, onWritten?: (control: Control) => void): boolean;
  /** What takes the focus for its error, if that isn't its first control. */
  [focusTarget]?(): HTMLElement | undefined;
  /** Drops a value that it is holding for options to come. */
  [forget]?(): void;
  /** Some of its options have joined or left the path. */
  [optionsChanged]?(): void;
  /** A feature's say in what a `<wf-input>` draws. It is given what would be drawn without it. */
  [arrange]?(label: Node | undefined, slot: HTMLElement, ...notes: (Node | undefined)[]): Node[];
  [setState](state: string, on: boolean): void;
  /** Draws now, and from now on. */
  [draw](): void;
  requestUpdate(): void;
}

/** A native input, select or textarea, or another kit's control, which has at least the basics. */
export type ControlElement = HTMLInputElement & { selected?: boolean };

export const nodeOf = (target: EventTarget | null | undefined): FormNode | undefined =>
  (target as KitElement | null | undefined)?.[model];

/**
 * In a page, the data that the model is given is the element itself. A row, an option's details
 * and a bare field have none of their own, and give an empty object.
 */
export const elementOf = <Part extends FormNode | Control>({
  data,
}: Part): Part extends Control ? ControlElement : KitElement & Part['data'] => data as never;
