// A choice whose options come from a URL or a script.
import type { Outline } from '../../../core/form/form-without-page.js';
import type { Offer } from '../../../core/questions/offers.js';
import { isTag, optionPart, partsIn, type ElementPart } from '../../markup/parts.js';
import type { Building, Built, Context } from './building.js';
import type { Checkable } from '../controls/picked-controls.js';
import type { PostedChoice } from './questions.js';
import { unlistedIn } from '../shape.js';

/** No request has this text, as its line breaks are plain. */
export const NEVER_POSTED = '\r';

const listed = new WeakMap<ElementPart, Set<unknown>>();

/** The values of the options that it has in the markup too. */
function listedIn(choice: ElementPart): Set<unknown> {
  if (!listed.has(choice)) {
    const options = partsIn(choice.children).filter((part) => isTag(part, 'wf-option'));
    listed.set(choice, new Set(options.map(({ data }) => data.value)));
  }
  return listed.get(choice)!;
}

/** Has an option for each posted value that the markup has none for. */
export function buildOpenList(
  part: ElementPart,
  choice: PostedChoice,
  context: Context,
  building: Building,
): Built[] {
  const { name, multiple } = choice.data;
  const count = multiple
    ? building.shape.ask(({ request }) => unlistedIn(request.valuesOf(name)).length)
    : 1;
  const parts = Array.from({ length: count }, () => optionPart({ value: NEVER_POSTED }));
  const built = building.build(parts, context) as Outline[];
  const setOffers = (offerFor: (value: string, place: number) => Offer | undefined): void =>
    built.forEach(({ node, children }, place) => {
      const { data } = children![0] as Checkable;
      const offer = offerFor(data.value, place);
      data.value = offer && !offer.disabled ? offer.value : NEVER_POSTED;
      Object.assign(node.data, {
        value: data.value,
        label: offer?.label,
        exclusive: offer?.exclusive,
      });
    });
  building.openLists.push({
    part,
    localName: part.data.name,
    name,
    field: () => choice,
    open(posted) {
      const values = posted.filter((value) => !listedIn(part).has(value));
      const offers = values.map((value) => ({ value, label: value }));
      setOffers((_, place) => offers[place]);
    },
    restrictTo(offers) {
      const byValue = new Map(offers.map((offer) => [offer.value, offer]));
      setOffers((value) => byValue.get(value));
    },
  });
  return built;
}
