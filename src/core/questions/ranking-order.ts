// An order may have values that are not on offer now. They keep their places for when they are.
import { parseJson } from '../json.js';
import { isText, toList, toText } from '../values.js';

export type Order = readonly string[];

/** Takes any form that a page may give a value in, such as numbers or a JSON list. */
export function toOrder(given: unknown): string[] {
  const list = isText(given) && given.startsWith('[') ? (parseJson(given) ?? given) : given;
  return [...new Set(toList(list).map(toText).filter(Boolean))];
}

export const isSameOrder = (one: Order, other: Order): boolean =>
  one.length === other.length && one.every((value, index) => value === other[index]);

/** With what it lacks at its end. An order that has nothing on offer is no answer, and stays so. */
export const completed = (order: Order, offered: Order): Order =>
  order.some((value) => offered.includes(value)) ? [...new Set([...order, ...offered])] : order;

export const answerIn = (order: Order, offered: Order): string[] =>
  completed(order, offered).filter((value) => offered.includes(value));

/** Puts the values of `shown` in that sequence, around those that aren't shown. */
export function rearranged(order: Order, shown: Order): Order {
  const rest = [...shown];
  return [...order.map((value) => (shown.includes(value) ? rest.shift()! : value)), ...rest];
}

export function moved<Item>(list: readonly Item[], from: number, to: number): Item[] {
  const items = [...list];
  items.splice(to, 0, ...items.splice(from, 1));
  return items;
}
