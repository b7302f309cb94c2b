// What a page may give a workflow for one of its features.
import type { Condition } from '../../core/form/given-data.js';
import type { Answers } from '../../core/values.js';

/** A step as data. */
export interface StepData {
  label?: string;
  /** Accepted for `label`. */
  display?: string;
  /** A tag name, an element class, an element, or a function of the props that gives an element. */
  component: string | CustomElementConstructor | Element | ((props: Answers) => Element);
  name?: string;
  description?: string;
  optional?: boolean;
  /** Merged over the workflow's `props`, and set as the component's `props`. */
  props?: Answers;
  showIf?: Condition;
  endIf?: Condition;
  deadEnd?: boolean;
  liveLabel?: string;
  liveDescription?: string;
}

/** Where drafts are kept. Each method may be async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}
