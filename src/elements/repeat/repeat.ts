import { nest } from '../../core/form/answers.js';
import type { Condition } from '../../core/form/given-data.js';
import { answersIn } from '../../core/form/path.js';
import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { MAX_ROWS } from '../../core/limits.js';
import { getAt, parseName, setAt } from '../../core/names.js';
import { Repeat } from '../../core/questions/repeat.js';
import type { NameStyle } from '../../core/questions/saved-rows.js';
import type { Answers } from '../../core/values.js';
import { keepOwn } from '../../dom/controls/added-nodes.js';
import { adoptPageStyles } from '../../dom/drawing/page-styles.js';
import { contentStyles } from '../../dom/drawing/content-styles.js';
import { baseStyles } from '../../dom/drawing/styles.js';
import { report, reporting } from '../../dom/page/console.js';
import { model, nodeFor, prepare, scanned, setRows } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { isBeingParsed } from '../../dom/page/traversal.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { groupStyles } from '../shared/group-styles.js';
import { oneOf, property } from '../shared/property.js';
import { renderInto, values } from '../shared/wf-element.js';
import { Editing } from './editing.js';
import { PostedRows } from './posted-rows.js';
import { reportTooMany, RowList } from './row-list.js';
import { keepFromRestoring, nameFields } from './rows.js';
import { styles } from './styles.js';

/**
 * Repeats the fields in its `<template>`, with Add and Remove.
 *
 * @tag wf-repeat
 * @slot - The `<template>` of one row, and anything to show before the rows.
 * @csspart row - One row.
 * @csspart label - A row's label, such as "Guest 2".
 * @csspart remove - A row's Remove button.
 * @csspart button - The Add button.
 * @csspart add - The Add button.
 * @cssstate disabled - Its `disabled-if` holds.
 */
export class WfRepeat extends ConditionalElement {
  /** @internal */
  static override styles = [baseStyles, contentStyles, groupStyles, styles];

  /** The name of the list. A field `age` in its first row is posted as `name[0][age]`. */
  @property() name!: string;
  /** What one row is, such as "Guest". */
  @property() label!: string;
  /** The fewest rows, and how many it starts with; 1 by default. */
  @property({ type: Number, fallback: 1 }) min!: number;
  /** The most rows; at most 1,000. */
  @property({ type: Number, fallback: MAX_ROWS }) max!: number;
  /** Text with `{expression}` in it, which stands in for `min` while no `{…}` is blank. */
  @property({ attribute: 'live-min' }) liveMin!: string;
  /** Text with `{expression}` in it, which stands in for `max` while no `{…}` is blank. Rows beyond it keep their answers. */
  @property({ attribute: 'live-max' }) liveMax!: string;
  /** An expression. While it is true the repeat shows, but is neither checked nor posted. */
  @property({ attribute: 'disabled-if', type: null }) disabledIf: Condition | undefined;
  /** `dot` posts `name[0].age`, for ASP.NET and Spring. `django` posts `name-0-age`, and the counts. */
  @property({ attribute: 'name-style', fallback: 'brackets' }) nameStyle!:
    'brackets' | 'dot' | 'django';
  /** A removed row that has a hidden `id` is posted as that and this name, such as `_destroy=1`. */
  @property({ attribute: 'remove-name' }) removeName!: string;
  /** Replaces "Add another". */
  @property({ attribute: 'add-label' }) addLabel!: string;
  /** Replaces "Remove". */
  @property({ attribute: 'remove-label' }) removeLabel!: string;

  /** @internal */
  readonly [model]: Repeat = new Repeat(this);

  readonly #list = new RowList(this[model]);
  readonly #posted = new PostedRows(this, this[model], this.#list.rows);
  /** A value that was set before it was in a form. */
  #wanted: Answers[] | undefined;
  /** The list that it has last passed to the workflow, which hands it back. */
  #passedOn: Answers[] | undefined;
  #editing: Editing | undefined;

