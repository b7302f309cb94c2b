// What is kept of the HTML: the kit's elements and the controls, with nothing between them.
// It never changes, so every request may build its model from it.
import type {
  FieldAttributes,
  StepAttributes,
  WorkflowAttributes,
} from '../../core/form/given-data.js';
import type { Bounds } from '../native/ranges.js';

/** The attributes of any `wf-` element, as its properties would give them. */
export interface ElementData extends FieldAttributes, StepAttributes, WorkflowAttributes {
  readonly localName: string;
  readonly name: string;
  readonly label: string;
  /** The words in an option or a row. */
  readonly text: string;
  /** What an option posts, or a date starts with. */
  readonly value?: string;
  readonly exclusive?: boolean;
  readonly multiple?: boolean;
  /** A count, or a date's text. */
  readonly min?: never;
  readonly max?: never;
  readonly appearance?: string;
  readonly src?: string;
  readonly accept?: string;
  readonly maxSize?: string;
  readonly upload?: string;
  readonly minLabel?: string;
  readonly maxLabel?: string;
  readonly expression?: string;
  readonly nameStyle?: string;
  readonly removeName?: string;
  readonly timeout?: number;
  /** The answers that a workflow or a repeat starts with. */
  readonly given?: unknown;
}

export interface ElementPart {
  kind: 'element';
  data: ElementData;
  /** None if it is the language around the workflow, which a request may replace. */
  lang: string | undefined;
  /** Those of a repeat are one row's. */
  children: Part[];
  /** It is a workflow whose answers are the `value`. */
  isChosen?: boolean;
}

export interface OptionMarkup {
  value: string;
  label: string;
  disabled: boolean;
  selected: boolean;
  /** It stands straight in its select, as a prompt has to. */
  isUngrouped: boolean;
}

/** A native control, or another kit's. */
export interface ControlPart extends Bounds {
  kind: 'control';
  name: string;
  /** The words beside a radio or a checkbox. */
  label: string;
  title: string;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  multiple: boolean;
  size: number;
  minLength: number;
  maxLength: number;
  pattern: RegExp | undefined;
  options: readonly OptionMarkup[];
  /** It is the text box that a `<wf-input type="number">` makes. */
  isNumberBox: boolean;
  isPassword: boolean;
}

export type Part = ElementPart | ControlPart;

/** The `type` of another kit's control. */
export const OTHER_KIT = 'custom-element';
/** The `localName` of an option's details, which are no element. */
export const DETAILS = 'details';

/** The tags of the kit's fields. */
export const FIELD = /^wf-(input|choice|rating|matrix|ranking|date|file)$/;

export const nameOf = (part: Part): string =>
  part.kind === 'control' ? part.name : part.data.name;

export const isTag = <Tag extends string>(
  part: Part,
  tag: Tag,
): part is ElementPart & { data: { localName: Tag } } =>
  part.kind === 'element' && part.data.localName === tag;

/** Each part among `parts` and inside them. It doesn't look into those that `isClosed`. */
export const partsIn = (parts: Part[], isClosed?: (part: ElementPart) => boolean): Part[] =>
  parts.flatMap((part) =>
    part.kind === 'control' || isClosed?.(part)
      ? part
      : [part, ...partsIn(part.children, isClosed)],
  );

/** A control with no attributes but these. */
export const controlPart = (attributes: Partial<ControlPart>): ControlPart => ({
  kind: 'control',
  type: 'text',
  name: '',
  label: '',
  title: '',
  defaultValue: '',
  min: '',
  max: '',
  step: '',
  required: false,
  disabled: false,
  readOnly: false,
  multiple: false,
  size: 0,
  minLength: -1,
  maxLength: -1,
  pattern: undefined,
  options: [],
  isNumberBox: false,
  isPassword: false,
  ...attributes,
});

/** An option that is given as data. */
export const optionPart = (data: Partial<ElementData>, lang?: string): ElementPart => ({
  kind: 'element',
  data: { localName: 'wf-option', name: '', label: '', text: '', ...data },
  lang,
  children: [],
});
