import {
  DefinitionError,
  isJsonObject,
  lineOf,
  readJson,
  type Json,
  type JsonObject,
} from './read-json.js';

const MAX_LENGTH = 20_000_000;

const isSurvey = (value: Json | undefined): value is JsonObject =>
  isJsonObject(value) &&
  ['pages', 'elements', 'questions'].some((key) => Array.isArray(value[key]));

/** A database or an API often holds the definition as text. */
function unquoted(value: Json | undefined): Json | undefined {
  if (typeof value !== 'string' || !/^\s*\{/.test(value)) return value;
  try {
    return readJson(value);
  } catch {
    return value;
  }
}

/** The definition in a file's text, which may have it in one member of a record. */
export function findSurvey(text: string): JsonObject {
  if (text.length > MAX_LENGTH) throw new DefinitionError(1, 'The definition is over 20 MB.');
  const whole = unquoted(readJson(text));
  if (isSurvey(whole)) return whole;
  const isRecord = typeof whole === 'object' && whole !== null;
  const [survey, another] = (isRecord ? Object.values(whole) : []).map(unquoted).filter(isSurvey);
  if (survey && !another) return survey;
  const reason = another
    ? 'It holds several definitions. Save one by itself.'
    : 'It is no SurveyJS definition, which is an object with a list of "pages" or "elements".';
  throw new DefinitionError((isRecord && lineOf(whole)) || 1, reason);
}
