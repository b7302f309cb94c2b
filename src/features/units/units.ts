import { readField } from '../../core/form/answers.js';
import { isPicked } from '../../core/form/control-values.js';
import type { Field } from '../../core/form/tree.js';
import { withUnit } from '../../core/questions/units.js';
import { toText } from '../../core/values.js';
import type { Addition } from '../../dom/drawing/additions.js';
import { extrasOf, speak } from '../../dom/drawing/input-extras.js';
import { create, withText } from '../../dom/drawing/nodes.js';
import { elementOf, setState } from '../../dom/page/element-private-side.js';
import { formatNumber } from '../../locales/wording.js';

/** The box's description has the same words. `bdi` keeps `°C` in its order in right-to-left text. */
const createUnit = (part: string): HTMLElement =>
  create('div', { part, 'aria-hidden': 'true' }, create('bdi'));

function answerWithUnit(field: Field): string {
  const value = readField(field);
  const isNumber = typeof value === 'number';
  return withUnit(isNumber ? formatNumber(value, field.lang) : toText(value), field.data, isNumber);
}

export class Units implements Addition {
  readonly #field: Field;
  readonly #prefix = createUnit('prefix');
  readonly #suffix = createUnit('suffix');
  #observer: ResizeObserver | undefined;

  constructor(field: Field) {
    this.#field = field;
  }

  onScan(): void {
    const field = this.#field;
    // A select has its options' labels to show.
    if (field.controls.some(isPicked)) delete field.ownText;
    else field.ownText = () => answerWithUnit(field);
  }

  beforeDraw(): void {
    const field = this.#field;
    const host = elementOf(field);
    const { prefixText, suffixText } = field.data;
    const { parts } = extrasOf(field);
    parts.prefix = withText(this.#prefix.firstElementChild!, prefixText) ? this.#prefix : undefined;
    parts.suffix = withText(this.#suffix.firstElementChild!, suffixText) ? this.#suffix : undefined;
    host[setState]('prefixed', !!prefixText);
    host[setState]('suffixed', !!suffixText);
    speak(field, { unit: `${prefixText} ${suffixText}`.trim() });
  }

  /** The box's padding leaves room for the units, whose width depends on the font. */
  afterDraw(root: ShadowRoot): void {
    if (this.#observer) return;
    const { style } = root.querySelector<HTMLElement>('slot:not([name])')!;
    this.#observer = new ResizeObserver(() => {
      style.setProperty('--_prefix-width', `${this.#prefix.offsetWidth}px`);
      style.setProperty('--_suffix-width', `${this.#suffix.offsetWidth}px`);
    });
    this.#observer.observe(this.#prefix);
    this.#observer.observe(this.#suffix);
  }
}
