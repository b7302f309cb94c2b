// Reads what follows a command's name.
import { parseArgs } from 'node:util';
import { UsageError, type Call, type Flag } from './command.js';
import { nearest } from './nearest.js';

interface GivenFlag {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

export function didYouMean(word: string, words: string[]): string {
  const meant = nearest(word, words);
  return meant ? `Did you mean ${meant}?` : `Use one of: ${words.join(', ')}.`;
}

function checkFlag({ name, rawName, value, inlineValue }: GivenFlag, flags: Record<string, Flag>) {
  if (!Object.hasOwn(flags, name)) {
    const known = Object.keys(flags).map((flag) => `--${flag}`);
    throw new UsageError(`There is no option ${rawName}. ${didYouMean(rawName, known)}`);
  }
  const { type, choices } = flags[name];
  if (type === 'boolean') {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    return;
  }
  if (value === undefined || (!inlineValue && value.startsWith('--')))
    throw new UsageError(`${rawName} needs a value.`);
  if (choices && !choices.includes(value))
    throw new UsageError(`${rawName} can't be "${value}". ${didYouMean(value, [...choices])}`);
}

/** Throws a `UsageError` for a flag that is unknown or has a wrong value. */
export function readCall(args: string[], ownFlags: Record<string, Flag>): Call {
  const options = { ...ownFlags, help: { type: 'boolean', short: 'h', help: '' } } as const;
  // Not strict, since Node's own messages don't name the nearest flag.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) if (token.kind === 'option') checkFlag(token, options);
  return { files: positionals, flags: values as Call['flags'] };
}
