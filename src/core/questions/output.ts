import type { Conditions, Following } from '../form/conditions.js';
import type { Formula } from '../form/formulas.js';
import type { Attributes } from '../form/given-data.js';
import { isOnPath } from '../form/path.js';
import { FormNode } from '../form/tree.js';
import { plainText } from '../value-text.js';
import { fingerprint } from '../values.js';

export interface OutputAttributes extends Attributes {
  readonly expression?: string;
}

/** An expression's value. With a name it is an answer, which is worked out and never entered. */
export class Output<Data extends OutputAttributes = OutputAttributes>
  extends FormNode<Data>
  implements Following
{
  override isCalculated = true;
  result: unknown;

  /** The result, as it is shown. */
  text = '';

  /** It has been worked out again. */
  protected onResult?(): void;

  /** What is posted under its name. Of several with one name, the first on the path posts. */
  get postedTexts(): string[] {
    const { answer, result } = this;
    if (answer?.nodes.find((node) => isOnPath(node)) !== this) return [];
    return Array.isArray(result) ? result.map(plainText) : [plainText(result)];
  }

  override emptyValue(asTyped?: boolean): unknown {
    if (asTyped) return null;
    // A copy, as the caller may change it.
    return Array.isArray(this.result) ? [...(this.result as unknown[])] : (this.result ?? null);
  }

  follow(conditions: Conditions): void {
    const { answer } = this;
    const formula = this.compileIn(conditions, this);
    const take = (result: unknown): void => {
      const isNew = fingerprint(result) !== fingerprint(this.result);
      this.result = result;
      if (answer && isNew) conditions.noteCalculated(answer);
      this.onResult?.();
    };
    if (answer)
      conditions.calculate({ ...formula, node: this, attribute: 'expression', answer, take });
    else conditions.watch(formula.needs, () => take(formula.evaluate()));
  }

  /** Its names are looked up from `place`. */
  compileIn(conditions: Conditions, place: FormNode): Formula {
    return conditions.compile(place, 'expression', this.data.expression || 'null', null);
  }
}
