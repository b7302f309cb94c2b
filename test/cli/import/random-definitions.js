// Random SurveyJS definitions, of what `import` claims to carry over.
import { expressionsOf } from './random-expressions.js';

const CHOICE_SETS = [
  ['red', 'Green', 'blue sky'],
  ['item1', 'item10', 'item2'],
  [1, 2, 3],
  ['0', '1', '5'],
  [0, 'n/a', "it's"],
  ['yes', 'no'],
  ['true', 'false'],
];
const TEXTS = ['abc', 'a', 'yes', '5', 'x y'];
const NUMBERS = [0, 1, 2, 5, 18];
const TEXT_VALIDATORS = [
  { type: 'text', minLength: 2, maxLength: 4 },
  { type: 'text', allowDigits: false },
  { type: 'regex', regex: '^[a-z]+$', caseInsensitive: true },
  { type: 'regex', regex: '\\d{2}|^a' },
  { type: 'regexvalidator', regex: '^[\\w-.]+$' },
];

class Definition {
  #random;
  #count = 0;
  answers = [];

  constructor(random) {
    this.#random = random;
  }

  #maybe(odds, make) {
    return this.#random.chance(odds) ? make() : undefined;
  }

  condition(odds, answers = this.answers) {
    return answers.length
      ? this.#maybe(odds, expressionsOf(this.#random, answers).condition)
      : undefined;
  }

  #options(values) {
    const { chance } = this.#random;
    return values.map((value, index) => {
      if (chance(0.2) && typeof value === 'string') return `${value}|Label ${index}`;
      return chance(0.5)
        ? value
        : { value, text: `Label ${index}`, visibleIf: index ? this.condition(0.15) : undefined };
    });
  }

  #choice(type) {
    const { pick, chance } = this.#random;
    const values = pick(CHOICE_SETS);
    const isList = /checkbox|tagbox/.test(type);
    const hasSpecial = /radiogroup|dropdown|checkbox|tagbox/.test(type);
    const [other, none] = [hasSpecial && chance(0.25), hasSpecial && chance(0.25)];
    const question = {
      type,
      choices: this.#options(values),
      placeholder: type === 'dropdown' && values.length > 2 ? 'Pick one' : undefined,
      [pick(['hasOther', 'showOtherItem'])]: other || undefined,
      [pick(['hasNone', 'showNoneItem'])]: none || undefined,
      ...(isList &&
        this.#maybe(0.3, () =>
          pick([
            { minSelectedChoices: 2 },
            { maxSelectedChoices: 2 },
            { validators: [{ type: 'answercount', minCount: 2, maxCount: 2 }] },
          ]),
        )),
    };
    const all = [...values, ...(other ? ['other'] : []), ...(none ? ['none'] : [])];
    const kind = isList ? 'list' : all.every((value) => /^\d$/.test(value)) ? 'score' : 'choice';
    return [question, { kind, values: all }];
  }

  /** Gives a question with one answer, and what that answer is. */
  #simple() {
    const { pick } = this.#random;
    const number = { kind: 'number', values: NUMBERS };
    const text = { kind: 'text', values: TEXTS };
    return pick([
      () => this.#choice(pick(['radiogroup', 'dropdown'])),
      () => this.#choice(pick(['radiogroup', 'checkbox', 'tagbox'])),
      () => this.#choice('checkbox'),
      () => [
        {
          type: pick(['text', 'comment']),
          validators: this.#maybe(0.5, () => [pick(TEXT_VALIDATORS)]),
        },
        text,
      ],
      () => [
        { type: 'text', ...pick([{ inputType: 'email' }, { validators: [{ type: 'email' }] }]) },
        text,
      ],
      () => [
        { type: 'text', inputType: 'number', ...pick([{}, { min: 1, max: 20 }, { step: 1 }]) },
        number,
      ],
      () => [
        { type: 'text', validators: [{ type: 'numeric', minValue: 0, maxValue: 18 }] },
        number,
      ],
      () => [
        {
          type: 'text',
          inputType: 'date',
          ...pick([{}, { min: '2000-01-01' }, { maxValueExpression: 'today()' }]),
        },
        { kind: 'date' },
      ],
      () => [{ type: 'boolean' }, { kind: 'choice', values: [true, false] }],
      () => [
        { type: 'boolean', valueTrue: 'Y', valueFalse: 'N' },
        { kind: 'choice', values: ['Y', 'N'] },
      ],
      () => [
        {
          type: 'rating',
          ...pick([
            {},
            { rateMin: 0, rateMax: 10 },
            { rateValues: [1, { value: 5, text: 'Top' }] },
          ]),
        },
        number,
      ],
    ])();
  }

  #rules(answers) {
    return {
      isRequired: this.#maybe(0.3, () => true),
      visibleIf: this.condition(0.4, answers),
      requiredIf: this.condition(0.12, answers),
      enableIf: this.condition(0.08, answers),
    };
  }

  /** The questions of a row, the first of which is the number `n`. */
  #cells(word, typeKey) {
    const own = [{ name: `${word}.n`, kind: 'number', values: NUMBERS }];
    const [{ type, ...rest }] = this.#simple();
    return [
      { name: 'n', [typeKey]: 'text', inputType: 'number' },
      {
        name: 'more',
        [typeKey]: type,
        ...rest,
        ...this.#rules([...own, ...own, ...this.answers.slice(-1)]),
        enableIf: undefined,
      },
    ];
  }

  /** Gives a question with several parts, and the answers that expressions may read. */
  #compound(name) {
    const { pick, chance } = this.#random;
    const values = pick(CHOICE_SETS);
    const part = (key, kind, values) => ({ name: `${name}.${key}`, kind, values });
    const table = [{ name, kind: 'table' }];
    const source = this.answers.find((it) => it.kind === 'list');
    const formula = () => expressionsOf(this.#random, this.answers).number();
    return pick([
      () => [
        {
          type: 'matrix',
          columns: values,
          rows: ['r1', { value: 'row 2', visibleIf: this.condition(0.4) }],
          isAllRowRequired: chance(0.3),
        },
        [part('r1', 'choice', values), part('row 2', 'choice', values)],
      ],
      () => [
        {
          type: 'multipletext',
          items: [{ name: 'a' }, { name: 'n', inputType: 'number', isRequired: chance(0.3) }],
        },
        [part('a', 'text', TEXTS), part('n', 'number', NUMBERS)],
      ],
      () => [
        { type: 'matrixdropdown', rows: ['r1', 'r2'], columns: this.#cells('row', 'cellType') },
        [part('r2.n', 'number', NUMBERS)],
      ],
      () => [
        { type: 'matrixdynamic', rowCount: pick([1, 2]), columns: this.#cells('row', 'cellType') },
        [{ name: `${name}[0].n`, kind: 'number', values: NUMBERS }, ...table],
      ],
      () => [
        {
          type: 'paneldynamic',
          templateElements: this.#cells('panel', 'type'),
          panelCount: 1,
          requiredIf: undefined,
        },
        table,
      ],
      () => [
        { type: 'ranking', choices: ['a', 'b', 'c'] },
        [{ name: `${name}[0]`, kind: 'choice', values: ['a', 'b'] }],
      ],
      () => [
        {
          type: 'expression',
          expression: formula(),
          isRequired: undefined,
          requiredIf: undefined,
          enableIf: undefined,
          visibleIf: undefined,
        },
        [{ name, kind: 'number', values: NUMBERS }],
      ],
      () => [{ type: 'html', html: '<p>Note</p>' }, []],
      () =>
        source
          ? [
              {
                type: 'radiogroup',
                choicesFromQuestion: source.name,
                choicesFromQuestionMode: pick(['all', 'selected', 'unselected']),
                hideIfChoicesEmpty: chance(0.5),
              },
              [],
            ]
          : [{ type: 'slider', max: 10 }, []],
    ])();
  }

  #question() {
    const { pick, chance } = this.#random;
    const name = `${pick(['q', 'q', 'Q_', 'my-q', 'имя', '1st', 'Why (not)? ', ''])}${++this.#count}`;
    const rules = this.#rules(this.answers);
    if (chance(0.3)) {
      const [question, answers] = this.#compound(name);
      this.answers.push(...answers);
      return { name, ...rules, ...question };
    }
    const [question, answer] = this.#simple();
    const valueName = this.#maybe(0.1, () => `value${this.#count}`);
    const own = { ...answer, name: valueName ?? name };
    if (answer.kind !== 'text' && answer.values && !question.choices && chance(0.1))
      question.defaultValue = answer.kind === 'number' ? 1 : answer.values[0];
    const expression = this.condition(0.12, [own, own, ...this.answers.slice(-1)]);
    if (expression)
      question.validators = [...(question.validators ?? []), { type: 'expression', expression }];
    if (!valueName || answer.kind !== 'list') this.answers.push(own);
    return { name, valueName, ...rules, ...question };
  }

  elements(depth = 0) {
    const { between, chance } = this.#random;
    return Array.from({ length: between(1, 3) }, () => {
      if (depth > 1 || !chance(0.15)) return this.#question();
      const name = `panel${++this.#count}`;
      return {
        type: 'panel',
        name,
        title: this.#maybe(0.5, () => 'Panel'),
        visibleIf: this.condition(0.5),
        elements: this.elements(depth + 1),
      };
    });
  }
}

