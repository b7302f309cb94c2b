import { isText } from '../../core/values.js';
import { report, reporting } from '../../dom/page/console.js';
import { model } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { propertyOf, values, type WfElement } from './wf-element.js';

interface PropertyOptions {
  /** The attribute's name if it isn't the property's, or `false` for none. */
  attribute?: string | false;
  /** Text by default. `Object` is JSON in the attribute, and `null` keeps the value as given. */
  type?: StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor | null;
  /** What it reads as while unset. */
  fallback?: unknown;
}

function coerce(
  element: Element,
  key: string,
  type: PropertyOptions['type'],
  given: unknown,
): unknown {
  if (given == null) return undefined;
  if (type === Boolean) return given === '' || !!given;
  if (type === Number) return given === '' || isNaN(+given) ? undefined : +given;
  if (type === String) return given === false ? undefined : `${given as string}`;
  const isJson = type === Object && isText(given);
  return isJson
    ? reporting(
        element,
        () => (given ? (JSON.parse(given) as unknown) : undefined),
        `${key} needs valid JSON. `,
      )
    : given;
}

/**
 * Declares a property and its attribute. Unlike Lit's, the setter takes the attribute's forms too,
 * since React and Vue set properties where HTML has attributes, and it works before the first draw.
 */
export const property =
  ({
    attribute,
    type = String,
    fallback = type === String ? '' : type === Boolean ? false : undefined,
  }: PropertyOptions = {}) =>
  (prototype: WfElement, key: string, accessor?: PropertyDescriptor): void => {
    const owner = prototype.constructor as typeof WfElement;
    const name = attribute || key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (attribute !== false) owner[propertyOf] = { ...owner[propertyOf], [name]: key };

    const store =
      accessor?.set ??
      function (this: WfElement, value: unknown): void {
        // The same array or object may have been changed in place.
        if (value === this[values][key] && type !== Object) return;
        this[values][key] = value;
        formOf(this[model])?.invalidate();
        this.requestUpdate();
      };
    function set(this: WfElement, given: unknown): void {
      store.call(this, coerce(this, name, type, given));
    }
    function get(this: WfElement): unknown {
      const { slotted, live } = this[model];
      return slotted?.[key as 'label'] ?? live?.[key as 'label'] ?? this[values][key] ?? fallback;
    }

    if (accessor) accessor.set = set;
    else Object.defineProperty(prototype, key, { get, set, configurable: true });
  };

/** A property's value if it is among `allowed`. If not, it tells the author and gives the first. */
export function oneOf<Value extends string>(
  element: Element,
  key: string,
  allowed: Value[],
): Value {
  const value = Reflect.get(element, key) as Value;
  if (allowed.includes(value)) return value;
  report(
    element,
    `has the unknown ${key} "${value}". Use ${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)!}.`,
  );
  return allowed[0]!;
}
