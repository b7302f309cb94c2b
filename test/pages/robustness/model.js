// What a workflow should do, said as plainly as possible and sharing no code with the kit.
// It remembers no passes: a check's verdict follows from the answers, so a stale pass shows.
// After any change it works everything out again, so a stale result shows too.
import { CALCULATIONS, LIVE_VALUES, resultOf, TEXT_KINDS, wordsIn } from './formulas.js';
import { OPTIONS, QUESTIONS } from './questions.js';
import { GIVEN } from './random-forms.js';

const blankOf = ({ kind }) =>
  QUESTIONS[kind]?.blank ?? { checkbox: false, several: [], repeat: [] }[kind] ?? '';
const textOf = (typed) => (typed.trim() ? typed : '');
const numberOf = (typed) => (/^[\d,.]+$/.test(typed) ? +typed.replaceAll(',', '') : null);
/** Four digits get no separator. */
const shownText = (value) => value?.toLocaleString('en', { useGrouping: 'min2' }) ?? '';

/** Mere spaces, and a number's grouping, are no part of an answer. */
export const meaningOf = (typed) =>
  JSON.stringify(typed).replaceAll('"   "', '""').replace('1,234', '1234');
const isSame = (one, other) => meaningOf(one) === meaningOf(other);

function rowWithParts(x) {
  const w = wordsIn(x);
  return { x, w, parts: Array(w).fill({ y: x.toUpperCase(), z: w * 1.5 }) };
}

function rowEntries(name, { x, w, parts }) {
  if (!parts) return [];
  const ofPart = ({ z }, index) => [
    [`${name}[parts][${index}][y]`, x.toUpperCase()],
    [`${name}[parts][${index}][z]`, `${z}`],
  ];
  return [[`${name}[w]`, `${w}`], ...parts.flatMap(ofPart)];
}

export class Model {
  /** The steps that are in the page, in its order. */
  order;
  current;
  skipped = new Set();
  /** The entries of each request that should have been made. */
  sent = [];

  constructor({ steps, ...settings }) {
    this.settings = settings;
    this.steps = steps.map((step) => ({
      ...step,
      fields: step.fields.map((field) => ({ ...field, isPresent: !field.isLate })),
    }));
    this.fields = this.steps.flatMap((step) => step.fields);
    this.order = this.steps.filter((step) => !step.isLate);
    this.clear();
  }

  clear() {
    for (const field of this.fields) {
      field.typed = field.isGiven ? GIVEN : blankOf(field);
      field.follows = !!field.liveValue && !field.isGiven;
      /** How many of a repeat's rows stay whatever its `live-min` is. */
      field.firmRows = 0;
      /** Who has changed it last, and what it held before anyone did. */
      field.changedBy = field.original = undefined;
    }
    this.skipped.clear();
    this.#workOut();
    this.current = this.path[0];
  }

  field = (name) => this.fields.find((field) => field.name === name);
  stepOf = (field) => this.steps.find((step) => step.fields.includes(field));
  askedIn = (step) => step.fields.filter((field) => field.isAsked);
  /** An output is asked, as it has an answer, but nobody enters that. */
  questionsIn = (step) => this.askedIn(step).filter(({ kind }) => kind !== 'output');
  shownIn = (step) => step.fields.filter((field) => field.applies && !field.isHidden);
  isOffered = (field, option) => option !== field.disabledOption || !field.lacksOption;

  /** How many of its controls the user can use. */
  usableIn(field) {
    if (field.kind === 'repeat') return field.answer.length;
    return /radios|several/.test(field.kind) ? OPTIONS.length - field.lacksOption : 1;
  }

  get path() {
    return this.order.filter((step) => step.applies);
  }

  get presentFields() {
    return this.order.flatMap((step) => step.fields).filter((field) => field.isPresent);
  }

  get presentQuestions() {
    return this.presentFields.filter(({ kind }) => kind !== 'output');
  }

  get deadEnd() {
    return this.path.find((step) => step.isDeadEnd);
  }

