import { childrenOf } from '../../dom/controls/added-nodes.js';
import { setChildren } from '../../dom/drawing/nodes.js';
import type { Item } from './item.js';

/** Makes these the items of `list`. A node that is moved loses the focus, so the others pass it. */
export function arrange(list: HTMLElement, items: Item[]): void {
  const wanted: Element[] = items.map(({ element }) => element);
  const present = childrenOf(list);
  const { activeElement } = list.getRootNode() as Partial<ShadowRoot>;
  const focused = wanted.findIndex((element) => element.contains(activeElement ?? null));
  const place = present.indexOf(wanted[focused]!);
  present.forEach((element, index) => {
    if (focused >= 0 && index < place && wanted.indexOf(element) > focused) element.remove();
  });
  setChildren(list, ...wanted);
}

/** Where it shows now, which may be part of the way to where it belongs. */
const topOf = (element: HTMLElement): number =>
  element.offsetTop + (parseFloat(getComputedStyle(element).translate.split(' ')[1]!) || 0);

/** Has the items slide from where they show to where `change` leaves them. */
export function glide(items: Item[], change: () => void): void {
  const elements = items.map(({ element }) => element);
  const before = elements.map(topOf);
  for (const { style } of elements) Object.assign(style, { transition: 'none', translate: '' });
  change();
  const distances = elements.map((element, index) => before[index]! - element.offsetTop);
  elements.forEach(({ style }, index) => {
    if (distances[index]) style.translate = `0 ${distances[index]}px`;
  });
  // Reading a position has the browser take these as the start of the styles' transition.
  topOf(elements[0]!);
  for (const { style } of elements) Object.assign(style, { transition: '', translate: '' });
}
