// A thousand rows may each have a choice of thousands of options, of which a post names a few.
import { isTag, type ElementPart, type Part } from '../../markup/parts.js';
import type { Building, Context } from './building.js';

const SHORT_LIST = 30;

const isPlainOption = (part: Part): part is ElementPart =>
  isTag(part, 'wf-option') && !part.children.length && !part.data.showIf && !part.data.disabledIf;

interface OptionIndex {
  /** The places of the children that count only if they are posted. */
  plain: Map<unknown, number[]>;
  /** Those of the others, and of one option that keeps the question there. */
  others: number[];
}

const indexes = new WeakMap<ElementPart, OptionIndex>();

function indexOf(choice: ElementPart): OptionIndex {
  const known = indexes.get(choice);
  if (known) return known;
  const index: OptionIndex = { plain: new Map(), others: [] };
  const keeper = choice.children.find((part) => isPlainOption(part) && !part.data.disabled);
  choice.children.forEach((part, place) => {
    if (!isPlainOption(part) || part === keeper) index.others.push(place);
    else if (!index.plain.get(part.data.value)?.push(place))
      index.plain.set(part.data.value, [place]);
  });
  indexes.set(choice, index);
  return index;
}

/** In a row, a long list has only the options that can make a difference to the request. */
export function optionsToBuild(
  choice: ElementPart,
  name: string,
  context: Context,
  building: Building,
): Part[] {
  if (!context.row || choice.children.length <= SHORT_LIST) return choice.children;
  const { plain, others } = indexOf(choice);
  const posted = building.shape.ask(({ request }) =>
    [...new Set(request.valuesOf(name))].flatMap((value) => plain.get(value) ?? []),
  );
  return [...others, ...posted].sort((a, b) => a - b).map((place) => choice.children[place]!);
}