export function randomDefinition(random) {
  const { between, chance, pick } = random;
  const definition = new Definition(random);
  const [triggers, calculatedValues] = [[], []];
  const pages = Array.from({ length: between(2, 4) }, (_, index) => {
    const visibleIf = definition.condition(0.3);
    const elements = definition.elements();
    const expression = definition.condition(0.2);
    if (expression)
      triggers.push(
        chance(0.5)
          ? { type: 'complete', expression }
          : { type: 'skip', expression, gotoName: 'last' },
      );
    if (definition.answers.length && chance(0.25)) {
      const name = `calc${index}`;
      const isTest = chance(0.4);
      const { number, condition } = expressionsOf(random, definition.answers);
      calculatedValues.push({
        name,
        expression: isTest ? `iif(${condition()}, 'High', 'low')` : number(),
        includeIntoResult: chance(0.5),
      });
      definition.answers.push(
        isTest
          ? { name, kind: 'choice', values: ['High', 'low'] }
          : { name, kind: 'number', values: [0, 2, 5] },
      );
    }
    return { name: `page${index + 1}`, visibleIf, [pick(['elements', 'questions'])]: elements };
  });
  pages.push({ name: 'end', elements: [{ type: 'text', name: 'last' }] });
  return JSON.parse(JSON.stringify({ pages, triggers, calculatedValues }));
}
