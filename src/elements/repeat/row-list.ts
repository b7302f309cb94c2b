import { MAX_ROWS, overLimit } from '../../core/limits.js';
import type { Repeat } from '../../core/questions/repeat.js';
import { Row } from '../../core/questions/row.js';
import { ownChildren, uniqueId } from '../../dom/controls/added-nodes.js';
import { report } from '../../dom/page/console.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { stampRow } from './rows.js';

export const reportTooMany = (repeat: Element): void =>
  report(repeat, `${overLimit('The repeat', `${MAX_ROWS} rows`).message}.`);

/** Keeps a repeat's rows as many as have been asked for, within its limits. */
export class RowList {
  /** Each row's node by its element, in order. */
  readonly rows = new Map<Element, Row>();
  /** How many rows have been asked for, until there are that many. */
  count: number | undefined;

  readonly #node: Repeat;

  constructor(node: Repeat) {
    this.#node = node;
  }

  /** Asks for a row for each item of a value. The next scan makes them. */
  resize(list: unknown): void {
    const node = this.#node;
    const host = elementOf(node);
    const count = Array.isArray(list) ? list.length : 0;
    if (count > MAX_ROWS) return reportTooMany(host);
    if (count > host.max! && !node.isLive)
      report(host, `has been given ${count} rows, but its max is ${host.max}.`, 'warn');
    this.count = count;
    node.spare.keepAll();
    formOf(node)?.invalidate();
  }

  /** Makes and drops rows. With no `template`, it makes none yet. */
  update(template: HTMLTemplateElement | undefined): void {
    const { rows } = this;
    const node = this.#node;
    const host = elementOf(node);
    // A clone of the repeat brings its rows along.
    if (!rows.size) for (const row of ownChildren(host)) this.#adopt(row);
    const wanted = this.count ?? node.spare.countKept([...rows.values()]);
    const count = node.fit(wanted);
    for (const row of [...rows.keys()].slice(count)) rows.delete(row);
    while (template && rows.size < count) this.#adopt(stampRow(template));
    if (host.liveMin) for (const row of [...rows.values()].slice(wanted)) node.spare.add(row);
    if (rows.size === count) this.count = undefined;
    // A row that has gone must give up its radios' names before the next takes them.
    for (const child of ownChildren(host)) if (!rows.has(child)) child.remove();
  }

  #adopt(row: Element): void {
    row.slot = uniqueId();
    this.rows.set(row, new Row({}));
  }
}
