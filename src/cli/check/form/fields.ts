// Which tags hold answers, and under what names.
import { attributeOf } from '../../../server/html/elements.js';
import { FIELD } from '../../../server/markup/parts.js';
import type { Tag } from '../markup/tag.js';
import { HOLE } from '../templates/part.js';

const BUTTON = /^(submit|button|reset|image)$/;

export const isField = ({ name }: Tag): boolean => FIELD.test(name);

/** `undefined` if a template decides it. */
export function typeOf(tag: Tag): string | undefined {
  if (!/^(wf-)?input$/.test(tag.name)) return tag.name;
  return tag.isDecided('type') ? undefined : tag.get('type')?.toLowerCase() || 'text';
}

export const isNative = (tag: Tag): boolean =>
  /^(input|select|textarea)$/.test(tag.name) && !BUTTON.test(typeOf(tag) ?? '');

/** Another kit's control, such as `<sl-switch name="gift">`, and no component of a framework. */
export const isOtherKits = (tag: Tag): boolean =>
  tag.isComponent && /^(?!x-)[a-z\d]+-[a-z\d-]+$/.test(tag.name) && tag.mayHave('name');

export const isCheckable = (tag: Tag): boolean => /^(radio|checkbox)$/.test(typeOf(tag) ?? '');

export const isDetails = (tag: Tag): boolean => tag.get('slot') === 'details';

/** The tags in a field that are its own, and no follow-up question's. */
export const partsOf = (field: Tag): Tag[] => field.inside((tag) => isDetails(tag) || isField(tag));

/** The native controls that a field wraps. */
export const controlsOf = (field: Tag): Tag[] => partsOf(field).filter(isNative);

export function fieldAround(tag: Tag): Tag | undefined {
  const holder = isDetails(tag) ? undefined : tag.around((it) => isDetails(it) || isField(it));
  return holder && isField(holder) ? holder : undefined;
}

/** Whether its `name` is an answer's. */
export function holdsAnswer(tag: Tag): boolean {
  // A wrapped control that repeats its field's name is no second answer.
  if (isNative(tag)) return !tag.has('name') || tag.get('name') !== fieldAround(tag)?.get('name');
  return isField(tag) || isOtherKits(tag) || /^wf-(output|repeat|row)$/.test(tag.name);
}

/** A Django formset's `empty_form` has a prefix, which the repeat takes off. */
export const nameOf = (tag: Tag): string => (tag.get('name') ?? '').replace(/^.*-__prefix__-/, '');

/** Of a name that a template decides, the letters that it is sure to begin with. */
export function beginningOfName({ element }: Tag): string {
  const written = attributeOf(element, 'name') ?? '';
  const isPartly = written.includes(HOLE) && !written.includes('__prefix__');
  return isPartly ? /^[\w-]*/.exec(written)![0] : '';
}
