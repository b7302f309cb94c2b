import { resolve } from 'node:path';
import { checkText } from './check/check-text.js';
import type { Finding } from './check/finding.js';
import type { Manifest } from './check/kit.js';
import { OTHER_FILE } from './check/templates/languages.js';
import { UsageError, type Call, type Command, type Status } from './command.js';
import { findFiles } from './find-files.js';
import { escaped, print, printable, remark } from './output.js';
import { readPackageFile } from './package-files.js';
import { readText } from './read-file.js';
import { showFinding } from './show-findings.js';

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

const hasColour = (): boolean =>
  !!process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

function asText(findings: Finding[], text: string): string {
  const lines = text.split('\n');
  return findings
    .map((it) => `${showFinding(it, lines[it.line - 1] ?? '', hasColour())}\n`)
    .join('\n');
}

function asJson(findings: Finding[]): string {
  const keys = ['file', 'line', 'column', 'rule', 'severity', 'message'];
  // JSON escapes only the first 32 of the characters that a terminal obeys.
  const escape = (sign: string): string => (printable(sign) === sign ? sign : escaped(sign));
  return JSON.stringify(findings, keys, 2).replace(/[^\n -~]/g, escape);
}

/** Each file once, with its text. What can't be read comes as an error. */
async function* readAll(paths: string[]): AsyncIterable<[file: string, text: string] | Error> {
  const seen = new Set<string>();
  for (const path of paths)
    for await (const file of findFiles(path)) {
      if (file instanceof Error) yield file;
      else if (OTHER_FILE.test(file))
        yield new UsageError(`Can't check ${file}: it is neither HTML nor a template of HTML.`);
      else if (!seen.has(resolve(file))) {
        seen.add(resolve(file));
        yield await readText(file).then(
          (text): [string, string] => [file, text],
          (error: Error) => error,
        );
      }
    }
}

async function run({ files: paths, flags }: Call): Promise<Status> {
  if (!paths.length) throw new UsageError('Name a file or a folder to check.');
  const manifest = readPackageFile<Manifest>('custom-elements.json');
  const isJson = flags.format === 'json';
  const byFile: Finding[][] = [];
  let status: Status = 0;
  for await (const read of readAll(paths)) {
    if (read instanceof Error) {
      remark(`workflow-elements: ${read.message}`);
      status = 2;
      continue;
    }
    const [file, text] = read;
    const findings = checkText(text, file, manifest);
    byFile.push(findings);
    if (findings.length) status ||= 1;
    // It holds too if the reader leaves early.
    process.exitCode = status;
    if (findings.length && !isJson) await print(asText(findings, text));
  }
  const findings = byFile.flat();
  if (isJson) await print(asJson(findings));
  else if (byFile.length)
    remark(`${counted(findings.length, 'finding')} in ${counted(byFile.length, 'file')}.`);
  if (!byFile.length && !status) remark('There is no HTML file and no template to check there.');
  return status;
}

export default {
  usage: '<files or folders> [options]',
  description: `Finds mistakes in the markup of forms: in HTML, and in templates such as Django's,
Jinja, ERB, Blade, PHP, Razor, Vue and Svelte. It says nothing of what a template decides.

A comment turns rules off. One that names no rule turns off all of them.
  <!-- wf-check-disable-next missing-label -->   for the next element
  <!-- wf-check-disable never-true, circle -->   up to <!-- wf-check-enable -->
  <!-- wf-check-disable-file unknown-name -->    for the whole file`,
  flags: {
    format: {
      type: 'string',
      choices: ['text', 'json'],
      help: 'json gives [{ file, line, column, rule, severity, message }].',
    },
  },
  run,
} satisfies Command;
