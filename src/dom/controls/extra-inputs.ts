// Hidden inputs that a server expects beside the answers. They are posted, but are no answers.
import { childrenOf, EXTRA, setAttribute } from './added-nodes.js';

export type Entry = [name: string, value: string | number];

export const extrasOf = (host: Element): HTMLInputElement[] =>
  childrenOf(host).filter((child) => child.hasAttribute(EXTRA)) as HTMLInputElement[];

/** Makes these the host's extra inputs of one `kind`, also after a clone or a morph. */
export function postAlso(
  host: Element,
  kind: string,
  entries: Entry[],
  place: 'append' | 'prepend' = 'append',
): void {
  const present = extrasOf(host).filter((input) => input.getAttribute(EXTRA) === kind);
  for (const input of present.slice(entries.length)) input.remove();
  entries.forEach(([name, value], index) => {
    const input = present[index] ?? document.createElement('input');
    for (const setting of Object.entries({ type: 'hidden', [EXTRA]: kind, name, value }))
      setAttribute(input, ...setting);
    if (!input.parentNode) host[place](input);
  });
}
