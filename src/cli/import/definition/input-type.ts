import type { Item } from './items.js';
import type { Part } from './part.js';
import { wordsOf } from './properties.js';

const TYPES = wordsOf(
  'color date datetime-local email month number password range tel text time url week',
);

export const validatorType = (validator: Part): string =>
  validator
    .text('type')
    .toLowerCase()
    .replace(/validator$/, '');

/** With no limits it may be a phone number or a code, whose leading zeros count. */
function isJudgedAsNumber({ part }: Item): boolean {
  const validators = part.details('validators');
  const hasLimit = (validator: Part): boolean =>
    (validator.peek('minValue') ?? validator.peek('maxValue')) !== undefined;
  return (
    validators.some((validator) => validatorType(validator) === 'numeric' && hasLimit(validator)) &&
    validators.every((validator) => /^(numeric|expression)$/.test(validatorType(validator)))
  );
}

function typeOfMask({ part }: Item): string | undefined {
  const mask = part.peek('maskType');
  if (mask === 'numeric' || mask === 'currency') return 'number';
  if (mask !== 'datetime') return undefined;
  const pattern = String(part.details('maskSettings')[0]?.peek('pattern'));
  if (!/y/.test(pattern)) return /h/i.test(pattern) ? 'time' : undefined;
  if (!/d/.test(pattern)) return 'month';
  return /h/i.test(pattern) ? 'datetime-local' : 'date';
}

/** The `type` of the box for a text question or a slider. */
export function inputTypeOf(item: Item): string {
  const { part } = item;
  const written = String(part.peek('inputType') ?? 'text').toLowerCase();
  const type =
    item.type === 'slider' ? 'range' : written.replace(/^datetime(_local)?$/, 'datetime-local');
  if (!TYPES.has(type)) return 'text';
  part.skip('inputType');
  // A slider always has a value, so only a box can wait for an answer.
  if (type === 'range') return part.peek('defaultValue') === undefined ? 'number' : type;
  if (type !== 'text') return type;
  return typeOfMask(item) ?? (isJudgedAsNumber(item) ? 'number' : type);
}
