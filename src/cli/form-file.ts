// What the commands that read one form share.
import { MarkupError } from '../server/html/markup-error.js';
import { UsageError, type Call, type Flag } from './command.js';
import { readText } from './read-file.js';

export const ID_FLAG: Flag = {
  type: 'string',
  value: '<id>',
  help: 'Picks a <wf-workflow> or a <form>, where the file has several.',
};

export function textFlag({ flags }: Call, name: string): string | undefined {
  const value = flags[name];
  return typeof value === 'string' ? value : undefined;
}

/** The server's messages name the options of `compile`, which are flags here. */
const forCommand = (message: string): string =>
  message
    .replace(/ \(line \d+, column \d+\)$/, '')
    .replace(/as `id`\.$/, 'as --id.')
    .replace(/it to compile in (`\w+`)\.$/, 'it in the $1 that the module of --code exports.');

/** Gives what `read` makes of the call's one file. A mistake in that is told with its place. */
export async function readFormFile<Result>(
  call: Call,
  read: (html: string, id: string | undefined) => Result | Promise<Result>,
): Promise<Result> {
  const [file, another] = call.files;
  if (file === undefined) throw new UsageError('Name the HTML file that has the form.');
  if (another !== undefined) throw new UsageError(`Name one file, not ${call.files.length}.`);
  try {
    return await read(await readText(file), textFlag(call, 'id'));
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    throw new UsageError(`${file}:${error.line}:${error.column}: ${forCommand(error.message)}`);
  }
}
