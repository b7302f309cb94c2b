import { parseJson } from '../../../core/json.js';
import { isRealDate } from '../../../core/questions/date-entry.js';
import { parseSize } from '../../../core/questions/file-sizes.js';
import { isValidType, typesIn } from '../../../core/questions/file-types.js';
import { nearest } from '../../nearest.js';
import { typeOf } from '../form/fields.js';
import { ratingOf } from '../form/options.js';
import type { Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import { fixAmong, quoted, type Rule } from './rule.js';

/** The manifest has these as any text. */
const NATIVE_TYPES = `text email number tel url password date time datetime-local month week
  checkbox radio file hidden range color search submit button reset image`.split(/\s+/);
const BUTTONS = ['next', 'back', 'skip', 'submit', 'reset'];

/** Types that are written as JSON. A workflow's `errors` takes plain text too. */
const JSON_TYPE = /^(Answers|Messages|MatrixValue|Intl\.\w+|OptionData|StepData)(\[\])?$/;

/** Each gives the fix, if the value needs one. */
type Check = (value: string, name: string, tag: Tag, page: Page) => string | false | undefined;

const byManifest: Check = (value, name, tag, { kit }) => {
  const types = kit.get(tag.name)?.attributes.get(name);
  if (!types?.length) return undefined;
  if (types.every((type) => type.startsWith("'"))) {
    const allowed = types.map((type) => type.slice(1, -1));
    return !allowed.includes(value) && fixAmong(value, allowed.filter(Boolean));
  }
  const [type] = types.length === 1 ? types : [''];
  if (type === 'number') return isNaN(+value) && 'Write a number, such as 2.';
  if (type === 'boolean')
    return (
      /^(false|no|off|0)$/i.test(value) && 'Any value switches it on. Leave the attribute out.'
    );
  if (!value || !JSON_TYPE.test(type)) return undefined;
  const data = parseJson(value);
  if (data === undefined) return 'Write JSON, with double quotes around each name and each text.';
  return type.endsWith('[]') && data && !Array.isArray(data) ? 'Write a list, in [ ].' : undefined;
};

const inputType: Check = (value, name, tag) => {
  if (name !== 'type' || !value || NATIVE_TYPES.includes(value.toLowerCase())) return undefined;
  if (tag.name === 'input') return nearest(value, NATIVE_TYPES, 1) && fixAmong(value, NATIVE_TYPES);
  if (tag.name !== 'wf-input' || value === 'textarea') return undefined;
  const types = [...NATIVE_TYPES, 'textarea'];
  if (value === 'datetime') return fixAmong('datetime-local', types);
  return nearest(value, types)
    ? fixAmong(value, types)
    : 'Use a native type, textarea, or a <wf-choice>.';
};

const limit: Check = (value, name, tag) => {
  if (!/^(min|max)$/.test(name) || !value.trim()) return undefined;
  const type = typeOf(tag);
  const fix =
    value.includes('{') || value.includes('(')
      ? `An expression goes in live-${name}, in braces.`
      : '';
  if (type === 'number' || type === 'range')
    return isNaN(+value) && (fix || 'Write a number, such as 1.5.');
  const isDate = isRealDate(type === 'wf-date' ? value.trim().replace(/[T ]\d\d:.*/, '') : value);
  // Browsers take years of more than four digits.
  if (type === 'date' && /^\d{5,}-\d\d-\d\d$/.test(value)) return undefined;
  return /^(wf-)?date$/.test(type ?? '') && !isDate && (fix || 'Write a date as YYYY-MM-DD.');
};

const fileLimit: Check = (value, name, tag) => {
  if (tag.name !== 'wf-file' || !value) return undefined;
  if (name === 'max-size') return !parseSize(value) && 'Write it like 2MB or 500kB.';
  const isValid = name !== 'accept' || typesIn(value).every(isValidType);
  return !isValid && 'Write it like .pdf or image/*, with commas between.';
};

const ratingRange: Check = (_, name, tag) => {
  if (tag.name !== 'wf-rating' || name !== (tag.has('max') ? 'max' : 'min')) return undefined;
  const mistake = ratingOf(tag)?.mistake;
  // Ends that cross have a rule of their own.
  return mistake && !mistake.includes('Make min') && `The rating ${mistake}`;
};

const slot: Check = (value, name, { parent }, { kit }) => {
  const slots = kit.get(parent?.name ?? '')?.slots;
  if (name !== 'slot' || !slots || !value || slots.includes(value) || value.startsWith('wf-'))
    return undefined;
  return slots.length ? fixAmong(value, slots) : `A <${parent!.name}> has no slots. Leave it out.`;
};

const button: Check = (value, name) =>
  name === 'data-wf' && !BUTTONS.includes(value) && fixAmong(value, BUTTONS);

const CHECKS = [byManifest, inputType, limit, fileLimit, ratingRange, slot, button];

export const unknownValue: Rule = {
  name: 'unknown-value',
  severity: 'error',
  *find(page) {
    for (const tag of page.tags)
      for (const [name, attribute] of tag.attributes) {
        const { value } = attribute;
        const fix = CHECKS.map((check) => check(value, name, tag, page)).find(Boolean);
        if (fix)
          yield { at: attribute.spanOf(), message: `${name} can't be ${quoted(value)}. ${fix}` };
      }
  },
};
