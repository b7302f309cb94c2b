// Expressions on the fields that have come before, so that none depends on another in a circle.

/** By the type of a field's value: ways to read it as a condition, an amount, text and a date. */
const READINGS = {
  text: (f) => ({
    test: [f, `answered(${f})`, `'a' in lower(${f})`, `words(${f}) < 2`, `matches(${f}, '\\w+')`],
    amount: [`${f}.length`, `words(${f})`],
    phrase: [f, `upper(trim(${f}))`, `initial(${f})`, `${f} + '!'`],
  }),
  address: (f) => ({
    test: [f, `'@' in ${f}`, `matches(${f}, '.+com')`],
    amount: [`${f}.length`, `words(${f})`],
    phrase: [`initial(${f})`],
  }),
  number: (f) => ({
    test: [`${f} > 2`, `${f} <= 4`, `answered(${f})`, `${f} != 3`, `${f} in [2, 3, 4]`],
    amount: [f, `round(${f} / 3, 2)`, `withTax(${f})`, `abs(floor(${f}) - 4)`, `ceil(${f})`],
    phrase: [f],
  }),
  boolean: (f) => ({ test: [f, `${f} === true`], amount: [`${f} * 2`], phrase: [f] }),
  one: (f) => ({
    test: [f, `${f} == 'red'`, `${f} != 'green'`, `${f} not in ['blue', 'green']`],
    amount: [`if(${f} == 'red', 1, 3)`],
    phrase: [f, `label(${f})`],
  }),
  many: (f) => ({
    test: [f, `'red' in ${f}`, `${f}.length > 1`, `${f}[0] != 'green'`, `any(${f})`],
    amount: [`count(${f})`, `${f}.length`],
    phrase: [`join(${f}, '+')`, `label(${f})`, f],
  }),
  date: (f) => ({
    test: [f, `${f} < '2021-01-01'`, `age(${f}) >= 18`, `days(${f}, today()) > 0`],
    amount: [`days('2020-03-01', ${f})`, `age(${f})`],
    phrase: [f, `addMonths(${f}, 11)`],
    date: [f, `addDays(${f}, -1)`, `addYears(${f}, -40)`],
  }),
  matrix: (f) => ({
    test: [`${f}.door == '1' or '1' in ${f}.door`, `answered(${f})`, `avg(${f}) > 1`],
    amount: [`sum(${f})`, `count(${f})`, `max(${f})`],
    phrase: [`label(${f}.wall)`],
  }),
  file: (f) => ({ test: [`answered(${f})`], amount: [`count(${f})`], phrase: [`join(${f})`] }),
};

export class Expressions {
  #random;
  #readings;

  constructor(random, outer) {
    this.#random = random;
    this.#readings = outer ? [...outer.#readings] : [];
    this.inherited = this.#readings.length;
  }

  /** A field that later expressions may read. */
  add(name, type) {
    this.#readings.push(READINGS[type](name.replace(/\[]$/, '')));
  }

  /** `row` has the fields of the repeat's rows. */
  addRepeat(name, row) {
    const own = row.#readings.slice(row.inherited);
    const each = (way) => `${this.#random.pick(this.#random.pick(own)[way])} for ${name}`;
    this.#readings.push({
      test: [`${name}.length > 1`, `any(${each('test')})`, `all(${each('test')})`],
      amount: [`count(${name})`, `sum(${each('amount')})`, `max(${each('amount')})`],
      phrase: [`join(${each('phrase')})`],
    });
  }

  /** `way` is one of the four above. The latest fields are likeliest, as they are in the same row. */
  read(way) {
    const random = this.#random;
    const fitting = this.#readings.filter((reading) => reading[way]);
    const reading = random.pick(random.oneIn(2) ? fitting.slice(-3) : fitting);
    const always = {
      test: ["props.role == 'admin'", 'props.level > 1'],
      amount: ['props.level', 'withTax(props.level, 0.5)'],
      phrase: ['props.role'],
      date: ['addYears(today(), -90)'],
    };
    return random.pick((reading && !random.oneIn(10) ? reading : always)[way]);
  }

  condition() {
    const random = this.#random;
    const term = () => `${random.maybe(4, 'not ', '!', 'NOT ') ?? ''}(${this.read('test')})`;
    return random.oneIn(3) ? `${term()} ${random.pick(['or', '||', 'and'])} ${term()}` : term();
  }

  /** A condition, one time in `count`. */
  maybe(count) {
    return this.#random.oneIn(count) ? this.condition() : undefined;
  }

  /** A condition that seldom holds. */
  rare() {
    return `(${this.read('test')}) and not (${this.read('test')})`;
  }

  /** A live attribute's text, one time in `count`. */
  live(count, way, around = (source) => source) {
    return this.#random.oneIn(count) ? `{${around(`(${this.read(way)})`)}}` : undefined;
  }

  /** The same for a whole number, up to `most`. */
  liveCount(count, most) {
    return this.live(count, 'amount', (it) => `${it} and min(abs(round(${it})), ${most})`);
  }
}
