// The type of one name's answer, from all of its sources. It mirrors `readAnswer` in the model.
import { follows, mayHoldTogether } from './conditions.js';
import type { Source } from './source.js';
import { BOOLEAN, listOf, oneOf, union, UNKNOWN, withOneList, type Type } from './type.js';

const isPicked = ({ way, controlType = '' }: Source): boolean =>
  way === 'radio' || way === 'checkbox' || /^(select|file)/.test(controlType);

/** Whether one of `others` is on the path whenever `source` is. */
const comesWith = (source: Source, others: Source[]): boolean =>
  others.some((other) => other !== source && follows(other.conditions, source.conditions));

const mayMeet = (source: Source, others: Source[]): boolean =>
  others.some((it) => it !== source && mayHoldTogether(it.conditions, source.conditions));

/** The sources that give a list, whatever else has their name. */
function listsAmong(sources: Source[]): Source[] {
  if (sources[0]!.name.endsWith('[]')) return sources;
  const isElementAList = ({ tag, isMultiple, item }: Source): boolean =>
    !!tag && (!!isMultiple || item[0]?.kind === 'list');
  const boxValues = new Set(sources.flatMap((it) => (it.tag ? [] : (it.boxValues ?? []))));
  return sources.filter((it) => isElementAList(it) || (!!it.boxValues && boxValues.size > 1));
}

const withBlank = ({ item, blank = [], isRequired }: Source): Type =>
  isRequired ? item : union(item, blank);

/** A blank box keeps its place in a list, unless it is for a file. */
function asItem(source: Source): Type {
  if (source.way !== 'box' || source.controlType === 'file') return source.item;
  return withBlank(source);
}

function inList(source: Source): Type {
  if (source.way === 'whole') return withBlank(source);
  // A choice with no option on the path gives its own blank.
  return union(
    listOf(asItem(source)),
    source.tag && !source.isRequired ? (source.blank ?? []) : [],
  );
}

/** One required radio holds for all of its name, which are among `required`. */
function alone(source: Source, required: Source[]): Type {
  const { way, item, isMultiple, isRequired } = source;
  if (way === 'radio' && comesWith(source, required)) return item;
  if (way !== 'checkbox') return isMultiple ? listOf(item) : withBlank(source);
  if (isMultiple) return union(BOOLEAN, listOf(item));
  return isRequired ? oneOf([true]) : BOOLEAN;
}

/** A question that reads its own controls would read the others' too. */
function isMixed(sources: Source[]): boolean {
  const unlike = (source: Source): Source[] => sources.filter(({ tag }) => tag !== source.tag);
  return sources.some((source) => source.way === 'whole' && mayMeet(source, unlike(source)));
}

/** `all` has those that are never on the path too, and `entered` none of those, and no output. */
export function typeOfEntered(all: Source[], entered: Source[]): Type {
  const picked = entered.filter(isPicked);
  // Rails and ASP.NET add a hidden twin, which counts only without its control.
  const sources = entered.filter((it) => it.controlType !== 'hidden' || !comesWith(it, picked));
  if (isMixed(sources)) return UNKNOWN;
  // Another kind of field joins a list where both are on the path, and elsewhere keeps its type.
  const lists = listsAmong(all);
  const joined = sources.filter((it) => lists.includes(it) || mayMeet(it, lists));
  const onPath = lists.filter(({ isOff }) => !isOff);
  const apart = sources.filter((it) => !lists.includes(it) && !comesWith(it, onPath));
  return withOneList(union(joined.map(inList), typeOfSingles(apart)));
}

function typeOfSingles(sources: Source[]): Type {
  const ofWay = (way: Source['way']): Source[] => sources.filter((it) => it.way === way);
  const [boxes, radios, checkboxes] = [ofWay('box'), ofWay('radio'), ofWay('checkbox')];
  const required = radios.filter(({ isRequired }) => isRequired);
  const types = sources
    .filter((source) => source.way !== 'box' || !comesWith(source, boxes))
    .map((source) => alone(source, required));
  // Boxes that are on the path together give a list.
  const together = boxes.filter((box) => mayMeet(box, boxes));
  if (together.length) types.push(listOf(union(together.map(asItem))));
  // After a radio, a checkbox gives its value.
  for (const checkbox of checkboxes) if (mayMeet(checkbox, radios)) types.push(checkbox.item);
  return union(types);
}
