// A choice is built of radios or checkboxes, however it looks in a page.
import type { Outline } from '../../../core/form/form-without-page.js';
import { FormNode } from '../../../core/form/tree.js';
import {
  controlPart,
  isTag,
  type ElementData,
  type ElementPart,
  type Part,
} from '../../markup/parts.js';
import { hasOpenList } from '../../markup/unchecked.js';
import { buildDetails } from './build-details.js';
import type { Building, Built, Context } from './building.js';
import { optionsToBuild } from './long-lists.js';
import { buildOpenList, NEVER_POSTED } from './open-choice.js';
import { Checkable } from '../controls/picked-controls.js';
import { PostedChoice } from './questions.js';

const RADIO = controlPart({ type: 'radio' });
/** Its `multiple` says that it is one of a list, even if it is the only one. */
const LIST_BOX = controlPart({ type: 'checkbox', multiple: true });
export const optionControl = (isMultiple: boolean | undefined): typeof RADIO =>
  isMultiple ? LIST_BOX : RADIO;

export function buildChoice(
  part: ElementPart,
  data: ElementData,
  outer: Context,
  building: Building,
): Outline {
  const choice = new PostedChoice(data);
  const { name, multiple, appearance } = data;
  const markup = optionControl(multiple);
  const isList = appearance === 'select' && !multiple;
  let isFirst = true;

  function controlFor({ value, disabled }: ElementData, context: Context): Built[] {
    const isPrompt = isList && isFirst && !value;
    isFirst = false;
    if (isPrompt || !name) return [];
    // A select's blank option is an answer, but gives `null` where a radio's gives its blank.
    const control = new Checkable(isList && !value ? LIST_BOX : markup, name, value);
    control.data.disabled = !!disabled;
    return building.add(control, context);
  }

  function question(inner: Part, context: Context): Built[] | undefined {
    if (inner.kind === 'control') {
      // The author's own radios and checkboxes need no name.
      const takesName = !inner.name && /checkbox|radio/.test(inner.type);
      const own = { ...inner, multiple: !!multiple };
      return takesName ? building.add(new Checkable(own, name), context) : undefined;
    }
    if (!isTag(inner, 'wf-option')) return undefined;
    building.count(context);
    const children = [
      ...controlFor(inner.data, context),
      ...buildDetails(inner, context, building),
    ];
    return [{ node: new FormNode(inner.data), lang: inner.lang, children }];
  }

  const context = { ...outer, question };
  const isOpen = !!name && hasOpenList(part);
  const children = building.build(optionsToBuild(part, name, outer, building), context);
  const open = isOpen ? buildOpenList(part, choice, context, building) : [];
  // A select or a search is asked even while it has no options.
  const isAlwaysAsked = isOpen || appearance === 'select' || appearance === 'search';
  const box = isAlwaysAsked ? building.add(new Checkable(markup, name, NEVER_POSTED), outer) : [];
  return { node: choice, children: [...box, ...children, ...open] };
}
