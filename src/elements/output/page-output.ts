import type { Conditions } from '../../core/form/conditions.js';
import { FormNode } from '../../core/form/tree.js';
import { Output } from '../../core/questions/output.js';
import { shownText } from '../../core/value-text.js';
import { postAlso, type Entry } from '../../dom/controls/extra-inputs.js';
import { reporting } from '../../dom/page/console.js';
import { formOf } from '../../dom/page/page-form.js';

interface OutputElement extends HTMLElement {
  name: string;
  expression: string;
  format: Intl.NumberFormatOptions | undefined;
  requestUpdate(): void;
}

/** An output as a page shows and posts it. */
export class PageOutput extends Output<OutputElement> {
  /** The workflow that `for` names. */
  source: FormNode | undefined;

  override emptyValue(asTyped?: boolean): unknown {
    return this.data.closest('fieldset[disabled]') ? undefined : super.emptyValue(asTyped);
  }

  override follow(conditions: Conditions): void {
    if (!this.source) super.follow(conditions);
    if (this.answer && !this.source)
      conditions.watch([this.answer], () => this.#post(this.postedTexts));
    else if (this.data.firstElementChild) this.#post([]);
  }

  /** Names and `props` are that workflow's, while mistakes are reported as this element's. */
  followSource(conditions: Conditions): void {
    const place = new FormNode(this.data);
    place.workflow = this.source!.workflow;
    const { needs, evaluate } = this.compileIn(conditions, place);
    conditions.watch(needs, () => {
      this.result = evaluate();
      this.onResult();
    });
  }

  protected override onResult(): void {
    const { data, result, lang } = this;
    const text =
      reporting(data, () => shownText(result, lang, data.format), 'format: ') ??
      shownText(result, lang);
    if (text !== this.text) data.requestUpdate();
    this.text = text;
  }

  #post(texts: string[]): void {
    const entries = texts.map((text): Entry => [this.data.name, text]);
    formOf(this)?.quietly(() => postAlso(this.data, 'output', entries));
  }
}
