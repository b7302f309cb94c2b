// Where a page's questions ask their elements, these have the markup.
import { Choice, type OptionAttributes } from '../../../core/questions/choice.js';
import { Output } from '../../../core/questions/output.js';
import { Rating } from '../../../core/questions/rating.js';
import type { FormNode } from '../../../core/form/tree.js';
import type { ElementData } from '../../markup/parts.js';

export class PostedChoice extends Choice<ElementData> {
  protected override optionAt({ data, live }: FormNode): OptionAttributes | undefined {
    const { exclusive, value, label } = data as ElementData;
    return exclusive ? { exclusive, value: value!, label: live?.label ?? label } : undefined;
  }
}

export class PostedRating extends Rating<ElementData> {
  /** In a page these are the labels of its radios. */
  override labelsOf(point: unknown): unknown {
    return typeof point === 'number' ? this.nameOf(point) : null;
  }
}

export class PostedOutput extends Output<ElementData> {
  /** It is disabled only by a fieldset. */
  override emptyValue(asTyped?: boolean): unknown {
    return this.data.disabled ? undefined : super.emptyValue(asTyped);
  }
}
