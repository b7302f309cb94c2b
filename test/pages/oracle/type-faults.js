// Has TypeScript judge accepted values by the types of their forms.
import { report } from './comparing.js';
import { toJson } from './posts.js';

const literalOf = (value) => toJson(value).replace(/{"\$file":\[.*?]}/g, 'file');

/** One strict program, with a file for each trial. Gives a report for each fault. */
export async function typeFaults(trials) {
  // Here, as the other engines have no use for them.
  const { default: ts } = await import('typescript');
  const { typesOf } = await import('../../../dist/esm/cli/types.js');
  const sources = new Map(
    trials.map(({ form, outcome }, index) => [
      `/${index}.ts`,
      `${typesOf(form.html)}
declare const file: File;
export const value: Value = ${literalOf(outcome.value)};
// @ts-expect-error A type that took anything would pass too.
export const stranger: Value = { ...value, stranger: 1 };`,
    ]),
  );
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    lib: ['lib.es2020.d.ts', 'lib.webworker.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => sources.get(path) ?? readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const trial = trials[parseInt(file?.fileName.slice(1))];
    return trial ? report(trial, 'as a type', trial.outcome.value, [file.text, message]) : message;
  });
}
