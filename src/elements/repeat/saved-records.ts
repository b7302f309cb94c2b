// Finds the ids of saved records: in a row, and in rows that the page has drawn.
import { countDrawnRows } from '../../core/questions/saved-records.js';
import { toText } from '../../core/values.js';
import { EXTRA, LOCAL_NAME } from '../../dom/controls/added-nodes.js';
import { formAround } from '../../dom/page/form-around.js';

const NAMED_ID = `[${LOCAL_NAME}=id i]`;

/** The value of a row's own hidden `id`; blank if it has none. */
export function idOfRow(row: Element): string {
  const input = [...row.querySelectorAll<HTMLInputElement>(NAMED_ID)].find(
    (it) => it.type === 'hidden' && it.closest('wf-repeat') === row.parentNode,
  );
  return toText(input?.value).trim();
}

/** `id` as a repeat's template spells it, if it has one. */
export function idNameIn(repeat: Element): string | undefined {
  const template = repeat.querySelector<HTMLTemplateElement>(':scope>template');
  const selector = `[name=id i],[name$='-__prefix__-id'],${NAMED_ID}`;
  const input = template?.content.querySelector(selector) ?? repeat.querySelector(selector);
  return (input?.getAttribute(LOCAL_NAME) ?? input?.getAttribute('name'))?.slice(-2);
}

/** The rows of a repeat's list that the page has drawn beside it, as Rails' `fields_for` does. */
export function countPageRows(repeat: Element, name: string): { count: number; saved: number } {
  const selector = `[name^="${CSS.escape(name)}"]:not(wf-repeat *,[${EXTRA}])`;
  const fields = repeat.hasAttribute(LOCAL_NAME)
    ? []
    : [...formAround(repeat).querySelectorAll<HTMLInputElement>(selector)];
  return countDrawnRows(
    name,
    fields.map((it) => [it.getAttribute('name')!, it.type === 'hidden' && !!it.value]),
  );
}
