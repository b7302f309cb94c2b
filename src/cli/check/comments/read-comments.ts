// The comments that turn rules off and on.
import type { Span } from '../finding.js';
import type { Markup } from '../markup/read-markup.js';
import { fixAmong, quoted } from '../rules/rule.js';

const COMMANDS = ['disable-next', 'disable', 'enable', 'disable-file'].map(
  (end) => `wf-check-${end}`,
);

/** The names of rules end at a reason, which follows `--`, or at the comment's own end. */
const COMMENT = /^\W*(?:(?:php|comment)\W+)?(wf-check(?:-[a-z]+)+)((?:[\s,]+[a-z]+(?:-[a-z]+)*)*)/;

export interface Comment {
  at: Span;
  command: string;
  rules: string[];
  /** With one, it does nothing. */
  mistake?: string;
}

function mistakeIn(command: string, named: string[], rules: string[]): string | undefined {
  if (!COMMANDS.includes(command))
    return `There is no comment ${quoted(command)}. ${fixAmong(command, COMMANDS)}`;
  const unknown = named.find((rule) => !rules.includes(rule));
  return (
    unknown &&
    `There is no rule ${quoted(unknown)}. ${fixAmong(unknown, rules)} Put "--" before a reason.`
  );
}

export const readComments = ({ text, comments }: Markup, allRules: string[]): Comment[] =>
  comments.flatMap((at) => {
    const [, command, list] = COMMENT.exec(text.slice(at.start, at.end)) ?? [];
    if (!command) return [];
    const rules = list.match(/[a-z-]+/g) ?? allRules;
    return { at, command, rules, mistake: mistakeIn(command, rules, allRules) };
  });
