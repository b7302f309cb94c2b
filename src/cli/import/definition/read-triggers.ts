import type { Item, Trigger } from './items.js';
import { shortened, type Part } from './part.js';

/** Early versions wrote a name, an operator and a value in place of an expression. */
function readTrigger(part: Part): Trigger {
  const type = part
    .text('type')
    .toLowerCase()
    .replace(/trigger$/, '');
  const [name, operator] = [part.text('name'), part.text('operator') || 'equal'];
  const value = shortened(part.get('value') ?? '', Infinity);
  const operand = /^(-?[\d.]+|true|false|\[.*\])$/i.test(value)
    ? value
    : `'${value.replace(/['"]/g, '\\$&')}'`;
  const built = name && `{${name}} ${operator} ${/empty/i.test(operator) ? '' : operand}`;
  return { part, type, expression: part.text('expression') || built };
}

export const readTriggers = ({ part }: Item): Trigger[] =>
  part.details('triggers').map(readTrigger);
