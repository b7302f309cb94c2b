import type { MessageKey } from '../../locales/registry.js';
import { wording, type Placeholders } from '../../locales/wording.js';
import type { FormNode } from './tree.js';

/** A message in the language of `node`, unless a workflow around it has its own in `messages`. */
export function say(node: FormNode, key: MessageKey, placeholders?: Placeholders): string {
  let { workflow } = node;
  while (workflow?.outer && !workflow.data.messages?.[key]) workflow = workflow.outer;
  return wording(key, node.lang, placeholders, workflow?.data.messages);
}
