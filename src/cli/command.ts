// What a command is. `commands.ts` lists them, and `main.ts` runs one.

/** 0 if all is well, 1 for findings or a refusal, 2 for a wrong call. */
export type Status = 0 | 1 | 2;

export interface Flag {
  type: 'string' | 'boolean';
  /** Whether it may be given several times. Its value is then a list. */
  multiple?: boolean;
  /** The only values that it takes. */
  choices?: readonly string[];
  /** What stands for its value in the help: `<name>`. */
  value?: string;
  /** Its line in the help. */
  help: string;
}

export interface Call {
  /** What follows the command's name, apart from flags. */
  files: string[];
  flags: Record<string, string | boolean | string[] | undefined>;
}

/** The default export of a command's file. */
export interface Command {
  /** What follows its name in the help's first line: `<file> [options]`. */
  usage: string;
  /** The help's text between that line and the flags. */
  description: string;
  /** Every command has `--help` besides. */
  flags: Record<string, Flag>;
  run(call: Call): Promise<Status>;
}

/** A wrong call. Its message goes to standard error, and the status is 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}
