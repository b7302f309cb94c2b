// All that the rules are told of one file.
import { nearest } from '../nearest.js';
import { Answers } from './form/answers.js';
import { holdsAnswer } from './form/fields.js';
import { formsOf, type Form } from './form/form.js';
import { Formula, writtenIn } from './form/formulas.js';
import { Gates } from './form/gates.js';
import { Scripts } from './form/scripts.js';
import type { Kit } from './kit.js';
import type { Markup } from './markup/read-markup.js';
import { named, type Tag } from './markup/tag.js';

/** Comparing thousands of wrong names with thousands of right ones would take minutes. */
const MOST_COMPARISONS = 200_000;

export class Page {
  readonly markup: Markup;
  readonly kit: Kit;
  readonly forms: Form[];
  readonly scripts: Scripts;
  readonly formulas: Formula[] = [];
  /** The tags in the kit's elements, and those elements. */
  readonly tags: Tag[];
  readonly kitTags: Tag[];
  /** The names in a `<template>` that a script may put in any form. */
  readonly spareNames = new Set<string>();

  readonly #formOf = new Map<Tag | undefined, Form>();
  readonly #byId = new Map<string | undefined, Tag>();
  readonly #formulasOf = new Map<Tag, Formula[]>();
  readonly #answers = new Map<Form, Answers>();
  readonly #gates = new Map<Form, Gates>();
  #comparisons = 0;

  constructor(markup: Markup) {
    this.markup = markup;
    this.kit = markup.kit;
    this.forms = formsOf(markup.tags);
    this.scripts = new Scripts(markup.tags);
    this.tags = this.forms.flatMap(({ tags }) => tags);
    this.kitTags = this.tags.filter(({ isKit }) => isKit);
    for (const form of this.forms) {
      for (const tag of form.tags) this.#formOf.set(tag, form);
      this.#answers.set(form, new Answers(form, markup.text, this.scripts));
      this.#gates.set(form, new Gates(form, this.answersOf(form), (tag) => this.formulasOf(tag)));
    }
    for (const tag of markup.tags) this.#takeNote(tag);
    for (const tag of this.kitTags) this.#readFormulas(tag);
  }

  formOf(tag: Tag | undefined): Form | undefined {
    return this.#formOf.get(tag);
  }

  withId(id: string): Tag | undefined {
    return this.#byId.get(id);
  }

  formulasOf(tag: Tag): Formula[] {
    return this.#formulasOf.get(tag) ?? [];
  }

  answersOf(form: Form): Answers {
    return this.#answers.get(form)!;
  }

  gatesOf(form: Form): Gates {
    return this.#gates.get(form)!;
  }

  /** The nearest of a list that may be long. `words` is not called once the file has had its share. */
  nearest(word: string, words: () => string[]): string | undefined {
    if (this.#comparisons > MOST_COMPARISONS) return undefined;
    const list = words();
    this.#comparisons += list.length;
    return nearest(word, list);
  }

  #takeNote(tag: Tag): void {
    if (tag.has('id')) this.#byId.set(tag.get('id'), tag);
    const isOutside = this.formOf(tag)?.top.name !== 'wf-workflow';
    if (isOutside && tag.has('name') && holdsAnswer(tag) && tag.around(named('template')))
      this.spareNames.add(/[^.[]*/.exec(tag.get('name')!)![0]);
  }

  #readFormulas(tag: Tag): void {
    const own = this.formOf(tag)!;
    const formulas = writtenIn(tag, this.kit.get(tag.name)).map((written) => {
      if (written.attribute !== 'expression' || !tag.mayHave('for'))
        return new Formula(tag, written, own, own.scopeOf(tag));
      const workflow = this.withId(tag.get('for') ?? '');
      const form = this.formOf(workflow);
      return new Formula(tag, written, form ?? own, form?.scopeOf(form === own ? tag : workflow!));
    });
    this.#formulasOf.set(tag, formulas);
    for (const formula of formulas) this.formulas.push(formula);
  }
}
