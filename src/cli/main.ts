#!/usr/bin/env node
import { UsageError, type Status } from './command.js';
import { COMMANDS } from './commands.js';
import { helpFor, overallHelp } from './help.js';
import { print, remark } from './output.js';
import { readPackageFile } from './package-files.js';
import { didYouMean, readCall } from './read-call.js';

async function answer(text: string): Promise<Status> {
  await print(text);
  return 0;
}

async function run([name, ...args]: string[]): Promise<Status> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${overallHelp()}`);
  if (name === 'help') return run([...args.slice(0, 1), '--help']);
  if (name === '--help' || name === '-h') return answer(overallHelp());
  if (name === '--version' || name === '-v')
    return answer(readPackageFile<{ version: string }>('package.json').version);
  if (!Object.hasOwn(COMMANDS, name)) {
    const known = [...Object.keys(COMMANDS), '--help', '--version'];
    throw new UsageError(`There is no command "${name}". ${didYouMean(name, known)}`);
  }
  const [, load] = COMMANDS[name];
  const { default: command } = await load();
  const call = readCall(args, command.flags);
  return call.flags.help ? answer(helpFor(name, command)) : command.run(call);
}

function fail(error: unknown): Status {
  remark(`workflow-elements: ${error instanceof Error ? error.message : error}`);
  return 2;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader has gone, as `head` does once it has its lines.
  if (error.code === 'EPIPE') process.exit();
  process.exit(fail(error));
});
// There is nowhere left to tell of it.
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(fail(error)));

// Not process.exit(), which would cut off output that a pipe has yet to take.
process.exitCode = await run(process.argv.slice(2)).catch(fail);
