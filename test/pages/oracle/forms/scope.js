import { CONTROLS } from './controls.js';
import { Expressions } from './expressions.js';
import { tag } from './markup.js';
import { QUESTIONS } from './questions.js';
import { STRUCTURES } from './structures.js';

const MAKERS = { ...CONTROLS, ...QUESTIONS, ...STRUCTURES };
export const KINDS = Object.keys(MAKERS);

const NAMES = ['f#', 'f#', 'f#', 'user[f#]', 'user.home.f#', 'first-name#', 'größe#', 'a#[0][b]'];

/** Makes the fields of a form, or of a row in it. */
export class Scope {
  /** `form` has what all its scopes share: `answers`, `deal` and a `count` of names. */
  constructor(random, form, expressions = new Expressions(random)) {
    Object.assign(this, { random, form, expressions });
  }

  #with(changes) {
    return Object.assign(new Scope(this.random, this.form), this, changes);
  }

  inRow() {
    return this.#with({ expressions: new Expressions(this.random, this.expressions) });
  }

  /** Its field has this name, and no expression reads it. */
  naming(givenName) {
    return Object.assign(this.inRow(), { givenName });
  }

  /** The markup of a field of that kind. Only later fields may read it. */
  make(kind) {
    const scope = this.#with({ kind, made: [] });
    const markup = MAKERS[kind](scope);
    for (const [name, type] of scope.made) this.expressions.add(name, type);
    return `\n${markup}`;
  }

  /** The markup of a field that holds no others. */
  any() {
    return this.make(this.form.deal());
  }

  /** The same, for an option's details. */
  aside() {
    return this.inRow().make(this.random.pick(['made text', 'bare number', 'date', 'rating']));
  }

  /** A box that is always posted, so that a server can tell that its row or step was there. */
  anchor(startsWrong) {
    const name = this.newName(['note#']);
    const answers = { kind: 'made text', how: 'text', right: ['Ada', 'red'], wrong: ['', ' '] };
    Object.assign(answers, { startsWrong });
    const attributes = { name, label: 'Note', required: startsWrong || this.random.oneIn(2) };
    this.expressions.add(name, 'text');
    return { name, markup: tag('wf-input', { ...attributes, 'data-answers': this.ask(answers) }) };
  }

  newName(patterns) {
    return this.random.pick(patterns).replace('#', this.form.count++);
  }

  name(answers) {
    const suffix = answers.type === 'many' && this.random.oneIn(2) ? '[]' : '';
    answers.name = this.givenName ?? this.newName(NAMES) + suffix;
    this.made.push([answers.name, answers.type]);
    return answers.name;
  }

  /** Notes how a field is answered. Gives its `data-answers`. */
  ask(answers) {
    return this.form.answers.push({ kind: this.kind, ...answers }) - 1;
  }

  states() {
    return { required: this.random.oneIn(2), disabled: this.random.oneIn(20) };
  }

  /** The conditions and checks that every `wf-` field takes. */
  rules({ name, how }) {
    const { random, expressions } = this;
    const own = name.replace(/\[]$/, '');
    const validIf = [`not (${expressions.rare()})`, `join(${own}) != 'red' and ${own} != 3`];
    return {
      'show-if': expressions.maybe(5),
      'required-if': expressions.maybe(6),
      'disabled-if': expressions.maybe(12),
      'valid-if': random.maybe(9, ...validIf),
      validator: random.maybe(
        4,
        'picky',
        'slow',
        how === 'text' ? 'unreserved picky' : 'slow picky',
      ),
      'error-message': random.maybe(10, 'That won’t do.'),
      lang: random.maybe(20, 'de-CH', 'en-GB', 'ar-EG'),
    };
  }

  field(element, answers, attributes, ...content) {
    const label = { label: 'Question', 'live-label': this.expressions.live(10, 'phrase') };
    const all = { ...attributes, ...label, ...this.rules(answers) };
    return tag(element, { ...all, 'data-answers': this.ask(answers) }, ...content);
  }

  /** A bare control takes its conditions from a group. */
  around(markup) {
    const condition = this.expressions.maybe(4);
    const attribute = this.random.pick(['show-if', 'show-if', 'disabled-if']);
    return condition ? tag('wf-group', { [attribute]: condition }, markup) : markup;
  }
}
