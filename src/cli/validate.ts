import { compile, type CompiledForm, type ValidateOptions } from '../server/compile.js';
import { dayOf } from '../server/day.js';
import { UsageError, type Call, type Command, type Status } from './command.js';
import { ID_FLAG, readFormFile, textFlag } from './form-file.js';
import { print, remark } from './output.js';
import { endSoon, loadCode, reserveOutput } from './validate/authors-code.js';
import { parseObject } from './validate/body.js';
import { readLines, readWhole } from './validate/input.js';
import { replyToEach } from './validate/replies.js';

/** A bad one is a wrong call here, where it would otherwise refuse every request. */
function optionsOf(call: Call): ValidateOptions {
  const [lang, today, timeZone, props] = ['lang', 'today', 'time-zone', 'props'].map((name) =>
    textFlag(call, name),
  );
  try {
    dayOf(today, timeZone);
    const parsed = props === undefined ? undefined : parseObject(props, '--props');
    return { lang, today, timeZone, props: parsed };
  } catch (fault) {
    throw new UsageError((fault as Error).message);
  }
}

function tellOfFault(error: unknown): void {
  const { cause } = Object(error) as Error;
  remark(`workflow-elements: ${String(error)}${cause ? ` ${String(cause)}` : ''}`);
}

function tellOfUnchecked({ unchecked }: CompiledForm): void {
  const fields = unchecked.map(({ name, reason }) => `${name || 'the workflow'} (${reason})`);
  if (fields.length) remark(`Your own code has to check: ${fields.join(', ')}.`);
}

async function validate(call: Call, codePath?: string): Promise<Status> {
  const { lines, envelope } = call.flags;
  const options = optionsOf(call);
  const write = codePath === undefined ? print : reserveOutput();
  const form = await readFormFile(call, async (html, id) => {
    const code = codePath === undefined ? {} : await loadCode(codePath);
    return compile(html, { ...code, id, onError: tellOfFault });
  });
  tellOfUnchecked(form);
  if (process.stdin.isTTY) remark('Reading from standard input. Ctrl+D ends it.');
  const inputs = (lines ? readLines : readWhole)(process.stdin);
  return replyToEach(form, inputs, { options, hasEnvelopes: !!envelope, write });
}

function run(call: Call): Promise<Status> {
  const codePath = textFlag(call, 'code');
  return codePath === undefined ? validate(call) : validate(call, codePath).finally(endSoon);
}

export default {
  usage: '<file> [options]',
  description: `Judges a request by the form in an HTML file, as its page would. It reads a URL-encoded
or JSON body from standard input, and writes one line of JSON: { ok, value, errors }.

  echo 'plan=team&seats=5' | workflow-elements validate signup.html`,
  flags: {
    id: ID_FLAG,
    lines: { type: 'boolean', help: 'Keeps running: one body a line, and one reply for each.' },
    envelope: {
      type: 'boolean',
      help: 'Each request is JSON: { body, files, lang, props, today, timeZone }.',
    },
    lang: {
      type: 'string',
      value: '<tag>',
      help: "The messages' language, in place of the HTML's.",
    },
    props: { type: 'string', value: '<json>', help: "In place of the workflow's props." },
    today: { type: 'string', value: '<YYYY-MM-DD>', help: 'The day, for today() and age().' },
    'time-zone': { type: 'string', value: '<zone>', help: 'The zone that the day is taken in.' },
    code: {
      type: 'string',
      value: '<module.js>',
      help: 'A module that exports validators, functions, options or messages.',
    },
  },
  run,
} satisfies Command;
