// Gives each request exactly one line in reply.
import type { CompiledForm, ValidateOptions } from '../../server/compile.js';
import { refusal, type Verdict } from '../../server/judging/verdict.js';
import { BadRequest } from '../../server/request/request.js';
import type { Status } from '../command.js';
import { escaped } from '../output.js';
import { parseBody, textOf } from './body.js';
import { openEnvelope, type Opened } from './envelope.js';
import type { Input } from './input.js';

export interface Settings {
  /** For every request, unless its envelope says otherwise. */
  options: ValidateOptions;
  hasEnvelopes: boolean;
  /** Settles once the reader has taken the line. */
  write(line: string): Promise<void>;
}

/** JSON leaves these as they are, and some languages end a line at them. */
const LINE_ENDS = /[\u0085\u2028\u2029]/g;

async function judge(form: CompiledForm, input: Input, settings: Settings): Promise<Verdict> {
  try {
    const text = textOf(input);
    const { body, options }: Opened = settings.hasEnvelopes
      ? openEnvelope(text)
      : { body: parseBody(text), options: {} };
    return await form.validate(body, { ...settings.options, ...options });
  } catch (fault) {
    if (fault instanceof BadRequest) return refusal(fault.message);
    throw fault;
  }
}

function replyFor({ ok, value, errors }: Verdict): { ok: boolean; line: string } {
  try {
    return { ok, line: JSON.stringify({ ok, value, errors }).replace(LINE_ENDS, escaped) };
  } catch (fault) {
    // An author's function may give an output anything, such as a BigInt.
    return replyFor(refusal(`The value can't be written as JSON: ${(fault as Error).message}.`));
  }
}

/** One at a time, so that replies keep their order and a slow reader holds the input back. */
export async function replyToEach(
  form: CompiledForm,
  inputs: AsyncIterable<Input>,
  settings: Settings,
): Promise<Status> {
  let status: Status = 0;
  for await (const input of inputs) {
    const { ok, line } = replyFor(await judge(form, input, settings));
    if (!ok) status = 1;
    await settings.write(line);
  }
  return status;
}
