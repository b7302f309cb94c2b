// A choice is built of radios or checkboxes, however it looks in a page.
import type { Outline } from '../../core/form/form-without-page.js';
import { FormNode } from '../../core/form/tree.js';
import {
  controlPart,
  isTag,
  partsIn,
  type ElementData,
  type ElementPart,
  type Part,
} from '../markup/parts.js';
import { optionPart } from '../markup/read-markup.js';
import { hasOpenList } from '../markup/unchecked.js';
import { buildDetails } from './build-details.js';
import type { Building, Built, Context } from './building.js';
import { Checkable } from './picked-controls.js';
import { PostedChoice } from './questions.js';

const RADIO = controlPart({ type: 'radio' });
/** Its `multiple` says that it is one of a list, even if it is the only one. */
const LIST_BOX = controlPart({ type: 'checkbox', multiple: true });
export const optionControl = (isMultiple: boolean | undefined): typeof RADIO =>
  isMultiple ? LIST_BOX : RADIO;

/** No request has this text, as its line breaks are plain. */
const NEVER_POSTED = '\r';

const isPlainOption = (part: Part): part is ElementPart =>
  isTag(part, 'wf-option') && !part.children.length && !part.data.showIf && !part.data.disabledIf;

/** A choice's options, for finding the few that a row has posted among thousands. */
interface OptionIndex {
  values: Set<string | undefined>;
  /** The places of the children that count only if they are posted. */
  plain: Map<unknown, number[]>;
  /** Those of the others, and of one option that keeps the question there. */
  others: number[];
}

const indexes = new WeakMap<ElementPart, OptionIndex>();

function indexOf(choice: ElementPart): OptionIndex {
  const known = indexes.get(choice);
  if (known) return known;
  const options = partsIn(choice.children).filter((part) => isTag(part, 'wf-option'));
  const values = new Set(options.map(({ data }) => data.value));
  const index: OptionIndex = { values, plain: new Map(), others: [] };
  const keeper = choice.children.find((part) => isPlainOption(part) && !part.data.disabled);
  choice.children.forEach((part, place) => {
    if (!isPlainOption(part) || part === keeper) index.others.push(place);
    else if (!index.plain.get(part.data.value)?.push(place))
      index.plain.set(part.data.value, [place]);
  });
  indexes.set(choice, index);
  return index;
}

/** Leaves out the options that can make no difference to this request. */
function childrenFor(choice: ElementPart, posted: Set<unknown>): Part[] {
  const { plain, others } = indexOf(choice);
  const places = [...others, ...[...posted].flatMap((value) => plain.get(value) ?? [])];
  return places.sort((a, b) => a - b).map((place) => choice.children[place]!);
}

/** Offers each posted value that the markup has no option for. */
function buildOpenList(
  part: ElementPart,
  choice: PostedChoice,
  context: Context,
  building: Building,
): Built[] {
  const { name, multiple } = choice.data;
  const values = building.unlistedValues(name).filter((it) => !indexOf(part).values.has(it));
  const parts = values
    .slice(0, multiple ? undefined : 1)
    .map((value) => optionPart({ value, label: value }));
  const built = building.build(parts, context) as Outline[];
  building.openLists.push({
    part,
    localName: part.data.name,
    name,
    field: () => choice,
    restrictTo(offers) {
      const byValue = new Map(offers.map((offer) => [offer.value, offer]));
      for (const { node, children } of built) {
        const offer = byValue.get((node.data as ElementData).value!);
        Object.assign(node.data, offer);
        (children![0] as Checkable).data.disabled = !offer || !!offer.disabled;
      }
    },
  });
  return built;
}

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
  const isOpen = hasOpenList(part);
  const isForOneRequest = outer.row || isOpen;
  const posted = isForOneRequest && new Set(building.request.valuesOf(name));
  const children = building.build(posted ? childrenFor(part, posted) : part.children, context);
  const open = isOpen ? buildOpenList(part, choice, context, building) : [];
  // A select or a search is asked even while it has no options.
  const isAlwaysAsked = isOpen || appearance === 'select' || appearance === 'search';
  const box = isAlwaysAsked ? building.add(new Checkable(markup, name, NEVER_POSTED), outer) : [];
  return { node: choice, children: [...box, ...children, ...open] };
}