  /** Its rows' answers. Setting it replaces them, adding or removing rows to fit. */
  @property({ type: Object })
  get value(): Answers[] {
    const node = this[model];
    if (this.isConnected) formOf(node)?.look();
    const list = node.answer && getAt(nest(answersIn([node])), node.answer.path);
    return this.#wanted ?? (list as Answers[] | undefined)?.slice(node.firstRow) ?? [];
  }
  set value(given: Answers[]) {
    const { answer, workflow } = this[model];
    const rows = this.#posted.take(given);
    this.#wanted = answer ? undefined : rows;
    // The workflow merges, so what the new rows leave out is cleared by name.
    const cleared = Object.fromEntries(
      [...answersIn([this[model]])]
        .filter((inner) => inner !== answer)
        .map(({ key }) => [key, null]),
    );
    this.#list.resize(rows);
    if (answer && workflow)
      Object.assign(workflow.data, { value: setAt(cleared, [answer.key], this.#asList(rows)) });
  }

  /** @ignore */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // The page has been drawn again, with the records as they are now.
    if (name === 'value' && old !== value) this.#posted.forget();
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  [setRows](list: unknown): void {
    const { answer, firstRow } = this[model];
    const rows = Array.isArray(list) ? list.slice(firstRow) : [];
    if (answer!.cause === 'default') this.#posted.reset();
    else if (answer!.cause === 'script' && list !== this.#passedOn) this.#posted.replace(rows);
    // If `live-min` has made as many rows already, nothing else would have a draft keep them.
    if (answer!.cause === 'script' && this.liveMin) answer!.touched = true;
    this.#list.resize(rows);
  }

  /** @internal */
  [nodeFor](child: Element): FormNode | undefined {
    return this.#list.rows.get(child);
  }

  /** @internal */
  [prepare](): void {
    const node = this[model];
    const { rows } = this.#list;
    const template = this.#findTemplate();
    const { min = 0, max = 0 } = this[values] as { min?: number; max?: number };
    if (Math.max(min, max) > MAX_ROWS) reportTooMany(this);
    // `remove-name` may have been set after `value`.
    if (this.#wanted && this.#posted.hasMarked(this.#wanted)) {
      this.#wanted = this.#posted.take(this.#wanted);
      this.#list.count = this.#wanted.length;
    }
    this.#list.update(template);

    const style = oneOf<NameStyle>(this, 'nameStyle', ['brackets', 'dot', 'django']);
    this.#posted.number();
    [...rows].forEach(([element, row], index) => {
      const n = node.firstRow + index + 1;
      row.path = reporting(this, () => parseName(row.valueName)) ?? [];
      row.caption = say(node, 'row', { label: this.label || say(node, 'item'), n });
      reporting(this, () => nameFields(element, row.name, style));
    });
    keepOwn(this, [...rows.keys()]);
    this.requestUpdate();
  }

  /** @internal */
  [scanned](): void {
    const wanted = this.#wanted;
    const { answer } = this[model];
    const workflow = workflowOf(this[model]);
    this.#posted.onScan();
    keepFromRestoring(this);
    // `live-min` would not bring this row back, so a draft has to count it.
    const { rows, spare } = this[model];
    const isBeyondMin = rows.length > this[model].fit(0);
    if (answer && isBeyondMin && spare.has(rows.at(-1))) answer.touched = true;
    if (!wanted || !answer) return;
    this.#wanted = undefined;
    // As on any field, the attribute is a default: a draft replaces it, and a reset restores it.
    workflow?.notify(
      'onRowsGiven',
      answer,
      this.#asList(wanted),
      this.hasAttribute('value') ? 'default' : 'script',
    );
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    adoptPageStyles(this);
    (this.#editing ??= new Editing(this, this[model], this.#list)).drawInto(root);
  }

  /** Gives none while the parser is still in it, as that would make half a row. */
  #findTemplate(): HTMLTemplateElement | undefined {
    const template = this.querySelector<HTMLTemplateElement>(':scope>template');
    const isParsed = !isBeingParsed(this);
    if (isParsed && (!template || !this.name))
      report(this, 'needs a name, and a <template> that holds the fields of one row.');
    // The parser may have nothing to add that would cause another scan.
    if (!isParsed)
      document.addEventListener('readystatechange', () => formOf(this[model])?.invalidate(), {
        once: true,
        capture: true,
      });
    const hasFields = template?.content.firstElementChild ?? template?.firstElementChild;
    return hasFields && (isParsed || template!.nextSibling) ? template! : undefined;
  }

  /** Its rows in their places, after those that the page has drawn. */
  #asList(rows: Answers[]): Answers[] {
    const before = Array.from({ length: this[model].firstRow }, () => ({}));
    return (this.#passedOn = [...before, ...(Array.isArray(rows) ? rows : [])]);
  }
}
