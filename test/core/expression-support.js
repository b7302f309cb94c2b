// Runs an expression over plain answers, with no form. It works in a browser and in Node.
import { compile } from '../../src/core/expression/compile.js';
import { checkCall } from '../../src/core/expression/functions/definition.js';
import { functionNamed } from '../../src/core/expression/functions/index.js';
import { parseExpression } from '../../src/core/expression/parse.js';
import { getAt } from '../../src/core/names.js';

/** Every error that an expression may give. */
export const NAMED = new RegExp(
  [
    String.raw`^SyntaxError: Unexpected .+ at position \d+(\. To compare, .+|\. Use a straight .+)?$`,
    String.raw`^SyntaxError: Unknown function ".+"$`,
    String.raw`^SyntaxError: \w+\(\) (takes|can't read the pattern) `,
    '^RangeError: .+ over the limit of',
  ].join('|'),
  's',
);

function scopeOver(answers, today = '2026-06-15') {
  const name = (path) => () => getAt(answers, path);
  return {
    name,
    labels: name,
    loop({ each, rows }) {
      const list = getAt(answers, rows);
      const inRow = (row) => compile(each, scopeOver({ ...answers, ...row }, today))();
      return () => (Array.isArray(list) ? list.map(inRow) : undefined);
    },
    today: () => () => today,
    functionNamed: (called) => functionNamed(called, new Map()),
    warn() {},
  };
}

/** `changes` replace members of the scope. */
export function compileOver(source, answers, today, changes) {
  const scope = { ...scopeOver(answers, today), ...changes };
  const { syntax, calls } = parseExpression(source);
  for (const call of calls) {
    const definition = scope.functionNamed(call.name);
    if (!definition) throw new SyntaxError(`Unknown function "${call.name}"`);
    checkCall(call, definition);
  }
  return compile(syntax, scope);
}

export const evaluate = (source, answers, today) => compileOver(source, answers, today)();

/** The names that it asks for before it runs. */
export function namesIn(source) {
  const names = [];
  compileOver(source, {}, undefined, { name: (path) => void names.push(path) });
  return names;
}