  get value() {
    return Object.fromEntries(this.#asked.map(({ name, answer }) => [name, answer]));
  }

  /** What the form would post. */
  get entries() {
    return this.#asked.flatMap((field) => {
      const { name, kind, typed, answer } = field;
      if (kind in QUESTIONS) return QUESTIONS[kind].entries(name, typed);
      if (kind === 'repeat')
        return answer.flatMap((row, index) => [
          [`${name}[${index}][x]`, typed[index]],
          ...rowEntries(`${name}[${index}]`, row),
        ]);
      if (kind === 'output') return [[name, `${answer ?? ''}`]];
      if (kind === 'several') return answer.map((option) => [name, option]);
      if (kind === 'checkbox') return typed ? [[name, 'on']] : [];
      if ((kind === 'radios' && !typed) || !this.isOffered(field, typed)) return [];
      return [[name, kind === 'number' ? `${answer ?? textOf(typed)}` : typed]];
    });
  }

  /** The words that the open step shows, by its name and those of its fields. */
  get wording() {
    const { current, path, settings } = this;
    const words = Object.fromEntries(
      this.shownIn(current)
        .filter(({ kind }) => !/wrapped|bare|repeat/.test(kind))
        .map((field) => [field.name, this.#wordsOf(field)]),
    );
    const forward = this.#ahead ? 'next' : 'submit';
    return {
      ...words,
      label: this.#live(current.liveLabel, `${current.name} for `) ?? current.name,
      description: this.#live(current.liveDescription, 'About ') ?? '',
      forward: current.isDeadEnd ? '' : forward,
      progress:
        settings.layout === 'progress' ? `Step ${path.indexOf(current) + 1} of ${path.length}` : '',
    };
  }

  /** Whether leaving asks first. It is undefined where a script's changes or rows leave that open. */
  get asksToLeave() {
    if (!this.settings.confirmLeave || this.settings.hasDraft) return false;
    const changed = this.presentFields.filter(({ changedBy }) => changedBy);
    const isLost = ({ changedBy, kind, typed, original }) =>
      changedBy === 'user' && (kind === 'repeat' ? typed.some(textOf) : !isSame(typed, original));
    const isSafe = ({ changedBy, kind, typed, original }) =>
      changedBy === 'user' && kind !== 'repeat' && `${typed}` === `${original}`;
    if (changed.some(isLost)) return true;
    return changed.every(isSafe) ? false : undefined;
  }

  /** The abilities that are at work now, so that a run can show that it has met them. */
  get happenings() {
    const fields = this.path.flatMap((step) => step.fields).filter((field) => field.applies);
    const some = (test) => fields.some(test);
    const all = {
      'a dead end': this.current.isDeadEnd,
      'an early end': this.current.endIf && this.current.endsPath,
      'a closed group': this.order.some(({ group }) => group && !this.#holds(group.condition)),
      'a disabled field': some((it) => !it.isAsked),
      'a disabled option': some((it) => it.lacksOption),
      'a live value': some((it) => it.follows && !isSame(it.typed, blankOf(it))),
      'an edited live value': some((it) => it.liveValue && it.changedBy),
      'a spare row': some((it) => it.liveMin && it.kind === 'repeat' && it.min > it.firmRows),
      'a hidden row': some((it) => it.kind === 'repeat' && it.typed.length > it.max),
      'a nested output': some((it) => it.hasParts && it.answer?.some(({ w }) => w)),
      'a reason to stay': this.asksToLeave,
    };
    return Object.keys(all).filter((name) => all[name]);
  }

  breaksRule(field) {
    const { kind, typed, answer, isRequired, min, max } = field;
    const breaks = (text) => (textOf(text) ? text.length < 3 : isRequired);
    const isWithin = (number) => number !== null && number >= min && number <= max;
    if (kind in QUESTIONS) return QUESTIONS[kind].breaks(typed, isRequired);
    if (TEXT_KINDS.includes(kind)) return breaks(typed);
    if (kind === 'repeat') return typed.slice(0, max).some(breaks);
    if (kind === 'number') return textOf(typed) ? !isWithin(answer) : isRequired;
    if (kind === 'several') return !isWithin(answer.length) || (isRequired && !answer.length);
    return isRequired && !answer;
  }

  breaksRules = (step) => this.askedIn(step).some((field) => this.breaksRule(field));

  failsCheck = ({ check }) => !!check && /bad|true|1234/.test(JSON.stringify(this.value[check.on]));

  /** `by` is `user` or `script`. A repeat keeps its first `firmRows` from then on. */
  enter(field, typed, by, firmRows = 0) {
    field.firmRows = firmRows;
    if (JSON.stringify(typed) === JSON.stringify(field.typed)) return;
    field.original ??= field.typed;
    if (field.changedBy !== 'script') field.changedBy = by;
    field.follows = false;
    field.typed = typed;
  }

  open(step) {
    this.current = step;
    this.skipped.delete(step);
    this.#workOut();
  }

  next() {
    if (!this.#ahead) this.#submit();
    else if (!this.#fails(this.current)) this.open(this.#ahead);
  }

  back() {
    this.open(this.path[this.path.indexOf(this.current) - 1] ?? this.current);
  }

  skip() {
    this.skipped.add(this.current);
    this.#workOut();
    if (this.#ahead) this.open(this.#ahead);
    else this.#submit();
  }

  jump(target) {
    const { path } = this;
    const isGuarded = !this.settings.isFree && path.indexOf(target) > path.indexOf(this.current);
    const before = isGuarded ? path.slice(0, path.indexOf(target)) : [];
    this.open(before.find(this.#fails) ?? target);
  }

  /** Makes a change, and opens a neighbour if that takes the open step off the path. */
  change(work) {
    const before = this.path.slice(0, this.path.indexOf(this.current));
    work();
    this.#workOut();
    const { path } = this;
    if (path.includes(this.current)) return;
    const survivor = before.findLast((step) => path.includes(step));
    this.open(path[path.indexOf(survivor) + 1] ?? survivor);
  }

  /** A draft that gives a field what it would have had anyway leaves it to follow. */
  restoreDraft() {
    for (const field of this.presentFields.filter((it) => it.liveValue && !it.isGiven))
      field.follows ||= isSame(field.typed, this.#liveValueOf(field));
  }

  reload() {
    const stops = (step) => !this.settings.isFree && this.breaksRules(step);
    this.open(this.path.find((step) => step === this.current || stops(step)));
  }

  #submit() {
    const failing = this.path.find(this.#fails) ?? this.deadEnd;
    if (failing) this.open(failing);
    else this.sent.push(this.entries);
  }

  #fails = (step) => !this.skipped.has(step) && (this.breaksRules(step) || this.failsCheck(step));

  get #ahead() {
    return this.path[this.path.indexOf(this.current) + 1];
  }

  get #asked() {
    return this.path.flatMap((step) => this.askedIn(step));
  }

  /** One pass is enough, as everything follows only what was made before it. */
  #workOut() {
    for (const step of this.steps) {
      const place = this.order.indexOf(step);
      const isPastTheEnd = this.order.slice(0, place).some((earlier) => earlier.endsPath);
      const isShown = [step, step.group].every((it) => !it?.condition || this.#holds(it.condition));
      step.applies = place >= 0 && !step.disabled && isShown && !isPastTheEnd;
      for (const field of step.fields) this.#workOutField(field, step);
      step.endsPath = step.applies && (step.isDeadEnd || this.#holds(step.endIf));
    }
  }

  #workOutField(field, step) {
    const isShown = !field.condition || this.#holds(field.condition);
    field.applies = field.isPresent && step.applies && !this.skipped.has(step) && isShown;
    field.isAsked = field.applies && !this.#holds(field.disabledIf);
    field.isRequired = field.required || this.#holds(field.requiredIf);
    field.lacksOption = this.#holds(field.optionDisabledIf);
    // Putting it back in the page is a script's doing.
    if (field.changedBy && !(field.isPresent && this.order.includes(step)))
      field.changedBy = 'script';
    if (field.follows) field.typed = this.#liveValueOf(field);

    const [min, max] = [field.liveMin, field.liveMax].map(
      (from) => (from && resultOf('amount', this.field(from))) ?? null,
    );
    if (field.kind === 'number')
      [field.min, field.max] = [min ?? 2, max === null ? Infinity : max * 10];
    if (field.kind === 'several') [field.min, field.max] = [min ?? 0, max ?? 2];
    if (field.kind === 'repeat') {
      field.min = min ?? Math.min(max ?? 1, 1);
      field.max = Math.max(max ?? 3, field.min);
      const length = Math.max(field.firmRows, min ?? 1);
      field.typed = Array.from({ length }, (_, row) => field.typed[row] ?? '');
    }
    field.answer = field.isAsked ? this.#answerOf(field) : undefined;
  }

  #answerOf(field) {
    const { kind, typed } = field;
    const isOffered = (option) => this.isOffered(field, option);
    const rowOf = field.hasParts ? rowWithParts : (x) => ({ x });
    if (kind in QUESTIONS) return QUESTIONS[kind].answer(typed);
    if (kind === 'output')
      return CALCULATIONS[field.calculation].result(...field.inputs.map(this.field));
    if (kind === 'repeat') return typed.slice(0, field.max).map(textOf).map(rowOf);
    if (kind === 'number') return numberOf(typed);
    if (kind === 'several') return typed.filter(isOffered);
    if (kind === 'radios' || kind === 'select') return (isOffered(typed) && typed) || null;
    return TEXT_KINDS.includes(kind) ? textOf(typed) : typed;
  }

  #liveValueOf = ({ kind, liveValue }) => LIVE_VALUES[kind].result(this.field(liveValue));

  /** A live attribute's text, unless what it follows is blank. */
  #live(from, before) {
    const phrase = from && shownText(resultOf('phrase', this.field(from)));
    return phrase ? before + phrase : undefined;
  }

  #wordsOf(field) {
    const { name, kind, liveLabel, liveHint } = field;
    if (kind === 'output') return shownText(field.answer);
    const needsAnswer = field.isRequired || (kind === 'several' && field.min > 0);
    const marks = needsAnswer ? { required: ' *' } : { optional: ' (optional)' };
    const mark = (field.isAsked && marks[this.settings.mark]) || '';
    const label = (this.#live(liveLabel, `${name} for `) ?? name) + mark;
    return [label, liveHint ? (this.#live(liveHint, 'About ') ?? 'A hint') : ''];
  }

  #holds(condition) {
    const term = ({ on, not }) => resultOf('test', this.field(on)) !== not;
    return !!condition?.terms[condition.joiner === '&&' ? 'every' : 'some'](term);
  }
}
