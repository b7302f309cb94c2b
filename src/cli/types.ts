import { UsageError, type Call, type Command, type Status } from './command.js';
import { ID_FLAG, readFormFile, textFlag } from './form-file.js';
import { print } from './output.js';
import { readForm } from './read-form.js';
import { Gathering } from './types/gather.js';
import { Nesting } from './types/nesting.js';
import { writeAfter } from './types/write.js';

export interface TypesOptions {
  /** As `compile` takes it. */
  id?: string | undefined;
  /** What the type is exported as. */
  name?: string | undefined;
}

/** No reserved word begins with a capital. */
const TYPE_NAME = /^[\p{Lu}\p{Lo}_$][\p{ID_Continue}$]*$/u;
const USED_NAMES = ['File', 'Object', 'Record'];

function checkName(name: string): void {
  if (!TYPE_NAME.test(name))
    throw new UsageError(`--name can't be "${name}". Use one word that begins with a capital.`);
  if (USED_NAMES.includes(name))
    throw new UsageError(`--name can't be "${name}", which TypeScript has already.`);
}

/** A module that exports the type of each `value` that the form accepts. Throws a `MarkupError`. */
export function typesOf(html: string, { id, name = 'Value' }: TypesOptions = {}): string {
  checkName(name);
  const { workflows, parts } = readForm(html, id);
  const { top, dependencies } = new Gathering(workflows.length ? workflows : parts);
  const type = new Nesting(dependencies).typeOfScope(top);
  return `${writeAfter(`export type ${name} =`, type)}\n`;
}

async function run(call: Call): Promise<Status> {
  const name = textFlag(call, 'name');
  const text = await readFormFile(call, (html, id) => typesOf(html, { id, name }));
  await print(text.trimEnd());
  return 0;
}

export default {
  usage: '<file> [options]',
  description: `Writes a TypeScript type for the value of a form that has been accepted. Options are
unions, and a field that may be off the path is optional.

  workflow-elements types signup.html > signup-value.ts`,
  flags: {
    id: ID_FLAG,
    name: { type: 'string', value: '<Name>', help: 'What it is exported as, in place of Value.' },
  },
  run,
} satisfies Command;
