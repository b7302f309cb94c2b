// The order in which conditions and calculations are worked out, and the circles among them.
import { dependencyOrder } from '../dependency-order.js';
import { Kept, type Need } from './answer-watchers.js';
import type { Formula } from './formulas.js';
import { isGiven } from './given-data.js';
import { Answer, FormNode, Step, type WholeForm } from './tree.js';

/** All that decides whether one node is on the path. @sealed */
export interface Gate {
  node: FormNode;
  shows: Formula[];
  disables?: Formula;
}

/** A formula that an answer is made from: an output's, a `live-value`, or a number of rows. @sealed */
export interface Calculation extends Formula {
  node: FormNode;
  attribute: string;
  answer: Answer | undefined;
  /** Is given each result. In a circle there is none. */
  take: (result: unknown) => void;
  rank?: number;
  isInCircle?: boolean;
}

export const formulasOf = ({ shows, disables }: Gate): Formula[] =>
  disables ? [...shows, disables] : shows;

type Item = Need | Calculation;

const NAMES_SHOWN = 10;

const isCalculation = (item: Item): item is Calculation => 'take' in item;

function nameCircle(circle: Item[]): string {
  const names = circle.flatMap((item) => {
    if (item instanceof Answer) return item.key;
    return item instanceof Step && item.name ? `step "${item.name}"` : [];
  });
  const shown = names.length > NAMES_SHOWN ? [...names.slice(0, NAMES_SHOWN), '…'] : names;
  return [...shown, names[0]].join(' → ');
}

function attributeOf({ data }: FormNode): string | undefined {
  if (isGiven(data.showIf)) return 'show-if';
  return isGiven(data.disabledIf) ? 'disabled-if' : undefined;
}

function reportCircle(form: WholeForm, gates: Map<FormNode, Gate>, circle: Item[]): void {
  const words = `depends on itself in a circle: ${nameCircle(circle)}.`;
  const calculation = circle.find(isCalculation);
  if (calculation) {
    const fix = 'It gives nothing until one of these names another field.';
    return form.report(calculation.node.data, `${calculation.attribute} ${words} ${fix}`);
  }
  const nodes = circle.filter((item): item is FormNode => gates.has(item as FormNode));
  const node = nodes.find(attributeOf) ?? nodes[0]!;
  // A step may be ended by an earlier one. An option's details have no attribute or element.
  const attribute = attributeOf(node) ?? (node instanceof Step ? 'end-if' : 'show-if');
  const { data } = node.data.localName || !node.parent || attributeOf(node) ? node : node.parent;
  const subject = attribute === 'end-if' ? "follows an earlier step's end-if, which" : attribute;
  form.report(data, `${subject} ${words} Make one of the conditions name another field.`, 'warn');
}

/** Gives each after those that it depends on, and tells each its rank. */
export function putInOrder(
  form: WholeForm,
  gates: Map<FormNode, Gate>,
  calculations: Calculation[],
): (Gate | Calculation)[] {
  const byAnswer = new Map<Answer | undefined, Calculation[]>();
  for (const it of calculations) byAnswer.set(it.answer, [...(byAnswer.get(it.answer) ?? []), it]);

  const needsOf = (item: Item): Item[] => {
    if (item instanceof Answer) return [...(byAnswer.get(item) ?? []), ...item.places];
    if (!(item instanceof FormNode)) return item.needs ?? [];
    const gate = gates.get(item);
    const needs = gate ? formulasOf(gate).flatMap((formula) => formula.needs ?? []) : [];
    return item.parent ? [item.parent, ...needs] : needs;
  };
  const onCircle = (circle: Item[]): void => {
    for (const calculation of circle.filter(isCalculation)) calculation.isInCircle = true;
    reportCircle(form, gates, circle);
  };

  const ordered: (Gate | Calculation)[] = [];
  for (const item of dependencyOrder<Item>([...gates.keys(), ...calculations], needsOf, onCircle)) {
    if (item instanceof Kept) item.rank = ordered.length + 1;
    else if (isCalculation(item)) item.rank = ordered.push(item);
    else if (item instanceof FormNode && gates.has(item))
      item.rank = ordered.push(gates.get(item)!);
  }
  return ordered;
}
