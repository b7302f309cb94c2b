// Reads a control's attributes as a browser does.
import { wholePattern } from '../../core/pattern.js';
import {
  attributeOf,
  descendantsOf,
  hasAttribute,
  isElement,
  rawTextOf,
  type Element,
} from '../html/elements.js';
import { numberIn } from './element-data.js';
import { controlPart, OTHER_KIT, type ControlPart, type OptionMarkup } from './parts.js';

const TYPES =
  /^(hidden|search|tel|url|email|password|date|month|week|time|datetime-local|number|range|color|checkbox|radio|file)$/;
const BUTTONS = /^(submit|button|reset|image)$/i;
const WITH_PATTERN = /^(text|search|tel|url|email|password)$/;

export const isNativeControl = ({ tagName }: Element): boolean =>
  /^(input|select|textarea)$/.test(tagName);

export const isButton = (element: Element): boolean =>
  /^(wf-)?input$/.test(element.tagName) && BUTTONS.test(attributeOf(element, 'type') ?? '');

/** A custom element with a name is taken for a control, unless it is an icon or holds fields. */
export function isOtherKitsControl(element: Element): boolean {
  const { tagName } = element;
  if (!tagName.includes('-') || /^wf-|icon|button$/.test(tagName)) return false;
  const isField = (inner: Element): boolean =>
    inner.tagName.startsWith('wf-') || (isNativeControl(inner) && hasAttribute(inner, 'name'));
  return !!attributeOf(element, 'name') && !descendantsOf(element).some(isField);
}

function typeOf(element: Element): string {
  const { tagName } = element;
  const type = attributeOf(element, 'type') ?? '';
  if (tagName === 'select')
    return hasAttribute(element, 'multiple') ? 'select-multiple' : 'select-one';
  if (tagName === 'textarea' || (tagName === 'wf-input' && type === 'textarea')) return 'textarea';
  if (tagName !== 'input' && tagName !== 'wf-input') return OTHER_KIT;
  return TYPES.test(type.toLowerCase()) ? type.toLowerCase() : 'text';
}

/** -1 for none. */
function wholeNumberIn(element: Element, name: string): number {
  const text =
    element.tagName === 'wf-input' ? numberIn(element, name) : attributeOf(element, name);
  return Number(/^\s*\+?(\d+)/.exec(`${text}`)?.[1] ?? -1);
}

/** A browser ignores one that it can't read. */
function patternOf(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : wholePattern(source);
  } catch {
    return undefined;
  }
}

function readOption(option: Element): OptionMarkup {
  const { parentNode } = option;
  const group = isElement(parentNode) && parentNode.tagName === 'optgroup' && parentNode;
  const text = rawTextOf(option, ({ tagName }) => tagName === 'script')
    .replace(/[ \t\n\f\r]+/g, ' ')
    .replace(/^ | $/g, '');
  return {
    value: attributeOf(option, 'value') ?? text,
    label: attributeOf(option, 'label') || text,
    disabled: hasAttribute(option, 'disabled') || (group && hasAttribute(group, 'disabled')),
    selected: hasAttribute(option, 'selected'),
    isUngrouped: !group,
  };
}

function defaultValueOf(element: Element, type: string): string {
  if (element.tagName === 'textarea') return rawTextOf(element);
  const value = attributeOf(element, 'value');
  if (type !== 'checkbox' && type !== 'radio') return value ?? '';
  // A `<wf-input>` passes no blank `value` on.
  return element.tagName === 'wf-input' ? value || 'on' : (value ?? 'on');
}

/** Reads a control, or the one that a `<wf-input>` makes. */
export function readControl(element: Element, isInDisabledFieldset: boolean): ControlPart {
  const text = (name: string): string => attributeOf(element, name) ?? '';
  const flag = (name: string): boolean => hasAttribute(element, name);
  const type = typeOf(element);
  const isNumberBox = element.tagName === 'wf-input' && text('type') === 'number';
  const takesPattern = isNumberBox || WITH_PATTERN.test(type);
  const inner = element.tagName === 'select' ? descendantsOf(element) : [];
  return controlPart({
    type,
    name: text('name'),
    title: text('title'),
    defaultValue: defaultValueOf(element, type),
    min: text('min'),
    max: text('max'),
    step: text('step'),
    required: flag('required'),
    disabled: flag('disabled') || isInDisabledFieldset,
    readOnly: flag('readonly') && element.tagName !== 'select',
    multiple: flag('multiple'),
    size: Math.max(wholeNumberIn(element, 'size'), 0),
    minLength: wholeNumberIn(element, 'minlength'),
    maxLength: wholeNumberIn(element, 'maxlength'),
    pattern: takesPattern ? patternOf(attributeOf(element, 'pattern')) : undefined,
    options: inner.filter(({ tagName }) => tagName === 'option').map(readOption),
    isNumberBox,
    isPassword: type === 'password' || /password/i.test(text('autocomplete')),
  });
}
