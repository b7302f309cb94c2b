import type { Conditions, Following } from '../form/conditions.js';
import { readControls } from '../form/control-values.js';
import { isGiven, type Attributes } from '../form/given-data.js';
import { activeControls, isOnPath } from '../form/path.js';
import { FormNode, type Control } from '../form/tree.js';
import { say } from '../form/wording.js';

export interface MatrixRowAttributes extends Attributes {
  readonly required?: boolean;
}

/** One row of a matrix. It holds a cell for each column. */
export class MatrixRow<
  Data extends MatrixRowAttributes = MatrixRowAttributes,
> extends FormNode<Data> {
  /** The words in its element, which are its label if it has no other. */
  text = '';

  get label(): string {
    return this.live?.label || this.data.label || this.text || (this.data.name ?? '');
  }

  get isMultiple(): boolean {
    return !!(this.field?.data as { multiple?: boolean } | undefined)?.multiple;
  }

  /** Without the `[]`, Rails and PHP would keep only the last of several values. */
  get inputName(): string {
    const matrix = this.field?.data.name;
    const { name } = this.data;
    return matrix && name ? `${matrix}[${name}]${this.isMultiple ? '[]' : ''}` : '';
  }

  /** What is wrong with its name, in words for the author. */
  get mistake(): string | undefined {
    return /^[^.[\]]+$/.test(this.data.name ?? '')
      ? undefined
      : 'needs a name with no dot or square bracket in it.';
  }

  /** The radios or checkboxes of its cells. */
  get inputs(): Control[] {
    return this.children.filter((child) => child instanceof Cell).map((cell) => cell.controls[0]!);
  }

  /** Whether it has a cell that the user can choose. */
  get isAsked(): boolean {
    return this.children.some(
      (child) => child instanceof Cell && activeControls(child.controls).length,
    );
  }

  read(inputs = this.inputs.filter((it) => it.checked && activeControls([it]).length)): unknown {
    return readControls(inputs, this.isMultiple) ?? null;
  }

  labelled(message: string): string {
    return say(this, 'labelled', { label: this.label, message });
  }
}

/** Where a row meets a column. It holds one control, which is on the path only while both are. */
export class Cell extends FormNode implements Following {
  /** The node of its `<wf-option>`. */
  column: FormNode;
  /** The words in that element, which are the column's label if it has no other. */
  text = '';
  /** It can't be chosen along with another of its row. */
  isExclusive = false;

  constructor(column: FormNode) {
    super({});
    this.column = column;
  }

  override optionLabel(): string {
    return this.column.live?.label || this.column.data.label || this.text;
  }

  override postedName(): string {
    return (this.parent as MatrixRow).inputName;
  }

  follow(conditions: Conditions): void {
    const { column } = this;
    const needs = nodesUpToMatrix(column).filter(
      ({ data }) => isGiven(data.showIf) || isGiven(data.disabledIf),
    );
    if (needs.length)
      conditions.showIf(this, {
        needs,
        evaluate: (rank) => needs.every((node) => isOnPath(node, rank)),
      });
  }
}

/** A row or a column, and any groups between it and its matrix. */
export const nodesUpToMatrix = (node: FormNode | undefined): FormNode[] =>
  node?.field && node !== node.field ? [node, ...nodesUpToMatrix(node.parent)] : [];
