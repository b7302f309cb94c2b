// What is certain of the value that a name stands for.
import type { Answer } from '../../claims/claim.js';
import { named, type Tag } from '../markup/tag.js';
import { controlsOf, isCheckable, typeOf } from './fields.js';
import type { Form } from './form.js';
import { isIndex, type Found, type Name } from './names.js';
import { allKnown, optionsOf } from './options.js';
import type { Scripts } from './scripts.js';

const hasSwitch = (tag: Tag, name: string): boolean | undefined =>
  tag.isDecided(name) ? undefined : tag.has(name);

/** A matrix's row has its matrix's options. */
const questionOf = (tag: Tag): Tag =>
  (tag.name === 'wf-row' && tag.around(named('wf-matrix'))) || tag;

function isListAlone(tag: Tag): boolean | undefined {
  if (tag.get('name')?.endsWith('[]') || /^wf-(ranking|repeat)$/.test(tag.name)) return true;
  if (tag.isComponent || /^wf-(output|matrix)$/.test(tag.name)) return undefined;
  const type = typeOf(tag);
  if (!type) return undefined;
  if (!/^(wf-(choice|file|row)|select|file)$/.test(type)) return false;
  const isMultiple = hasSwitch(questionOf(tag), 'multiple');
  const mayGiveList = (control: Tag): boolean => typeOf(control) !== 'radio';
  return isMultiple === false && controlsOf(tag).some(mayGiveList) ? undefined : isMultiple;
}

const isCheckbox = (tag: Tag): boolean => typeOf(tag) === 'checkbox';

/** The fields and controls that give a name its value. */
function holdersOf({ tags }: Name): Tag[] {
  const holders = tags.flatMap((tag) => {
    const wrapped = tag.name === 'wf-input' ? controlsOf(tag) : [];
    return wrapped.length ? wrapped : tag;
  });
  // A hidden twin posts "none", and is no part of the value.
  const mayHaveTwin = holders.some((tag) => isCheckable(tag) || tag.name === 'select');
  return mayHaveTwin ? holders.filter((tag) => typeOf(tag) !== 'hidden') : holders;
}

export class Answers {
  readonly #form: Form;
  readonly #text: string;
  readonly #scripts: Scripts;
  readonly #known = new Map<Name, Answer>();
  readonly #options = new Map<Tag, unknown[] | undefined>();

  constructor(form: Form, text: string, scripts: Scripts) {
    this.#form = form;
    this.#text = text;
    this.#scripts = scripts;
  }

  of(found: Found | undefined): Answer {
    if (!found) return {};
    const { name, rest } = found;
    if (!this.#known.has(name)) this.#known.set(name, this.#read(name));
    const answer = this.#known.get(name)!;
    if (!rest.length) return answer;
    const isItem = answer.isList && rest.length === 1 && isIndex(rest[0]);
    return isItem && answer.options ? { isList: false, options: answer.options } : {};
  }

  optionsOf(tag: Tag): unknown[] | undefined {
    if (!this.#options.has(tag)) {
      const mayChange = this.#scripts.mayAddOptions(tag);
      this.#options.set(tag, mayChange ? undefined : optionsOf(tag, this.#text));
    }
    return this.#options.get(tag);
  }

  #read(name: Name): Answer {
    const tags = holdersOf(name);
    if (!tags.length) return {};
    const isAlways = tags.every(({ branch }) => branch === this.#form.top.branch);
    // Another radio of the group, or another field in its place, may come from elsewhere.
    const isWhole = !this.#form.hasUnseenFields || (isAlways && !tags.some(isCheckable));
    const hasOptions = (tag: Tag): boolean => !/^wf-(matrix|repeat)$/.test(tag.name);
    const values = allKnown(
      tags.map((tag) => (hasOptions(tag) ? this.optionsOf(questionOf(tag)) : undefined)),
    );
    const options = isWhole && values ? new Set(values) : undefined;
    const [isList, ...otherKinds] = new Set(tags.map(isListAlone));
    if (otherKinds.length) return {};
    if (isList !== false) return { isList, options };
    // Several text boxes of one name give a list.
    if (!tags.some(isCheckbox)) return tags.length > 1 && !values ? {} : { isList, options };

    if (!tags.every(isCheckbox)) return {};
    const areTogether = tags.every(({ branch }) => branch === tags[0].branch);
    if (areTogether && new Set(values).size > 1) return { isList: true, options };
    const isLone = tags.length === 1 && isAlways && (isWhole || tags[0].isKit);
    return isLone ? { isList: false, options: new Set([true, false]) } : {};
  }
}
