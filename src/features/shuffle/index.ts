// `shuffle`, which shows a choice's options in a random order.
import type { Field } from '../../core/form/tree.js';
import { addToFields } from '../../dom/drawing/additions.js';
import { nodeOf } from '../../dom/page/element-private-side.js';
import { defineFeature } from '../../dom/page/features.js';
import { inSeenOrder, type ShuffleAttributes } from './order.js';
import { markupPlaces, ShuffledChoice } from './shuffled-choice.js';

const asks = ({ data }: Field): unknown => (data as ShuffleAttributes).shuffle;

defineFeature('shuffle', {
  onScan: addToFields(asks, (field) => new ShuffledChoice(field)),
  arrange(choice, offers) {
    const field = nodeOf(choice) as Field;
    if (!asks(field)) return offers;
    markupPlaces.set(field, new Map(offers.map(({ value }, place) => [value, place])));
    // A blank that comes first is the select's prompt.
    const start = offers[0]?.value ? 0 : 1;
    return [...offers.slice(0, start), ...inSeenOrder(field, offers.slice(start), (it) => it)];
  },
});
