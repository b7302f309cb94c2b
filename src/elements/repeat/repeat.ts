import type { TemplateResult } from 'lit';
import { MAX_ROWS, overLimit } from '../../core/limits.js';
import { getAt, setAt } from '../../core/names.js';
import type { Answers } from '../../core/values.js';
import { nest } from '../../dom/answer.js';
import { answersIn, type Bindings } from '../../dom/bindings.js';
import { report, reporting } from '../../dom/console.js';
import { focusInView, partOf } from '../../dom/focus.js';
import { sheetOf } from '../../dom/joining.js';
import {
  bind,
  draw,
  Member,
  member,
  prepare,
  readValue,
  regionOf,
  writeValue,
} from '../../dom/member.js';
import { keepOwn, ownChildren } from '../../dom/own-nodes.js';
import { isBeingParsed } from '../../dom/tree.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { adoptPageStyles } from '../shared/page-styles.js';
import { property } from '../shared/property.js';
import { baseStyles, groupStyles } from '../shared/styles.js';
import { nameFields, Row, stampRow } from './rows.js';
import { styles } from './styles.js';
import { renderRepeat } from './view.js';

/**
 * Repeats the fields in its `<template>`, with Add and Remove.
 *
 * @tag wf-repeat
 * @csspart row - One row.
 * @csspart label - A row's label, such as "Guest 2".
 * @csspart remove - A row's Remove button.
 * @csspart button - The Add button.
 * @csspart add - The Add button.
 */
export class WfRepeat extends ConditionalElement {
  /** @internal */
  static override styles = [baseStyles, groupStyles, styles];

  /** The name of the list. A field `age` in its first row is posted as `name[0][age]`. */
  @property({ type: String }) name!: string;
  /** What one row is, such as "Guest". */
  @property({ type: String }) label!: string;
  /** The fewest rows, and how many it starts with; 1 by default. */
  @property({ type: Number, fallback: 1 }) min!: number;
  /** The most rows; at most 1,000. */
  @property({ type: Number, fallback: MAX_ROWS }) max!: number;
  /** `dot` posts `name[0].age`, as ASP.NET and Spring expect. */
  @property({ attribute: 'name-style', type: String, fallback: 'brackets' }) nameStyle!:
    'brackets' | 'dot';
  /** Replaces "Add another". */
  @property({ attribute: 'add-label', type: String }) addLabel!: string;
  /** Replaces "Remove". */
  @property({ attribute: 'remove-label', type: String }) removeLabel!: string;

  /** @internal */
  readonly [member]: Member = new Member(this);

  readonly #rows = new Map<Element, Row>();
  /** How many rows have been asked for. */
  #count: number | undefined;
  #wanted: Answers[] | undefined;
  #announcement = '';

  /** Its rows' answers. Setting it replaces them, adding or removing rows to fit. */
  @property({ type: Object })
  get value(): Answers[] {
    const region = this[member];
    if (this.isConnected) region.sheet?.look();
    return (
      this.#wanted ??
      (region.answer &&
        (getAt(nest(answersIn(region)), region.answer.path) as Answers[] | undefined)) ??
      []
    );
  }
  set value(rows: Answers[]) {
    const { answer, flow } = this[member];
    this.#wanted = answer ? undefined : rows;
    // The workflow merges, so what the new rows leave out is cleared by name.
    const cleared = Object.fromEntries(
      [...answersIn(this[member])]
        .filter((inner) => inner !== answer)
        .map(({ key }) => [key, null]),
    );
    this[writeValue](rows);
    if (answer && flow) Object.assign(flow.element, { value: setAt(cleared, [answer.key], rows) });
  }

