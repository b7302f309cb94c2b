import type { MessageKey } from '../../locales/registry.js';
import { wording, type Placeholders } from '../../locales/wording.js';
import type { FormNode } from './tree.js';

/** A message in the language of `node`, unless a workflow around it has its own in `messages`. */
export function say(node: FormNode, key: MessageKey, placeholders?: Placeholders): string {
  let { workflow } = node;
  while (workflow?.outer && !workflow.data.messages?.[key]) workflow = workflow.outer;
  return wording(key, node.lang, placeholders, workflow?.data.messages);
}

type DateFormat = (type: string, value: string, lang: string) => string;

let dateFormat: DateFormat | undefined;

/** Has dates written by `format`, which a page with no date does without. */
export function useDateFormat(format: DateFormat): void {
  dateFormat = format;
}

/** The value of an input of that `type`, as a node's language writes it. */
export const sayDate = ({ lang }: FormNode, type: string, value: string): string =>
  dateFormat?.(type, value, lang) ?? value;
