// What a question starts with.
import { COMPOSITES, type Item } from '../definition/items.js';
import { isOpenEnded, optionsOf } from '../definition/options.js';
import { shortened } from '../definition/part.js';
import { isJsonObject, type Json } from '../definition/read-json.js';
import { equals, type Value } from '../expressions/loose.js';
import { BLANK, choose, isConstant, type Term } from '../expressions/terms.js';
import { conditionOf, expressionOf } from '../expressions/translate.js';

export interface Default {
  fixed?: Json;
  /** For `live-value`. */
  live?: string;
}

/** Its own, or its share of the one that is given to a question around it. */
function fixedDefault(item: Item): Json | undefined {
  const { part, parent, key } = item;
  const written = part.get('defaultValue');
  // Early versions wrote this for a boolean with no default.
  const own = item.type === 'boolean' && written === 'indeterminate' ? undefined : written;
  let shared = parent && COMPOSITES.has(parent.type) ? fixedDefault(parent) : undefined;
  let holder = parent;
  while (holder?.type === 'panel') holder = holder.parent;
  if (holder?.type === 'paneldynamic') shared = holder.part.get('defaultPanelValue');
  if (holder?.type === 'matrixdynamic') shared = holder.part.get('defaultRowValue');
  return (isJsonObject(shared) ? shared[key] : undefined) ?? own;
}

function setValue(item: Item): Term | undefined {
  const { part } = item;
  const value = expressionOf(item, 'setValueExpression');
  if (!value) return undefined;
  const condition = conditionOf(item, 'setValueIf');
  if (condition || part.peek('readOnly') !== true)
    part.report(
      'setValueExpression',
      'It is a default here: it stops once the user edits the field.',
    );
  return condition ? choose(condition, value, BLANK) : value;
}

export function defaultOf(item: Item): Default {
  const fixed = fixedDefault(item);
  const term = setValue(item) ?? expressionOf(item, 'defaultValueExpression');
  if (!term) return fixed === undefined ? {} : { fixed };
  if (!isConstant(term)) return { live: `{${term.code}}` };
  return term.constant === null ? {} : { fixed: term.constant };
}

/** The values of the options that a default means. */
export function chosenBy(given: Json | undefined, item: Item): string[] {
  const values = [given ?? []].flat();
  if (isOpenEnded(item)) return values.map((value) => shortened(value, Infinity));
  return values.flatMap((value) => {
    const options = optionsOf(item);
    const option =
      options.find((it) => it.value === value) ??
      options.find((it) => !isJsonObject(value) && equals(it.value, value as Value));
    if (!option) item.part.report('defaultValue', `No option has the value ${shortened(value)}.`);
    return option ? String(option.value) : [];
  });
}
