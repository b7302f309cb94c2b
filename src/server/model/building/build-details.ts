import { Details } from '../../../core/questions/choice.js';
import { DETAILS, isTag, type ElementPart } from '../../markup/parts.js';
import type { Building, Built, Context } from './building.js';

/** Builds what is inside an option. Its details are no part of the question around it. */
export function buildDetails(option: ElementPart, context: Context, building: Building): Built[] {
  return option.children.flatMap((part) => {
    if (!isTag(part, DETAILS)) return building.build([part], context);
    const children = building.build(part.children, { ...context, question: undefined });
    return { node: new Details(() => option.data.value!), lang: part.lang, children };
  });
}
