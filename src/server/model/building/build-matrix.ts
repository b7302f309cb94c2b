import type { Outline } from '../../../core/form/form-without-page.js';
import { FormNode } from '../../../core/form/tree.js';
import { Cell, MatrixRow } from '../../../core/questions/matrix-row.js';
import { Matrix, sizeMistake } from '../../../core/questions/matrix.js';
import {
  isTag,
  partsIn,
  type ElementData,
  type ElementPart,
  type Part,
} from '../../markup/parts.js';
import { optionControl } from './build-choice.js';
import { buildDetails } from './build-details.js';
import type { Building, Built, Context } from './building.js';
import { Checkable } from '../controls/picked-controls.js';

export function buildMatrix(
  part: ElementPart,
  data: ElementData,
  outer: Context,
  building: Building,
): Outline {
  const matrix = new Matrix(data);
  const inside = partsIn(part.children);
  const options = inside.filter((it) => isTag(it, 'wf-option'));
  const columns = new Map<Part, FormNode<ElementData>>(
    options.map((option) => [option, new FormNode(option.data)]),
  );
  const isTooLarge = sizeMistake(inside.filter((it) => isTag(it, 'wf-row')).length, columns.size);

  function buildRow({ data: attributes, lang }: ElementPart, context: Context): Outline {
    const row = new MatrixRow(attributes);
    // Its posted name comes from its matrix.
    row.field = matrix;
    const name = isTooLarge || row.mistake ? '' : row.inputName;
    const cells = (name ? [...columns.values()] : []).map((column) => {
      const { value, disabled, exclusive } = column.data;
      const control = new Checkable(optionControl(data.multiple), name, value);
      control.data.disabled = !!(disabled || attributes.disabled);
      const cell = Object.assign(new Cell(column), { isExclusive: !!exclusive });
      return { node: cell, children: building.add(control, context) };
    });
    return { node: row, lang, children: cells };
  }

  function question(inner: Part, context: Context): Built[] | undefined {
    if (isTag(inner, 'wf-row')) return [buildRow(inner, context)];
    const node = columns.get(inner);
    return node && [{ node, children: buildDetails(inner as ElementPart, context, building) }];
  }

  building.expect(data.name, outer);
  return { node: matrix, children: building.build(part.children, { ...outer, question }) };
}