  /** @internal */
  [readValue](): Answers[] {
    return Array.from(this.#rows, () => ({}));
  }

  /** @internal */
  [writeValue](rows: unknown): void {
    const count = Array.isArray(rows) ? rows.length : 0;
    if (count > MAX_ROWS)
      return report(this, `${overLimit('The repeat', `${MAX_ROWS} rows`).message}.`);
    if (count > this.max)
      report(this, `has been given ${count} rows, but its max is ${this.max}.`, 'warn');
    this.#count = count;
    this[member].sheet?.invalidate();
  }

  /** @internal */
  [regionOf](child: Element): Member | undefined {
    return this.#rows.get(child);
  }

  /** @internal */
  [prepare](): void {
    const rows = this.#rows;
    const template = this.querySelector<HTMLTemplateElement>(':scope>template');
    const isParsed = !isBeingParsed(this);
    if (isParsed && (!template || !this.name))
      report(this, 'needs a name, and a <template> that holds the fields of one row.');
    if (Math.max(this.min, this.max) > MAX_ROWS)
      report(this, `${overLimit('The repeat', `${MAX_ROWS} rows`).message}.`);
    // The parser may have nothing to add that would cause another scan.
    if (!isParsed)
      document.addEventListener('readystatechange', () => this[member].sheet?.invalidate(), {
        once: true,
        capture: true,
      });
    // A clone of this element brings its rows along.
    if (!rows.size) for (const row of ownChildren(this)) rows.set(row, new Row(this));

    const count = Math.min(
      Math.max(Math.min(this.#count ?? rows.size, this.max), this.min),
      MAX_ROWS,
    );
    for (const row of [...rows.keys()].slice(count)) rows.delete(row);
    // A template that the parser is still in would give half a row.
    const isWhole =
      template &&
      (isParsed || template.nextSibling) &&
      (template.content.firstElementChild ?? template.firstElementChild);
    while (isWhole && rows.size < count) rows.set(stampRow(template), new Row(this));
    if (rows.size === count) this.#count = undefined;
    // A row that has gone must give up its radios' names before the next takes them.
    for (const child of ownChildren(this)) if (!rows.has(child)) child.remove();

    const region = this[member];
    [...rows].forEach(([element, row], index) => {
      row.name = `${this.name}[${index}]`;
      row.caption = region.say('row', { label: this.label || region.say('item'), n: index + 1 });
      element.slot = `${index}`;
      reporting(this, () => nameFields(element, row.name, this.nameStyle === 'dot'));
    });
    keepOwn(this, [...rows.keys()]);
    this.requestUpdate();
  }

  /** @internal */
  override [bind](bindings: Bindings): void {
    super[bind](bindings);
    const wanted = this.#wanted;
    const { answer, flow } = this[member];
    if (!wanted || !answer) return;
    this.#wanted = undefined;
    // As on any field, the attribute is a default: a draft replaces it, and a reset restores it.
    flow?.notify('onRowsGiven', answer, wanted, this.hasAttribute('value') ? 'default' : 'script');
  }

  protected override render(): TemplateResult {
    adoptPageStyles(this);
    return renderRepeat(this, {
      rows: this.#rows,
      announcement: this.#announcement,
      add: this.#add,
      remove: (row) => this.#remove(row),
    });
  }

  readonly #add = (): void => {
    this.#count = this.#rows.size + 1;
    this.#applyEdit();
    const [element, row] = [...this.#rows].at(-1) ?? [];
    if (!row) return;
    this.#announce('added', row);
    const controls: HTMLElement[] = [];
    row.forEach(({ seats }) => controls.push(...seats.map(({ control }) => control)));
    if (!controls.some((control) => focusInView(control, element)))
      this.#focusRow(this.#rows.size - 1);
  };

  #remove(element: Element): void {
    const row = this.#rows.get(element)!;
    const index = +element.slot;
    this.#rows.delete(element);
    element.remove();
    this.#applyEdit();
    this.#announce('removed', row);
    this.#focusRow(index);
  }

  #applyEdit(): void {
    const region = this[member];
    const sheet = sheetOf(region);
    const { answer } = region;
    if (answer) answer.cause = 'user';
    for (let { flow } = region; answer && flow; flow = flow.outer)
      flow.notify('onRowsEdit', answer);
    sheet.invalidate();
    sheet.sync();
  }

  #announce(key: 'added' | 'removed', { caption }: Row): void {
    const text = this[member].say(key, { label: caption! });
    // The same words again would not be read out.
    this.#announcement = text === this.#announcement ? `${text}\u00a0` : text;
    this.requestUpdate();
    this[draw]();
  }

  /** The row now in that place, or else Add. Never a Remove button, which a held key would press. */
  #focusRow(index: number): void {
    focusInView(
      this.shadowRoot!.querySelectorAll<HTMLElement>('[part=row]')[index] ?? partOf(this, 'add'),
    );
  }
}
