// Runs every rule on one file. Nothing in this folder needs Node, so a page can run it too.
import { MarkupError } from '../../server/html/markup-error.js';
import { readComments } from './comments/read-comments.js';
import { turnedOff } from './comments/turned-off.js';
import type { Finding } from './finding.js';
import { kitOf, type Manifest } from './kit.js';
import { Markup } from './markup/read-markup.js';
import { Page } from './page.js';
import { RULES } from './rules/index.js';
import type { Fault, Rule } from './rules/rule.js';
import { countBefore } from './sorted.js';

type Found = Fault & { rule: Pick<Rule, 'name' | 'severity'> };

const RULE_NAMES = RULES.map(({ name }) => name);
const BAD_COMMENT: Found['rule'] = { name: 'bad-comment', severity: 'warning' };

const startOf = ({ at }: Found): number => at.start;
const inOrder = (first: Found, second: Found): number => startOf(first) - startOf(second);

function runRules(page: Page): Found[] {
  const found: Found[] = [];
  for (const rule of RULES) {
    const causes = found.filter((it) => rule.yieldsTo?.includes(it.rule.name)).sort(inOrder);
    const hasCause = ({ at }: Fault): boolean =>
      countBefore(causes, at.start, startOf) < countBefore(causes, at.end, startOf);
    for (const fault of rule.find(page)) if (!hasCause(fault)) found.push({ ...fault, rule });
  }
  return found;
}

function findIn(markup: Markup, file: string): Finding[] {
  const comments = readComments(markup, RULE_NAMES);
  const isOff = turnedOff(comments, markup.tags);
  const inComments = comments.flatMap(({ at, mistake }) =>
    mistake ? { at, message: mistake, rule: BAD_COMMENT } : [],
  );
  return runRules(new Page(markup))
    .filter(({ rule, at }) => !isOff(rule.name, at.start))
    .concat(inComments)
    .sort(inOrder)
    .map(({ at, rule, severity = rule.severity, message }) => ({
      file,
      ...markup.lines.placeOf(at.start),
      rule: rule.name,
      severity,
      message,
      length: at.end - at.start,
    }));
}

/** The findings in a file's text, in order. Its name tells its template language. */
export function checkText(text: string, file: string, manifest: Manifest): Finding[] {
  if (!/<wf/i.test(text)) return [];
  const plain = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  try {
    return findIn(new Markup(plain, file, kitOf(manifest)), file);
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    const message = error.message.replace(/ \(line .*/, '');
    // Its column is in the text that was parsed, which is longer.
    return [
      {
        file,
        line: error.line,
        column: 1,
        rule: 'over-limit',
        severity: 'error',
        message,
        length: 1,
      },
    ];
  }
}
