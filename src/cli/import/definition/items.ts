// The tree of pages, panels and questions.
import type { Part } from './part.js';
import { wordsOf } from './properties.js';

export interface Item {
  part: Part;
  /** A question's type, or `survey`, `page`, `panel`, `calculated`, or a table's `row`. */
  type: string;
  name: string;
  /** Its key in SurveyJS's data. */
  key: string;
  /** The parts of its name in the HTML, from the nearest repeat down. */
  path: string[];
  parent?: Item;
  children: Item[];
  /** Its place among all items, in the order of the form. */
  order: number;
  /** The triggers that show it, and those that skip it. */
  triggers: Trigger[];
  /** For a question inside a choice, that choice. */
  choice?: Part;
  /** An expression or a text has its name in braces. */
  isRead?: boolean;
  /** Its type has no match, and an expression reads it, so a hidden input keeps its place. */
  isStandIn?: boolean;
  /** It is the total of this column. */
  totalOf?: Item;
  /** It is a value that these triggers set. */
  setters?: Trigger[];
}

export interface Trigger {
  part: Part;
  type: string;
  expression: string;
  /** The page that a skip leads to. */
  target?: Item;
}

/** It is not yet among its parent's children. */
export const newItem = (part: Part, type: string, name: string, parent?: Item): Item => ({
  part,
  type,
  name,
  key: name,
  path: [],
  ...(parent && { parent }),
  children: [],
  order: 0,
  triggers: [],
});

export const CHOICES = wordsOf(
  'radiogroup checkbox dropdown tagbox imagepicker buttongroup ranking',
);
export const REPEATS = wordsOf('paneldynamic matrixdynamic');
/** Their answer is an object of their children's. */
export const COMPOSITES = wordsOf('multipletext matrixdropdown row');
export const CONTAINERS = wordsOf('survey page panel');
export const COMPUTED = wordsOf('expression calculated');
/** Each is one field that the user answers. */
export const FIELDS = new Set([
  ...CHOICES,
  ...wordsOf('text comment boolean rating slider matrix file'),
]);

const isQuestion = ({ type }: Item): boolean =>
  [FIELDS, REPEATS, COMPOSITES, COMPUTED].some((types) => types.has(type));

export const hasAnswer = (item: Item): boolean => isQuestion(item) || !!item.isStandIn;

export const isKnown = (item: Item): boolean =>
  isQuestion(item) || CONTAINERS.has(item.type) || item.type === 'html' || item.type === 'image';

/** The item, and then those around it. */
export const lineageOf = (item: Item): Item[] => [
  item,
  ...(item.parent ? lineageOf(item.parent) : []),
];

export const isWithin = (item: Item, around: Item): boolean =>
  item === around || (!!item.parent && isWithin(item.parent, around));

export const descendantsOf = ({ children }: Item): Item[] =>
  children.flatMap((child) => [child, ...descendantsOf(child)]);

export const pageOf = (item: Item): Item | undefined =>
  lineageOf(item).find(({ type }) => type === 'page');

/** The repeats that it is in, the nearest first. */
export const repeatsAround = (item: Item): Item[] =>
  lineageOf(item).filter((around) => around !== item && REPEATS.has(around.type));

const members = new WeakMap<Item, Item[]>();

/** The questions whose answers are the keys of this item's. */
export function membersOf(item: Item): Item[] {
  if (!members.has(item)) {
    const found = item.children.flatMap((child) => [
      ...(hasAnswer(child) ? [child] : []),
      ...(CONTAINERS.has(child.type) || CHOICES.has(child.type) ? membersOf(child) : []),
    ]);
    members.set(item, found);
  }
  return members.get(item)!;
}

const hasCondition = ({ part, triggers, choice }: Item): boolean =>
  !!part.peek('visibleIf') || triggers.length > 0 || !!choice;

/** `visibleIf` wins over `visible`. */
export const isHiddenItself = (item: Item): boolean =>
  String(item.part.peek('visible')) === 'false' &&
  !item.part.peek('visibleIf') &&
  !item.triggers.some(({ type }) => type === 'visible');

export const isNeverShown = (item: Item): boolean => lineageOf(item).some(isHiddenItself);

/** Whether it shows whenever `around` does, or always. */
export function isAlwaysShown(item: Item, around?: Item): boolean {
  const outer = around ? lineageOf(around) : [];
  return lineageOf(item).every(
    (it) => outer.includes(it) || !(hasCondition(it) || isHiddenItself(it)),
  );
}

export const mayBeDisabled = ({ part }: Item): boolean =>
  !!part.peek('enableIf') || String(part.peek('readOnly')) === 'true';

/** Whether it has an answer that the user hasn't given. */
export const isPrefilled = ({ part, type }: Item): boolean =>
  COMPUTED.has(type) ||
  ['defaultValue', 'defaultValueExpression', 'setValueExpression'].some(
    (name) => part.peek(name) !== undefined,
  );

/** Whether SurveyJS's data has its answer though it is hidden. */
export function isKeptWhenHidden(item: Item): boolean {
  const own = item.part.peek('clearIfInvisible') ?? 'default';
  const rule = own === 'default' ? lineageOf(item).at(-1)!.part.peek('clearInvisibleValues') : own;
  return rule === 'none' || rule === false;
}
