// Text with `{name}` in it.
import type { Item } from '../definition/items.js';
import type { Part } from '../definition/part.js';
import type { Attributes } from '../html/nodes.js';
import type { Scope } from './scope.js';
import { isConstant, type Term } from './terms.js';
import { attempt, displayed, scopeFor, translate } from './translate.js';

/** SurveyJS leaves anything else in braces as it is, such as CSS and JSON. */
const PIPE = /\{([^{}:;"\\\n]*[\p{L}\p{N}\]][^{}:;"\\\n]*)\}/u;

const asValue = (name: string, scope: Scope): Term => translate({ kind: 'variable', name }, scope);

/** The text in pieces: what is fixed, and a term for each answer in it. */
export function splitPiped(text: string, scope: Scope, isForUser = true): (string | Term)[] {
  const showsLabels = isForUser && scope.item.part.flag('useDisplayValuesInDynamicTexts') !== false;
  return text.split(new RegExp(PIPE, 'gu')).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const term = attempt(piece, scope, showsLabels ? displayed : asValue);
    return !term || isConstant(term) ? String(term?.constant ?? '') : term;
  });
}

/** As `live-label` and `src` take it. */
export const asTemplate = (pieces: (string | Term)[]): string =>
  pieces
    .map((piece) =>
      typeof piece === 'string' ? piece.replace(/[{}]/g, "{'$&'}") : `{${piece.code}}`,
    )
    .join('');

/** The plain attribute, which holds until the answers are there, and its `live-` twin. */
export function liveAttributes(attribute: string, text: string, scope: Scope): Attributes {
  const pieces = splitPiped(text, scope);
  const plain = pieces.map((piece) => (typeof piece === 'string' ? piece : '…')).join('');
  const isLive = pieces.some((piece) => typeof piece !== 'string');
  return {
    [attribute]: plain.trim() || undefined,
    [`live-${attribute}`]: isLive && asTemplate(pieces),
  };
}

export const wordingAttributes = (
  attribute: string,
  item: Item,
  property: string,
  part: Part = item.part,
): Attributes => liveAttributes(attribute, part.template(property), scopeFor(item, part, property));
