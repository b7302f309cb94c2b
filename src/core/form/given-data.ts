// The plain data that the model is given. A page passes its elements, which have these members.
// A server passes objects made from the HTML and the request. The model only ever reads them.
import type { Messages } from '../../locales/registry.js';
import type { Answers } from '../values.js';

/** An expression, or a function of the answers. */
export type Condition = string | boolean | ((answers: Answers) => unknown);

export const isGiven = (condition: Condition | undefined): condition is Condition =>
  condition !== undefined && condition !== '';

export interface Attributes {
  /** The tag's name, such as `wf-step`. */
  readonly localName?: string;
  readonly name?: string;
  readonly label?: string;
  readonly showIf?: Condition | undefined;
  readonly disabledIf?: Condition | undefined;
  readonly liveLabel?: string;
  readonly liveHint?: string;
  readonly liveDescription?: string;
  readonly liveMin?: string;
  readonly liveMax?: string;
  readonly liveValue?: string;
}

/** What live attributes give, by the names of the plain ones. A count is a number. */
export interface LiveValues {
  label?: string;
  hint?: string;
  description?: string;
  min?: string | number;
  max?: string | number;
  value?: unknown;
}

export interface FieldAttributes extends Attributes {
  readonly required?: boolean;
  readonly disabled?: boolean;
  readonly readOnly?: boolean;
  readonly requiredIf?: Condition | undefined;
  readonly validIf?: Condition | undefined;
  readonly errorMessage?: string;
  readonly validator?: unknown;
  readonly remote?: string;
  readonly uncheckedValue?: string | undefined;
  readonly maxWords?: number | undefined;
  readonly prefixText?: string;
  readonly suffixText?: string;
}

export interface StepAttributes extends Attributes {
  readonly optional?: boolean;
  readonly endIf?: Condition | undefined;
  readonly deadEnd?: boolean;
  readonly disabled?: boolean;
  readonly hidden?: boolean | 'until-found';
}

export interface WorkflowAttributes extends Attributes {
  readonly order?: string;
  readonly navigation?: string;
  readonly mark?: string;
  readonly props?: Answers | undefined;
  readonly messages?: Messages | undefined;
}

export interface SelectOption {
  readonly value: string;
  readonly label?: string;
  readonly selected?: boolean;
  readonly disabled?: boolean;
}

type ValidityFlag =
  | 'badInput'
  | 'customError'
  | 'patternMismatch'
  | 'rangeOverflow'
  | 'rangeUnderflow'
  | 'stepMismatch'
  | 'typeMismatch'
  | 'valueMissing';

/** A control's attributes, raw value and native validity flags, under their names in HTML. */
export interface ControlData {
  /** An input's type, `textarea`, `select-one` or `select-multiple`. */
  readonly type: string;
  /** The text as it is typed or posted. */
  readonly value?: string;
  readonly checked?: boolean;
  readonly options?: ArrayLike<SelectOption>;
  readonly files?: ArrayLike<File> | null;

  readonly disabled?: boolean;
  readonly required?: boolean;
  readonly multiple?: boolean;
  readonly size?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: string;
  readonly max?: string;
  readonly step?: string;
  readonly title?: string;

  /** False if HTML exempts it from its constraints, as it does a read-only or a hidden input. */
  readonly willValidate?: boolean;
  readonly validity?: Partial<Record<ValidityFlag, boolean>>;
  readonly validationMessage?: string;
}
