// Goes through a form's parts, and puts each source of an answer at its place in `value`.
import { parseName } from '../../core/names.js';
import { MatrixRow } from '../../core/questions/matrix-row.js';
import { localName } from '../../core/questions/repeat.js';
import {
  DETAILS,
  FIELD,
  nameOf,
  OTHER_KIT,
  partsIn,
  type ControlPart,
  type ElementPart,
  type Part,
} from '../../server/markup/parts.js';
import type { Condition, Conditions } from './conditions.js';
import { readControl } from './controls.js';
import { Dependencies } from './dependencies.js';
import { conditionsOf, endingsIn, perhaps, whileChosen } from './path.js';
import { columnsOf, isOptionOf, QUESTIONS } from './questions.js';
import { Answers, type Reading, type Source } from './source.js';
import { UNKNOWN } from './type.js';

interface Place extends Pick<Source, 'conditions' | 'isOff' | 'scopes' | 'workflow'> {
  /** The conditions around its row, if it is in one. */
  outer: Conditions;
  /** The `wf-` field that it is part of. */
  field?: ElementPart | undefined;
  optionValue?: string | undefined;
}

/** With several names in it, a field's `required` holds for only the first. */
function needsItsControls(field: ElementPart | undefined): boolean {
  if (!field?.data.required || field.data.readOnly) return false;
  if (!/^wf-(input|choice)$/.test(field.data.localName)) return false;
  const controls = partsIn(field.children).filter(({ kind }) => kind === 'control');
  const isOneQuestion = controls.every((it) => (it as ControlPart).type === 'radio');
  return new Set(controls.map(nameOf)).size === 1 && (isOneQuestion || controls.length === 1);
}

export class Gathering {
  readonly top = new Answers();
  readonly dependencies = new Dependencies();
  readonly #endings = new Map<Part, Condition>();
  readonly #occurrences = new Map<string, number>();

  constructor(parts: Part[]) {
    const place = { conditions: [], outer: [], isOff: false, scopes: [this.top] };
    for (const part of parts)
      this.#visit(part, { ...place, workflow: part.kind === 'element' ? part : undefined });
  }

  #visit(part: Part, around: Place): void {
    if (part.kind === 'control') return this.#visitControl(part, around);
    const { localName: tag, name } = part.data;
    const place = this.#placeIn(part, around);
    if (tag === 'wf-repeat') return this.#visitRepeat(part, place);
    if (tag === 'wf-workflow') this.#enterWorkflow(part, place);
    if (tag === 'wf-row') this.#addRow(part, place);
    const reading = QUESTIONS[tag]?.(part);
    const isEmptyMatrix = tag === 'wf-matrix' && !columnsOf(part).hasSure;
    if (reading) this.#add(name, part, { ...reading, tag }, place, isEmptyMatrix);
    for (const child of part.children) this.#visit(child, place);
  }

  #placeIn(part: ElementPart, around: Place): Place {
    const { localName: tag, disabled, hidden, value } = part.data;
    const conditions = [...around.conditions, ...conditionsOf(part.data)];
    const ending = this.#endings.get(part);
    if (ending) conditions.push(ending);
    if (tag === DETAILS) conditions.push(whileChosen(around.field?.data, around.optionValue ?? ''));
    const isField = FIELD.test(tag);
    const isOff = tag === 'wf-step' ? disabled || hidden : disabled && tag !== 'wf-group';
    const place = { ...around, conditions, isOff: around.isOff || !!isOff };
    if (isField || tag === DETAILS) place.field = isField ? part : undefined;
    if (tag === 'wf-option') place.optionValue = value;
    return place;
  }

  #enterWorkflow(workflow: ElementPart, { scopes }: Place): void {
    for (const [step, ending] of endingsIn(workflow)) this.#endings.set(step, ending);
    // A script gives it its steps.
    if (!workflow.children.length) scopes[0]!.isOpen = true;
  }

  #visitControl(control: ControlPart, place: Place): void {
    const { field } = place;
    if (field && isOptionOf(field.data, control)) return;
    const reading = readControl(control, needsItsControls(field));
    // The HTML doesn't tell whether another kit's element is a control.
    const isUnsure = control.type === OTHER_KIT;
    const isOff = place.isOff || control.disabled;
    this.#add(control.name, control, reading, { ...place, isOff }, isUnsure);
  }

  #visitRepeat(repeat: ElementPart, place: Place): void {
    const row = new Answers();
    const { name, disabled } = repeat.data;
    // A disabled fieldset takes away the rows' answers, and leaves the list.
    const reading: Reading = { way: 'repeat', item: [], tag: 'wf-repeat', row };
    this.#add(name, repeat, reading, { ...place, isOff: place.isOff && !disabled }, !!disabled);
    if (!name) place.scopes[0]!.isOpen = true;
    const inRow: Place = {
      ...place,
      conditions: [],
      outer: [...place.outer, ...place.conditions],
      scopes: [row, ...place.scopes],
      field: undefined,
    };
    for (const child of repeat.children) this.#visit(child, inRow);
  }

  #addRow(row: ElementPart, place: Place): void {
    const matrix = place.field;
    if (matrix?.data.localName !== 'wf-matrix' || !matrix.data.name) return;
    if (new MatrixRow(row.data).mistake) return;
    const { name, multiple, required } = matrix.data;
    const { reading, hasSure } = columnsOf(matrix);
    const isRequired = !!(required || row.data.required);
    const isOff = place.isOff || !reading.item.length;
    const rowName = `${name}[${row.data.name}]${multiple ? '[]' : ''}`;
    this.#add(rowName, matrix, { ...reading, isRequired }, { ...place, isOff }, !hasSure);
  }

  #add(written: string, part: Part, reading: Reading, place: Place, isUnsure = false): void {
    if (!written) return;
    const { scopes, isOff, workflow } = place;
    const isInRow = scopes.length > 1;
    const name = isInRow ? localName(written, '\0') : written;
    const conditions = isUnsure ? [...place.conditions, perhaps()] : place.conditions;
    this.dependencies.add(name, part, [...place.outer, ...conditions]);
    const source: Source = { ...reading, name, conditions, isOff, scopes, workflow };
    const [list, ...rest] = name.split('[][');
    if (!rest.length) return scopes[0]!.add(parseName(name), source);

    // Rails reads each `items[][name]` as the next item, and so each radio of a question too.
    if (isInRow || part.kind === 'element')
      return scopes[0]!.add(parseName(list!), { ...source, way: 'whole', item: UNKNOWN });
    const occurrence = this.#occurrences.get(name) ?? 0;
    this.#occurrences.set(name, occurrence + 1);
    this.top.add(parseName(name.replace('[][', `[${occurrence}][`)), source);
  }
}
