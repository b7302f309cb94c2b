import { Random } from '../../pages/oracle/random.js';

/** As plain functions, for generators that take them apart. */
export function randomOf(seed) {
  const random = new Random(seed);
  return {
    between: (least, most) => least + random.below(most - least + 1),
    chance: (odds) => random.below(1000) < odds * 1000,
    pick: (items) => random.pick(items),
  };
}
