import { MAX_DRAFT_BYTES, overLimit } from './limits.js';
import { parseJson } from './json.js';
import { isObject, isText, toList } from './values.js';

/** Version 1 differs only in having less: no `defaults`, `markup`, `resets`, `removed` or exact answers. */
const VERSION = 2;

export interface Draft {
  /** Milliseconds since 1970. */
  saved: number;
  sent: boolean;
  step: string;
  skipped: string[];
  /** What the workflow's `defaultValue` gave the fields that were left alone. */
  defaults: Map<string, unknown>;
  /** What their own markup gave them. */
  markup: Map<string, unknown>;
  /** What a reset restores in the answered fields whose widgets write over their markup. */
  resets: Map<string, unknown>;
  /** By each repeat's key, the id and the index of each saved row that has been removed. */
  removed: Map<string, unknown>;
  /** By each field's key (`guests.0.age`). A repeat holds an empty object for each row. */
  answers: Map<string, unknown>;
}

function assertSize(text: string): string {
  // A character takes three bytes at most, so short drafts need no counting.
  const isShort = text.length * 3 <= MAX_DRAFT_BYTES;
  if (!isShort && new Blob([text]).size > MAX_DRAFT_BYTES) throw overLimit('The draft', '1 MB');
  return text;
}

const toMap = (stored: unknown): Map<string, unknown> =>
  new Map(isObject(stored) ? Object.entries(stored) : []);

export const writeDraft = ({
  defaults,
  markup,
  resets,
  removed,
  answers,
  ...rest
}: Draft): string =>
  assertSize(
    JSON.stringify({
      version: VERSION,
      ...rest,
      defaults: Object.fromEntries(defaults),
      markup: Object.fromEntries(markup),
      resets: Object.fromEntries(resets),
      removed: Object.fromEntries(removed),
      answers: Object.fromEntries(answers),
    }),
  );

/** Answers are written last, so a draft that was cut short can be closed after a whole one. */
function mend(text: string): unknown {
  let depth = 0;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^\\"])*"?|[[\]{},]/gs)) {
    if (token === '{' || token === '[') depth++;
    else if (depth === 2 && (token === ',' || token === '}')) end = index;
    if (token === '}' || token === ']') depth--;
  }
  return parseJson(`${text.slice(0, end)}}}`);
}

/** Reads what still fits of a stored draft. Throws if it is too large or of an unknown version. */
export function readDraft(text: unknown): Draft | undefined {
  const stored = isText(text) && (parseJson(assertSize(text)) ?? mend(text));
  if (!isObject(stored)) return undefined;
  const { version, saved, sent, step, skipped, defaults, markup, resets, removed, answers } =
    stored;
  if (version !== 1 && version !== VERSION)
    throw new RangeError('The draft has an unknown format version');
  return {
    saved: typeof saved === 'number' ? saved : Date.now(),
    sent: sent === true,
    step: isText(step) ? step : '',
    skipped: toList(skipped).filter(isText),
    defaults: toMap(defaults),
    markup: toMap(markup),
    resets: toMap(resets),
    removed: toMap(removed),
    answers: toMap(answers),
  };
}
