// Turns a SurveyJS definition into HTML. Nothing in this folder needs Node, so a page can use it.
import { nameFields } from './definition/field-names.js';
import { findSurvey } from './definition/find-survey.js';
import { Language } from './definition/language.js';
import { Part, type Remark } from './definition/part.js';
import { markRead, readItems } from './definition/read-items.js';
import { writeHtml } from './html/write.js';
import { excuseFindings } from './structure/findings.js';
import { formElement } from './structure/form.js';
import { reportSetValues } from './structure/set-values.js';
import { attachTriggers } from './structure/triggers.js';

export type { Remark };

/** Throws an error that names the line if the text can't be read. */
export function importText(
  text: string,
  { lang }: { lang?: string } = {},
): { html: string; remarks: Remark[] } {
  const survey = findSurvey(text);
  const own = typeof survey.locale === 'string' ? survey.locale : '';
  const language = new Language(lang ?? own);
  const remarks: Remark[] = [];
  const reading = { language, remarks };
  const part = new Part(survey, 'survey', reading);
  part.skip('locale');
  const root = readItems(part, new Part({}, 'survey', reading));
  markRead(root, JSON.stringify(survey));
  const endings = attachTriggers(root);
  nameFields(root);
  reportSetValues(root);
  const form = formElement(root, endings);

  const isDefault =
    /^(en\b|default$|$)/i.test(lang ?? '') || lang?.toLowerCase() === own.toLowerCase();
  const isMissing = !isDefault && !language.isFound && language.others.length > 0;
  const others = language.others.join(', ');
  if (isMissing)
    part.report('locale', `It has no text in "${lang}", only its default and: ${others}.`);
  else if (others)
    part.note(`The definition has other languages, which import can pick: ${others}.`);
  form.attributes.lang = isMissing ? undefined : language.tag;
  form.children.unshift(...part.finish());
  excuseFindings(form);
  return { html: writeHtml([form]), remarks: remarks.sort((one, other) => one.line - other.line) };
}
