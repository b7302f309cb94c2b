// A name that several branches ask for with different kinds of field, such as text and radios.
// Their controls can't be read or written as one, so each kind is an answer of its own here.
import { isBlank, toList } from '../values.js';
import { isList, readAsTyped } from './answers.js';
import { formsList, isHidden, isPicked } from './control-values.js';
import type { Attributes } from './given-data.js';
import { isOnPath } from './path.js';
import { Answer, Field, type Control, type FormNode } from './tree.js';
import { withItem } from './short-lists.js';

interface KindAttributes extends Attributes {
  readonly appearance?: string;
  readonly multiple?: boolean;
}

/** The fields of one kind that go by a name. */
export class Branch extends Answer {
  /** Such as `text`, `date`, or `date 2` for a second one. It is part of the drafts' format. */
  readonly kind: string;

  constructor({ key, path, secret }: Answer, kind: string, name: string) {
    super(key, path);
    this.kind = kind;
    this.name = name;
    this.secret = secret;
  }

  get isOnPath(): boolean {
    return this.places.some((place) => isOnPath(place));
  }
}

/** An unticked box is no entry, and nor are several blank boxes. */
export const isEntered = (typed: unknown): boolean =>
  toList(typed).some((item) => !isBlank(item) && item !== false);

function kindOfQuestion({ data }: FormNode): string {
  const { localName = '', multiple, appearance } = data as KindAttributes;
  const several = multiple ? '-multiple' : '';
  if (localName !== 'wf-choice') return localName.replace('wf-', '') + several;
  if (appearance === 'search' || appearance === 'select') return appearance + several;
  return multiple ? 'checkboxes' : 'radio';
}

/** `hasList` says that the name's plain checkboxes give a list. */
function kindOfControl(control: Control, hasList: boolean): string {
  const { type } = control;
  if (type === 'checkbox' && hasList) return 'checkboxes';
  return isPicked(control) ? type.replace('-one', '') : 'text';
}

/** Several questions of these kinds can be read as one, as can all that make a list by name. */
const canJoin = (kind: string, name: string): boolean =>
  /^(radio|checkboxes|select|matrix|matrix-multiple)$/.test(kind) || name.endsWith('[]');

export function splitByKind(answer: Answer): Branch[] {
  if (answer instanceof Branch) return [answer];
  const byKind = new Map<string, Branch>();
  const branchOf = (kind: string, name: string): Branch => {
    if (!byKind.has(kind)) byKind.set(kind, new Branch(answer, kind, name));
    return byKind.get(kind)!;
  };
  const questions = new Map<FormNode, Branch>();
  for (const node of answer.nodes.filter((it) => it instanceof Field)) {
    const name = node.data.name!;
    const kind = kindOfQuestion(node);
    let ownKind = kind;
    for (let n = 2; byKind.has(ownKind) && !canJoin(kind, name); n++) ownKind = `${kind} ${n}`;
    const branch = branchOf(ownKind, name);
    branch.nodes = withItem(branch.nodes, node);
    questions.set(node, branch);
  }

  const plain = answer.controls.filter(({ field }) => !questions.has(field));
  const hasList = plain.length > 0 && formsList(plain[0]!.name, plain);
  const mayHaveTwins = answer.controls.some(isPicked);
  for (const control of answer.controls) {
    const question = questions.get(control.field);
    const isTwin =
      mayHaveTwins && isHidden(control) && !control.ownValue && !control.hasStandIn?.();
    if (isTwin && !question) continue;
    const branch = question ?? branchOf(kindOfControl(control, hasList), control.name);
    branch.controls = withItem(branch.controls, control);
  }
  return [...byKind.values()];
}

/** Gives an answer its `branches`, if it has any. `hasCondition` says whether a node has its own. */
export function noteBranches(answer: Answer, hasCondition: (node: FormNode) => boolean): void {
  answer.branches &&= undefined;
  const { controls, nodes } = answer;
  const first = nodes[0] ?? controls[0]?.field;
  const isAlone = nodes.length < 2 && controls.every(({ field }) => field === first);
  if (isAlone || answer.isRepeat) return;

  const conditionOver = (node: FormNode | undefined): FormNode | undefined =>
    !node || hasCondition(node) ? node : conditionOver(node.parent);
  const fields = [...nodes, ...controls.map(({ field }) => field)];
  // Under one condition they are always asked together, and so are one question.
  if (new Set(fields.map(conditionOver)).size < 2) return;
  const all = splitByKind(answer);
  if (all.length < 2) return;

  answer.branches = {
    isList() {
      const asked = all.filter((branch) => branch.isOnPath);
      return asked.length ? asked.some(isList) : undefined;
    },
    readAsTyped() {
      const entries = all.map(readAsTyped).filter(isEntered);
      // A lone entry reads as it did before the other fields came, which is no edit.
      return entries.length > 1 ? entries : (entries[0] ?? null);
    },
  };
}
