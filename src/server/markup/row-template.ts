// What a repeat's template says of each of its rows.
import { keyOf, parseName } from '../../core/names.js';
import { localName } from '../../core/questions/repeat.js';
import { isId } from '../../core/questions/saved-records.js';
import { isTag, nameOf, OTHER_KIT, partsIn, type ElementPart, type Part } from './parts.js';

export interface RowTemplate {
  /** Of its fields, within a row. */
  keys: Set<string>;
  /** Its hidden `id`, as it is spelled. */
  idName: string | undefined;
  /** Its read-only fields. */
  fixed: { key: string; defaultValue: string }[];
  /** It, or a repeat inside it, has some. */
  needsGiven: boolean;
  /** As one of unticked boxes does. */
  mayPostNothing: boolean;
}

/** A name's key among the answers of its row, or else of its workflow. */
export const localKeyOf = (name: string): string => keyOf(parseName(localName(name, '\0')));

function alwaysPosts(part: Part): boolean {
  if (part.kind === 'control') {
    const { name, type, disabled, size, options } = part;
    if (!name || disabled || type === OTHER_KIT) return false;
    if (type !== 'select-one') return !/checkbox|radio|select/.test(type);
    return size < 2 && options.length > 0 && options.every((option) => !option.disabled);
  }
  const { localName: tag, name, showIf, disabledIf, disabled, uncheckedValue } = part.data;
  if (showIf || disabledIf || disabled || tag === 'wf-repeat' || tag === 'wf-option') return false;
  if (name && (tag === 'wf-date' || uncheckedValue !== undefined)) return true;
  return part.children.some(alwaysPosts);
}

function fixedIn(part: Part): RowTemplate['fixed'] {
  const { readOnly } = part.kind === 'control' ? part : part.data;
  if (!readOnly || isTag(part, 'wf-input') || !nameOf(part)) return [];
  const defaultValue = part.kind === 'control' ? part.defaultValue : part.data.value!;
  return [{ key: localKeyOf(nameOf(part)), defaultValue }];
}

const templates = new WeakMap<ElementPart, RowTemplate>();

export function templateOf(repeat: ElementPart): RowTemplate {
  const known = templates.get(repeat);
  if (known) return known;
  const own = partsIn(repeat.children, (part) => isTag(part, 'wf-repeat'));
  const hidden = own.filter((part) => part.kind === 'control' && part.type === 'hidden');
  const template: RowTemplate = {
    keys: new Set(own.map(nameOf).map(localKeyOf)),
    idName: hidden.map(nameOf).map(localKeyOf).find(isId),
    fixed: own.flatMap(fixedIn),
    needsGiven: partsIn(repeat.children).some((part) => fixedIn(part).length),
    mayPostNothing: !repeat.children.some(alwaysPosts),
  };
  templates.set(repeat, template);
  return template;
}
