import type { FormNode } from '../../core/form/tree.js';
import {
  Choice,
  type ChoiceAttributes,
  type OptionAttributes,
} from '../../core/questions/choice.js';
import type { Offer } from '../../core/questions/offers.js';
import { offerOf } from '../shared/choice-and-option.js';
import type { OptionSource } from './option-data.js';
import type { Searching } from './searching.js';

/** A choice in a page, where its options may come from `src` or be searched. */
export class PageChoice<Host extends HTMLElement & ChoiceAttributes> extends Choice<Host> {
  source: OptionSource | undefined;
  searching: Searching | undefined;

  override pending(): Promise<void> | undefined {
    return this.source?.loading ?? this.searching?.pending;
  }

  override emptyValue(): unknown {
    return this.data.closest('fieldset[disabled]') ? undefined : super.emptyValue();
  }

  protected override listedOptions(): OptionAttributes[] {
    return (
      this.searching?.chosenOptions ?? [...super.listedOptions(), ...(this.source?.offers ?? [])]
    );
  }

  protected override optionAt(node: FormNode): Offer | undefined {
    return offerOf(node);
  }
}
