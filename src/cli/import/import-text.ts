// Turns a SurveyJS definition into HTML. Nothing in this folder needs Node, so a page can use it.
import { DefinitionError, isJsonObject, lineOf, readJson } from './definition/read-json.js';
import type { Json, JsonObject } from './definition/read-json.js';
import { element, type Node } from './html/nodes.js';
import { writeHtml } from './html/write.js';

export interface Remark {
  line: number;
  where: string;
  message: string;
}

const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);

/** Throws an error that names the line if the text can't be read. */
export function importText(
  text: string,
  { lang }: { lang?: string } = {},
): { html: string; remarks: Remark[] } {
  const survey = readJson(text);
  if (!isJsonObject(survey)) throw new DefinitionError(1, 'A definition is an object.');
  const remarks: Remark[] = [];
  const say = (value: Json | undefined): string =>
    isJsonObject(value) ? say(value[lang ?? ''] ?? value.default) : String(value ?? '');

  function option(item: Json): Node {
    const { value, text } = isJsonObject(item) ? item : { value: item, text: item };
    return element('wf-option', { value: say(value) }, [say(text ?? value)]);
  }

  function question(data: JsonObject): Node[] {
    const { type, name, title, isRequired, choices, ...rest } = data;
    const field = { name: say(name), label: say(title ?? name), required: !!isRequired };
    const isKnown = type === 'text' || !!choices;
    const notes = (isKnown ? Object.keys(rest) : ['type']).map((key) => {
      const message = `${key} is not carried over.`;
      remarks.push({ line: lineOf(data, key) ?? 1, where: field.name, message });
      return { comment: message };
    });
    if (!isKnown) return notes;
    if (!choices) return [...notes, element('wf-input', field)];
    const multiple = type === 'checkbox';
    return [...notes, element('wf-choice', { ...field, multiple }, listOf(choices).map(option))];
  }

  const steps = listOf(survey.pages ?? [survey])
    .filter(isJsonObject)
    .map(({ name, title, elements }) => {
      const content = listOf(elements).filter(isJsonObject).flatMap(question);
      return element('wf-step', { name: say(name) || undefined, label: say(title) }, content);
    });
  const form = element('form', { method: 'post' }, [element('wf-workflow', {}, steps)]);
  return { html: writeHtml([form]), remarks };
}
