// Expressions in SurveyJS's language, over the answers that a definition has so far.
// An answer is `{ name, kind, values }`.

const EQUAL = ['=', '==', 'equal', '!=', '<>', 'notequal'];
const ORDER = ['<', '>', '<=', '>=', 'less', 'greater', 'lessorequal', 'greaterorequal'];

export function expressionsOf({ pick, chance }, answers) {
  const ofKind = (...kinds) => answers.filter(({ kind }) => kinds.includes(kind));
  const variable = ({ name }) =>
    `{${chance(0.15) && !name.includes('.') ? name.toUpperCase() : name}}`;

  /** As people write them: quoted or not, and in any case. */
  function constant(value) {
    if (typeof value !== 'string') return chance(0.3) ? `'${value}'` : String(value);
    if (/^[1-9]\d*$/.test(value) && chance(0.5)) return value;
    const text = (chance(0.2) ? value.toUpperCase() : value).replace("'", "\\'");
    return chance(0.5) ? `'${text}'` : `"${text}"`;
  }
  const valueOf = ({ values }) => constant(pick(values));
  const listOf = (answer) =>
    `[${[...new Set([pick(answer.values), pick(answer.values)])].map(constant).join(', ')}]`;

  function number(depth = 0) {
    const numbers = ofKind('number', 'score');
    if (!numbers.length || (depth && chance(0.3))) return String(pick([1, 2, 3, 10]));
    const one = () => variable(pick(numbers));
    if (depth > 1) return one();
    const inner = () => number(depth + 1);
    const [table] = ofKind('table');
    const [date] = ofKind('date');
    return pick([
      one,
      () => `(${inner()} ${pick(['+', '-', '*'])} ${inner()})`,
      () => `(${one()} ${pick(['/', '%', '^'])} 2)`,
      () => `${pick(['sum', 'min', 'max', 'avg', 'count'])}(${one()}, ${inner()})`,
      () => `round(${one()} / 3, 1)`,
      () => `trunc(${one()} * 1.5)`,
      () => `iif(${test()}, ${inner()}, ${inner()})`,
      () =>
        table
          ? `${pick(['sum', 'avg', 'max', 'count'])}InArray({${table.name}}, 'n'${pick(['', ', {n} > 1'])})`
          : one(),
      () =>
        date
          ? pick([
              `age({${date.name}})`,
              `getYear({${date.name}})`,
              `month({${date.name}})`,
              `day({${date.name}})`,
              `weekday({${date.name}})`,
              `diffDays({${date.name}}, today())`,
            ])
          : one(),
    ])();
  }

  const TESTS = {
    choice: (it) =>
      pick([
        `${pick(EQUAL)} ${valueOf(it)}`,
        `${pick(['anyof', 'noneof'])} ${listOf(it)}`,
        `${pick(['contains', 'notcontains', ...ORDER])} ${valueOf(it)}`,
      ]),
    list: (it) =>
      pick([
        `${pick(['contains', 'notcontains', '*='])} ${valueOf(it)}`,
        `${pick(['anyof', 'allof', 'noneof', 'contains', 'notcontains', '=', '!='])} ${listOf(it)}`,
      ]),
    text: (it) => `${pick([...EQUAL, 'contains', 'notcontains'])} ${valueOf(it)}`,
    number: (it) => pick([`${pick([...EQUAL, ...ORDER])} ${valueOf(it)}`, `anyof ${listOf(it)}`]),
    date: () => `${pick([...ORDER, '='])} ${pick(["'2012-06-15'", 'today()', 'today(-3000)'])}`,
  };
  TESTS.score = TESTS.choice;

  function test() {
    const answer = pick(answers);
    if (answer.kind === 'table') return `{${answer.name}.length} > ${pick([0, 1])}`;
    if (chance(0.15)) return `${variable(answer)} ${pick(['empty', 'notempty'])}`;
    const twins = ofKind(answer.kind).filter((other) => other !== answer && answer.kind !== 'list');
    if (twins.length && chance(0.15))
      return `${variable(answer)} ${pick(answer.kind === 'number' ? ORDER : EQUAL)} ${variable(pick(twins))}`;
    return `${variable(answer)} ${TESTS[answer.kind](answer)}`;
  }

  function condition(depth = 0) {
    if (depth > 1 || chance(0.6)) return test();
    const inner = () => condition(depth + 1);
    return pick([
      () => `${inner()} ${pick(['and', '&&', 'AND', 'or', '||', 'or'])} ${inner()}`,
      () => `(${inner()} or ${inner()}) and ${inner()}`,
      () => `!(${inner()})`,
      () =>
        ofKind('number').length
          ? `${number()} ${pick([...ORDER, '='])} ${pick([0, 2, 5])}`
          : test(),
    ])();
  }

  return { condition, number };
}
