import type { FormNode } from './tree.js';

/** Whether its own `disabled-if` holds, or that of a node around it. */
export const isDisabledNow = (node: FormNode | undefined): boolean =>
  !!node && (!!node.isDisabledNow || isDisabledNow(node.parent));
