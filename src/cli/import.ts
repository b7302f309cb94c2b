import { UsageError, type Call, type Command, type Status } from './command.js';
import { DefinitionError } from './import/definition/read-json.js';
import { importText } from './import/import-text.js';
import { print, remark } from './output.js';
import { readText } from './read-file.js';

async function run({ files, flags: { lang } }: Call): Promise<Status> {
  const [file] = files;
  if (files.length !== 1) throw new UsageError('Name one file that has a SurveyJS definition.');
  try {
    const { html, remarks } = importText(
      await readText(file),
      typeof lang === 'string' ? { lang } : {},
    );
    await print(html.trimEnd());
    for (const { line, where, message } of remarks)
      remark(`${file}:${line}: ${where}: ${message}`.replace(/\s*\n\s*/g, ' '));
    return remarks.length ? 1 : 0;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw new UsageError(`${file}:${error.line}: ${error.reason}`);
  }
}

export default {
  usage: '<survey.json> [options]',
  description: `Writes a SurveyJS definition as HTML. What it can't carry over is listed on standard
error and marked by a TODO comment, and the status is then 1.

  workflow-elements import survey.json > survey.html`,
  flags: {
    lang: {
      type: 'string',
      value: '<tag>',
      help: 'Picks the language, where the text has several.',
    },
  },
  run,
} satisfies Command;
