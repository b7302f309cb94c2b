import type { Path } from '../core/names.js';
import type { Answers } from '../core/values.js';
import type { MessageKey } from '../locales/registry.js';
import { wording, type Placeholders } from '../locales/wording.js';
import type { Answer, Seat } from './answer.js';
import type { Bindings } from './bindings.js';
import type { Field } from './field.js';
import type { Flow } from './flow.js';
import type { Sheet } from './sheet.js';
import type { Step } from './step.js';

// The elements' private side is keyed by symbols, so that no page can come to rely on it.
export const member = Symbol();
export const prepare = Symbol();
export const bind = Symbol();
export const regionOf = Symbol();
export const readValue = Symbol();
export const writeValue = Symbol();
export const draw = Symbol();
export const ownRule = Symbol();
export const pending = Symbol();
export const forget = Symbol();
export const offersChanged = Symbol();

/** An expression, or a function of the answers. */
export type Condition = string | boolean | ((answers: Answers) => unknown);

/** What the rest of the kit may ask of one of its elements. */
export interface KitElement extends HTMLElement {
  readonly [member]: Member;
  name?: string;
  label?: string;
  showIf?: Condition | undefined;
  /** Brings its light DOM up to date, just before that is scanned. */
  [prepare]?(): void;
  /** Says which answers it follows. `host` is given if it is that member's guest. */
  [bind]?(bindings: Bindings, host?: Member): void;
  /** The region that a child stands in, if it has one to itself. */
  [regionOf]?(child: Element): Member | undefined;
  /** The value of its name where no control gives one. */
  [readValue]?(): unknown;
  [writeValue]?(value: unknown): void;
  /** Draws now, and from now on. */
  [draw](): void;
  requestUpdate(): void;
}

export const memberOf = (node: EventTarget | null | undefined): Member | undefined =>
  (node as KitElement | null | undefined)?.[member];

/** A region of the form that can leave the path: an element, an option's details or a row. */
export class Member {
  /** The sheet of the outermost element around it. */
  sheet: Sheet | undefined;
  parent: Member | undefined;
  children: Member[] = [];
  seats: Seat[] = [];
  /** Set if its element stands for an answer with or without controls. */
  answer: Answer | undefined;
  /** Members that read its answers from elsewhere in the page, as `<wf-output for>` does. */
  guests: Set<Member> | undefined;

  // What it stands in, or is.
  flow: Flow | undefined;
  step: Step | undefined;
  field: Field | undefined;
  /** The paths of the repeat rows around it, innermost first. */
  rows: readonly Path[] | undefined;
  /** Which row it is, in words. */
  caption: string | undefined;
  lang = 'en';

  /** Its own condition is false. */
  hidden = false;
  skipped = false;
  /** It, or a region around it, is hidden or skipped. */
  off = false;
  /** Its condition's place in the order of evaluation. */
  rank = 0;

  #internals: ElementInternals | undefined;

  constructor(readonly element: KitElement) {}

  /** Takes its place in a scan. */
  enter(parent: Member | undefined): void {
    this.parent = parent;
    parent?.children.push(this);
    this.children = [];
    this.seats = [];
    this.answer = undefined;
    this.flow = parent?.flow;
    this.step = parent?.step;
    this.field = parent?.field;
    this.rows = parent?.rows;
  }

  /** Shows or hides it, once `hidden` has changed. */
  reveal(): void {
    this.setState('off', this.hidden);
  }

  isWithin(region: Member): boolean {
    return this === region || !!this.parent?.isWithin(region);
  }

  /** Visits it and each region inside it, in document order. */
  forEach(visit: (region: Member) => void): void {
    visit(this);
    for (const child of this.children) child.forEach(visit);
  }

  setState(state: string, on: boolean): void {
    if (on) (this.#internals ??= this.element.attachInternals()).states.add(state);
    else this.#internals?.states.delete(state);
  }

  say(key: MessageKey, placeholders?: Placeholders): string {
    let flow = this.flow;
    while (flow?.outer && !flow.element.messages?.[key]) flow = flow.outer;
    return wording(key, this.lang, placeholders, flow?.element.messages);
  }
}
