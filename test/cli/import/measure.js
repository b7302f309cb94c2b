// Measures `import` on a folder of SurveyJS definitions:
//
//   node --import tsx test/cli/import/measure.js <folder>
//
// RUNS sets the number of walks through each, and SEED gives other answers.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findSurvey } from '../../../src/cli/import/definition/find-survey.ts';
import { importText } from '../../../src/cli/import/import-text.ts';
import { readText } from '../../../src/cli/read-file.ts';
import { serverJudge } from './comparing.js';
import { randomOf } from './random.js';
import { findingsIn } from './support.js';
import { takeSurvey } from './surveyjs-user.js';

const { SEED = 1, RUNS = 30 } = process.env;
const LISTS = ['pages', 'elements', 'questions', 'templateElements'];
const NO_QUESTION = /^(html|image|panel)$/;
const LEFT_OUT = /left out|not carried over/;

const childrenOf = (part) => LISTS.flatMap((list) => (Array.isArray(part[list]) ? part[list] : []));
const inside = (part) => childrenOf(part).flatMap((child) => [child, ...inside(child)]);

function countConditions(value) {
  if (typeof value !== 'object' || !value) return 0;
  const isCondition = ([key, inner]) =>
    /If$|^expression$/.test(key) && typeof inner === 'string' && inner.trim();
  const entries = Object.entries(value);
  return (
    entries.filter(isCondition).length +
    entries.reduce((sum, [, inner]) => sum + countConditions(inner), 0)
  );
}

/** A condition counts only if no remark is about it, or about the element that has it. */
function carriedOver(definition, remarks) {
  const isLeftOut = ({ name }) => remarks.some(({ where }) => where === `${name}.type`);
  const elements = inside(definition).filter((part) => !definition.pages?.includes(part));
  const questions = elements.filter(({ type }) => !NO_QUESTION.test(type));
  const lost = elements.filter(isLeftOut);
  const faulted = remarks.filter(
    ({ where, message }) =>
      /(If|\.expression)$/.test(where) ||
      (/triggers\[\d+]$/.test(where) && LEFT_OUT.test(message)) ||
      /in a circle/.test(message),
  );
  const conditions = countConditions(definition);
  const missed =
    new Set(faulted.map(({ where, line }) => `${where} ${line}`)).size + countConditions(lost);
  return [
    `${questions.length - questions.filter(isLeftOut).length} / ${questions.length}`,
    `${conditions - missed} / ${conditions}`,
  ];
}

/** Whether a remark is about that question, or about something in it or around it. */
function isReported({ kind, name }, definition, remarks) {
  const isMeant = (part) => `${name}.`.startsWith(`${part.valueName ?? part.name}.`);
  const parts = inside(definition);
  const meant =
    kind === 'page' ? (definition.pages?.slice(name, name + 1) ?? []) : parts.filter(isMeant);
  const around = parts.filter((part) => inside(part).some((it) => meant.includes(it)));
  const related = [...meant, ...meant.flatMap(inside), ...around];
  const isNamedBy = ({ where, message }) =>
    `${where}.`.startsWith(`${name}.`) ||
    (/triggers/.test(where) &&
      [`"${name}"`, `setToName ${name},`].some((it) => message.includes(it)));
  return remarks.some(
    (remark) =>
      isNamedBy(remark) || related.some((part) => `${remark.where}.`.startsWith(`${part.name}.`)),
  );
}

async function measure(folder, file) {
  const text = await readText(join(folder, file));
  const definition = JSON.parse(JSON.stringify(findSurvey(text)));
  const imported = importText(text);
  const { html, remarks } = imported;
  const judge = serverJudge(imported);
  const unreported = new Map();
  let agreed = 0;
  for (let run = 0; run < Number(RUNS); run++) {
    const found = await judge(takeSurvey(definition, randomOf(`${SEED} ${run}`)));
    if (!found.length) agreed++;
    for (const one of found)
      if (!isReported(one, definition, remarks)) unreported.set(`${one.kind} ${one.name}`, one);
  }
  for (const one of unreported.values()) console.error(file, JSON.stringify(one));
  const counts = [remarks.length, findingsIn(html).length, `${agreed} / ${RUNS}`, unreported.size];
  return [file, ...carriedOver(definition, remarks), ...counts];
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder of SurveyJS definitions.');
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
const HEADS = [
  'File',
  'Questions',
  'Conditions',
  'Remarks',
  'Findings',
  'Walks that agree',
  'Unreported',
];
printRow(HEADS);
printRow(HEADS.map(() => '---'));
for (const file of readdirSync(folder).filter((name) => name.endsWith('.json')))
  printRow(await measure(folder, file));
