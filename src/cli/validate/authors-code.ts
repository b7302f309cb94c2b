// The module that `--code` names, which runs in this process.
import { stat } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { isRecord } from '../../core/json.js';
import type { CompileOptions } from '../../server/compile.js';
import { UsageError } from '../command.js';
import { cannotRead } from '../read-file.js';

const EXPORTS = ['validators', 'functions', 'options', 'messages'] as const;

type Code = Pick<CompileOptions, (typeof EXPORTS)[number]>;

async function importFile(path: string): Promise<Record<string, unknown>> {
  await stat(path).catch((error: unknown) => Promise.reject(cannotRead(path, error)));
  try {
    const module = await import(pathToFileURL(path).href);
    // A CommonJS module's exports are its default one.
    return { ...module.default, ...module };
  } catch (error) {
    throw new UsageError(`Can't load ${path}: ${String(error)}`);
  }
}

export async function loadCode(path: string): Promise<Code> {
  const module = await importFile(path);
  const names = EXPORTS.filter((name) => module[name] !== undefined);
  if (!names.length) throw new UsageError(`${path} exports none of: ${EXPORTS.join(', ')}.`);
  const wrong = names.find((name) => !isRecord(module[name]));
  if (wrong) throw new UsageError(`${path} has to export ${wrong} as an object.`);
  return Object.fromEntries(names.map((name) => [name, module[name]]));
}

/** Sends what anything else prints to standard error. Gives the one way left to print a line. */
export function reserveOutput(): (line: string) => Promise<void> {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return (line) => new Promise((resolve) => write(`${line}\n`, () => resolve()));
}

/** The module may hold something open, such as a database, and the caller waits for the end. */
export function endSoon(): void {
  process.stderr.write('', () => setTimeout(() => process.exit()).unref());
}
