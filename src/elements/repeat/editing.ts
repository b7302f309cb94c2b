import { say } from '../../core/form/wording.js';
import type { Repeat } from '../../core/questions/repeat.js';
import type { Row } from '../../core/questions/row.js';
import { focusInView } from '../../dom/focus/focus.js';
import { inNextTurn } from '../../dom/focus/screen-reader-turn.js';
import { draw, elementOf } from '../../dom/page/element-private-side.js';
import { ensureForm } from '../../dom/page/joining-a-form.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import type { RowList } from './row-list.js';
import { RepeatView, type RepeatElement } from './view.js';

/** Carries out Add and Remove, and tells the form and screen readers. */
export class Editing {
  readonly #node: Repeat;
  readonly #list: RowList;
  readonly #view: RepeatView;
  /** The user has just pressed Add. */
  #isAdding = false;

  constructor(host: RepeatElement, node: Repeat, list: RowList) {
    this.#node = node;
    this.#list = list;
    this.#view = new RepeatView(
      host,
      () => this.#add(),
      (row) => this.#remove(row),
    );
  }

  drawInto(root: ShadowRoot): void {
    this.#view.update(root, this.#node, this.#list.rows, this.#isAdding);
  }

  #add(): void {
    const { rows } = this.#list;
    if (rows.size >= this.#node.most) return;
    this.#list.count = rows.size + 1;
    this.#isAdding = true;
    this.#commit();
    const [element, row] = [...rows].at(-1) ?? [];
    if (row) this.#announce('added', row);
    const controls: HTMLElement[] = [];
    row?.forEach((node) => controls.push(...node.controls.map(elementOf)));
    if (!controls.some((control) => focusInView(control, element))) this.#focusRow(rows.size - 1);
    inNextTurn(() => {
      this.#isAdding = false;
      elementOf(this.#node).requestUpdate();
    });
  }

  #remove(element: Element): void {
    const { rows } = this.#list;
    const row = rows.get(element)!;
    const index = [...rows.keys()].indexOf(element);
    this.#node.saved.remove(row.id);
    rows.delete(element);
    element.remove();
    this.#commit();
    this.#announce('removed', row);
    this.#focusRow(index);
  }

  #commit(): void {
    const node = this.#node;
    const form = ensureForm(node);
    const { answer } = node;
    if (answer) answer.cause = 'user';
    node.spare.keepAll();
    for (let workflow = workflowOf(node); answer && workflow; workflow = workflow.outer)
      workflow.notify('onRowsEdit', answer);
    form.invalidate();
    form.sync();
  }

  #announce(key: 'added' | 'removed', { caption }: Row): void {
    const host = elementOf(this.#node);
    this.#view.announce(say(this.#node, key, { label: caption }));
    host.requestUpdate();
    host[draw]();
  }

  /** The row now in that place, or else Add. Never a Remove button, which a held key would press. */
  #focusRow(index: number): void {
    const view = this.#view;
    focusInView(view.frameOf([...this.#list.rows.keys()][index]) ?? view.addButton);
  }
}
