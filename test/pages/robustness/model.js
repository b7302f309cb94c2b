// What a workflow should do, said as plainly as possible and sharing no code with the kit.
// It remembers no passes: a check's verdict follows from the answers, so a stale pass shows.
import { OPTIONS, TEXT_KINDS } from './random-forms.js';

const blankOf = ({ kind }) => ({ checkbox: false, several: [], repeat: [''] })[kind] ?? '';
const textOf = (typed) => (typed.trim() ? typed : '');
const numberOf = (typed) => (/^[\d,.]+$/.test(typed) ? +typed.replaceAll(',', '') : null);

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
    for (const field of this.fields) field.typed = blankOf(field);
    this.skipped.clear();
    this.current = this.path[0];
  }

  field = (name) => this.fields.find((field) => field.name === name);
  stepOf = (field) => this.steps.find((step) => step.fields.includes(field));
  #applies = (step) => this.order.includes(step) && !step.disabled && this.#holds(step.condition);

  get path() {
    return this.order.filter(this.#applies);
  }

  get presentFields() {
    return this.order.flatMap((step) => step.fields).filter((field) => field.isPresent);
  }

  askedIn(step) {
    return step.fields.filter((field) => this.#isAsked(field));
  }

  get value() {
    return Object.fromEntries(this.#asked.map((field) => [field.name, this.#answer(field)]));
  }

  /** What the form would post. */
  get entries() {
    return this.#asked.flatMap(({ name, kind, typed }) => {
      if (kind === 'repeat') return typed.map((text, row) => [`${name}[${row}][x]`, text]);
      if (kind === 'several') return typed.map((option) => [name, option]);
      if (kind === 'checkbox') return typed ? [[name, 'on']] : [];
      if (kind === 'radios' && !typed) return [];
      return [[name, kind === 'number' ? `${numberOf(typed) ?? textOf(typed)}` : typed]];
    });
  }

  breaksRule({ kind, typed, required }) {
    const breaks = (text) => (textOf(text) ? text.length < 3 : required);
    if (TEXT_KINDS.includes(kind)) return breaks(typed);
    if (kind === 'repeat') return typed.some(breaks);
    if (kind === 'number') return textOf(typed) ? !(numberOf(typed) >= 2) : required;
    if (kind === 'several') return typed.length ? typed.length > 2 : required;
    return required && !typed;
  }

  breaksRules = (step) => this.askedIn(step).some((field) => this.breaksRule(field));

  failsCheck = ({ check }) => !!check && /bad|true|1234/.test(JSON.stringify(this.value[check.on]));

  open(step) {
    this.current = step;
    this.skipped.delete(step);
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
    const { path } = this;
    if (path.includes(this.current)) return;
    const survivor = before.findLast((step) => path.includes(step));
    this.open(path[path.indexOf(survivor) + 1] ?? survivor);
  }

  reload() {
    const stops = (step) => !this.settings.isFree && this.breaksRules(step);
    this.open(this.path.find((step) => step === this.current || stops(step)));
  }

  #submit() {
    const failing = this.path.find(this.#fails);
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

  #isAsked(field) {
    const step = this.stepOf(field);
    return (
      field.isPresent &&
      !this.skipped.has(step) &&
      this.#applies(step) &&
      this.#holds(field.condition)
    );
  }

  #answer({ kind, typed }) {
    if (kind === 'repeat') return typed.map((text) => ({ x: textOf(text) }));
    if (kind === 'number') return numberOf(typed);
    if (kind === 'radios' || kind === 'select') return typed || null;
    return TEXT_KINDS.includes(kind) ? textOf(typed) : typed;
  }

  #holds(condition) {
    const term = ({ on, not }) => this.#isMet(this.field(on)) !== not;
    return !condition || condition.terms[condition.joiner === '&&' ? 'every' : 'some'](term);
  }

  #isMet(field) {
    if (!this.#isAsked(field)) return false;
    const answer = this.#answer(field);
    if (field.kind === 'number') return answer > 5;
    if (field.kind === 'several') return answer.length === 1;
    if (field.kind === 'repeat') return answer.length > 1;
    return /radios|select/.test(field.kind) ? answer === OPTIONS[0] : !!answer;
  }
}
