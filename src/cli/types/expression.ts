// The type of an output's expression.
import type { Loop, Syntax } from '../../core/expression/syntax.js';
import type { Path } from '../../core/names.js';
import { follows } from './conditions.js';
import { FUNCTIONS, typeOfOperation } from './operations.js';
import type { Answers, Source } from './source.js';
import * as types from './type.js';
import { isAbsent, listOf, oneOf, union, wordOf, type Type, type Variant } from './type.js';

const { BOOLEAN, NULL, NUMBER, UNDEFINED, UNKNOWN } = types;

/** The innermost row that has a name's first part has the name. `rest` reaches into its value. */
function find(scopes: Answers[], path: Path): { answers: Answers; rest: Path } | undefined {
  let answers = scopes.find(({ children }) => children.has(path[0]!));
  if (!answers || path[0] === 'props') return undefined;
  let depth = 0;
  for (; answers.children.has(path[depth]!); depth++) answers = answers.children.get(path[depth]!)!;
  return { answers, rest: path.slice(depth) };
}

function memberOf(variant: Variant, key: string): Type {
  if (isAbsent(variant)) return UNDEFINED;
  if (key === 'length' && /^(string|list)$/.test(wordOf(variant))) return NUMBER;
  if (variant.kind === 'list' && /^\d+$/.test(key)) return union(variant.item, UNDEFINED);
  const member = variant.kind === 'object' && variant.members.find(({ name }) => name === key);
  return member ? union(member.type, member.isOptional ? UNDEFINED : []) : UNKNOWN;
}

export class Expression {
  readonly #output: Source;
  readonly #typeOfAnswers: (answers: Answers) => Type;
  /** It calls a function that may throw. */
  #mayFail = false;

  constructor(output: Source, typeOfAnswers: (answers: Answers) => Type) {
    this.#output = output;
    this.#typeOfAnswers = typeOfAnswers;
  }

  get type(): Type {
    const type = this.#typeOf(this.#output.expression!, this.#output.scopes);
    const present = type.filter((variant) => !isAbsent(variant));
    return union(present, this.#mayFail || present.length < type.length ? NULL : []);
  }

  #typeOf(syntax: Syntax, scopes: Answers[]): Type {
    const typeOf = (inner: Syntax): Type => this.#typeOf(inner, scopes);
    switch (syntax.kind) {
      case 'value':
        return syntax.value === null ? NULL : oneOf([syntax.value as types.Literal]);
      case 'name':
        return this.#typeOfName(syntax.path, scopes);
      case 'list':
        return listOf(union(syntax.items.map(typeOf)));
      case 'not':
        typeOf(syntax.inner);
        return BOOLEAN;
      case 'operation':
        return typeOfOperation(syntax, typeOf(syntax.left), typeOf(syntax.right));
      case 'call': {
        const result = FUNCTIONS.get(syntax.name);
        if (!result || syntax.name === 'matches') this.#mayFail = true;
        return result?.(syntax.inputs.map(typeOf)) ?? UNKNOWN;
      }
      case 'loop':
        return this.#typeOfLoop(syntax, scopes);
    }
  }

  #typeOfName(path: Path, scopes: Answers[]): Type {
    const { answers, rest = [] } = find(scopes, path) ?? {};
    if (!answers || (rest.length && !answers.sources.length)) return UNKNOWN;
    const { conditions, workflow } = this.#output;
    const { all } = answers;
    const isSure = all.some((it) => it.workflow === workflow && follows(it.conditions, conditions));
    const start = union(all.length ? this.#typeOfAnswers(answers) : [], isSure ? [] : UNDEFINED);
    return rest.reduce((type, key) => union(type.map((it) => memberOf(it, key))), start);
  }

  #typeOfLoop({ each, rows }: Loop, scopes: Answers[]): Type {
    const { answers, rest } = find(scopes, rows) ?? {};
    const [repeat, another] = answers?.sources ?? [];
    const isPlain = !another && !rest?.length && !answers?.children.size;
    if (repeat?.row && isPlain && repeat.workflow === this.#output.workflow)
      return listOf(this.#typeOf(each, [repeat.row, ...scopes]));
    this.#typeOf(each, scopes);
    return UNKNOWN;
  }
}
