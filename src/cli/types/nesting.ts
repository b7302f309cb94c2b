// The type of the answers at one place in `value`, and of all that is nested there.
import { setAt } from '../../core/names.js';
import { typeOfEntered } from './answer.js';
import { follows, type Conditions } from './conditions.js';
import type { Dependencies } from './dependencies.js';
import { Expression } from './expression.js';
import type { Answers, Source } from './source.js';
import * as types from './type.js';
import { listOf, objectOf, union, type Member, type Type } from './type.js';

const { NULL, UNDEFINED, UNKNOWN } = types;

/** Whether the model makes a list, and no object, to hold this key. */
const isPosition = ({ name }: Member): boolean => Array.isArray(setAt(undefined, [name], 0));

/** What holds whenever any of them is on the path. */
const sharedBy = ([first, ...others]: Source[]): Conditions =>
  first?.conditions.filter((it) => others.every(({ conditions }) => conditions.includes(it))) ?? [];

/** A list has a hole where a later item may be there without an earlier one. */
function hasHoles(members: Member[]): boolean {
  const sure = new Set(members.filter((it) => !it.isOptional).map(({ name }) => +name));
  const last = members.reduce((most, { name }) => Math.max(most, +name), 0);
  return sure.size - +sure.has(last) < last;
}

export class Nesting {
  readonly #dependencies: Dependencies;
  readonly #outputs = new Map<Source, Type>();

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  /** Of the whole `value`, or of a row. */
  typeOfScope(scope: Answers): Type {
    return objectOf(this.#membersOf(scope, []), scope.isOpen);
  }

  /** `given` are the conditions that hold whenever there is such an object. */
  #membersOf({ children }: Answers, given: Conditions): Member[] {
    return [...children].flatMap(([name, answers]) => {
      const { all, sources } = answers;
      if (!all.length) return [];
      // A disabled question takes the place of a blank answer of its name.
      const isHeldBack = sources.some(({ isOff, tag }) => isOff && tag);
      const isSure = !isHeldBack && all.some(({ conditions }) => follows(conditions, given));
      return { name, type: this.#typeOf(answers), isOptional: !isSure };
    });
  }

  #typeOf(answers: Answers): Type {
    const { own } = answers;
    const members = this.#membersOf(answers, sharedBy(answers.all));
    const isAll = (way: Source['way']): boolean => own.every((source) => source.way === way);
    const positions = members.filter(isPosition);
    if (own.length && isAll('matrix')) return objectOf(members);
    if (!members.length) return this.#typeOfOwn(answers);
    if (!own.length && !positions.length) return objectOf(members);
    // Which of these shapes it takes depends on the order that they are filled in.
    if (!isAll('repeat') || positions.length < members.length) return UNKNOWN;

    // The page may have drawn the first rows of a repeat's list itself.
    const rows = own.map(({ row }) => this.typeOfScope(row!));
    const gaps = own.length ? this.#gapsBeforeRows(answers, members) : [];
    const holes = hasHoles(members) ? UNDEFINED : [];
    return listOf(
      union(
        members.map(({ type }) => type),
        rows,
        gaps,
        holes,
      ),
    );
  }

  /** A drawn row that is off the path leaves an empty one. */
  #gapsBeforeRows({ children }: Answers, members: Member[]): Type {
    const mayLackOne = members.length < children.size || members.some((it) => it.isOptional);
    return mayLackOne ? objectOf([]) : [];
  }

  #typeOfOwn({ sources, own }: Answers): Type {
    const entered = own.filter(({ way }) => !/^(output|repeat|matrix)$/.test(way));
    const types = own.map((source) => {
      if (source.way === 'output') return this.#typeOfOutput(source);
      if (source.way === 'matrix') return objectOf([]);
      return source.row ? listOf(this.typeOfScope(source.row)) : [];
    });
    // An element that gives a list makes one of what the controls of its name give.
    const givesList = types.flat().some(({ kind }) => kind === 'list');
    if (givesList && entered.length) return UNKNOWN;
    return union(entered.length ? typeOfEntered(sources, entered) : [], types);
  }

  #typeOfOutput(output: Source): Type {
    const known = this.#outputs.get(output);
    if (known) return known;
    // What it is to itself, if it is in a circle.
    this.#outputs.set(output, UNKNOWN);
    const { type } = new Expression(output, (answers) => this.#typeOf(answers));
    const whole = union(type, this.#dependencies.isInCircle(output.name) ? NULL : []);
    this.#outputs.set(output, whole);
    return whole;
  }
}
