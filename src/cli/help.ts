import type { Command, Flag } from './command.js';
import { COMMANDS } from './commands.js';

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const HELP_ROW = ['-h, --help', 'Shows this help.'];
const STATUSES = 'The exit status is 0, 1 for findings or a refusal, and 2 for a wrong call.';

function flagRow([name, { type, choices, value, help }]: [string, Flag]): string[] {
  if (type === 'boolean') return [`--${name}`, help];
  return [`--${name} ${value ?? `<${choices?.join('|') ?? 'value'}>`}`, help];
}

export const overallHelp = (): string =>
  [
    'Usage: workflow-elements <command> [options]',
    `Commands:\n${table(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]))}`,
    `Options:\n${table([HELP_ROW, ['-v, --version', 'Shows the version.']])}`,
    `Each command has its own --help.\n${STATUSES}`,
  ].join('\n\n');

export const helpFor = (name: string, { usage, description, flags }: Command): string =>
  [
    `Usage: workflow-elements ${name} ${usage}`,
    description,
    `Options:\n${table([...Object.entries(flags).map(flagRow), HELP_ROW])}`,
    STATUSES,
  ].join('\n\n');
