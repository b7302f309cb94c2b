import { readFileSync } from 'node:fs';
import { checkText } from '../../../src/cli/check/check-text.ts';
import { importText } from '../../../src/cli/import/import-text.ts';

const manifest = JSON.parse(
  readFileSync(new URL('../../../custom-elements.json', import.meta.url), 'utf8'),
);

/** What `check` finds in the HTML. */
export const findingsIn = (html) =>
  checkText(html, 'survey.html', manifest).map(({ rule, message }) => `${rule}: ${message}`);

export const importDefinition = (definition, options) =>
  importText(JSON.stringify(definition, null, 1), options);
