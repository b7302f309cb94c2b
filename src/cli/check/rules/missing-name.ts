import { MatrixRow } from '../../../core/questions/matrix-row.js';
import { isField, isNative, partsOf } from '../form/fields.js';
import { bindsAnswer } from '../markup/bindings.js';
import type { Tag } from '../markup/tag.js';
import type { Fault, Rule } from './rule.js';

const mayHaveName = (tag: Tag): boolean => tag.isDecided('name') || !!tag.get('name')?.trim();

/** A framework keeps its answer, and nothing needs posting. */
const isBound = (tag: Tag): boolean => tag.hasAny(bindsAnswer);

function lacksName(tag: Tag): boolean {
  if (mayHaveName(tag)) return false;
  if (tag.name !== 'wf-input' && tag.name !== 'wf-choice') return true;
  const parts = partsOf(tag).filter(({ name }) => name !== 'wf-option');
  if (tag.name === 'wf-input' && [tag, ...parts].some(isBound)) return false;
  const mayBeControl = (part: Tag): boolean =>
    part.hasUnseenChildren || part.isComponent || (isNative(part) && mayHaveName(part));
  return !tag.hasUnseenChildren && !parts.some(mayBeControl);
}

function faultOf(tag: Tag): Fault | undefined {
  const name = tag.attributes.get('name');
  if (tag.name === 'wf-row' && name?.value) {
    const { mistake } = new MatrixRow({ name: name.value });
    return mistake ? { at: name.spanOf(), message: `<wf-row> ${mistake}` } : undefined;
  }
  const needsName = isField(tag) || tag.name === 'wf-repeat' || tag.name === 'wf-row';
  if (!needsName || !lacksName(tag) || tag.misspells('name')) return undefined;
  return {
    at: tag.nameSpan,
    message: `<${tag.name}> has no name, so nothing is posted for it. Give it a name attribute.`,
    // A box that is only checked, such as a password's second, can do without.
    ...(tag.name === 'wf-input' && { severity: 'warning' }),
  };
}

export const missingName: Rule = {
  name: 'missing-name',
  severity: 'error',
  find: ({ kitTags }) => kitTags.flatMap((tag) => faultOf(tag) ?? []),
};
