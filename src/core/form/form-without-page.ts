// A form made from plain data, as it is where there is no page.
import '../../locales/en.js';
import '../../locales/other-languages.js';
import { formatDate } from '../dates.js';
import { Calls, type Surroundings } from './calls.js';
import { Conditions } from './conditions.js';
import { deadEndOf, followEndings } from './endings.js';
import { Contents } from './form-contents.js';
import { Form } from './form.js';
import { followLiveAttributes } from './live-attributes.js';
import { answersIn, isOnPath, updatePath } from './path.js';
import { arrangeSteps } from './step-order.js';
import { Control, type FormNode, type Step, type WholeForm } from './tree.js';
import { useDateFormat } from './wording.js';

/** @sealed */
export interface Outline {
  node: FormNode;
  lang?: string | undefined;
  /** Each control has its name. */
  children?: (Outline | Control)[];
}

/** @sealed */
export interface Settings extends Omit<Surroundings, 'onUnknown'> {
  report: WholeForm['report'];
  /** Something has joined or left the path. */
  onFlip?(): void;
}

/** Nobody edits it, so it follows no changes: it works everything out from what its controls hold. */
export class FormWithoutPage extends Form {
  readonly #settings: Settings;
  readonly #conditions: Conditions;

  constructor(outline: Outline, settings: Settings) {
    super(outline.node);
    this.#settings = settings;
    useDateFormat(formatDate);
    const contents = new Contents(this);
    const add = (part: Outline | Control, parent?: FormNode): void => {
      if (part instanceof Control) return contents.addControl(part, parent!, part.name);
      contents.addNode(part.node, parent, part.lang ?? parent?.lang ?? 'en');
      for (const child of part.children ?? []) add(child, part.node);
    };
    add(outline);
    this.adopt(contents);
    const surroundings: Surroundings = { ...settings, onUnknown: (report) => report() };
    const conditions = new Conditions(this, (formulas) => new Calls(formulas, surroundings));
    followEndings(conditions);
    followLiveAttributes(conditions);
    this.#conditions = conditions.start();
    this.follow(conditions);
    for (const workflow of contents.workflows) arrangeSteps(workflow, true);
  }

  /** While there is one, nothing may be sent. */
  get deadEnd(): Step | undefined {
    const ended = this.contents.workflows.filter(
      ({ off, path }) => !off && path.some(({ data }) => data.deadEnd),
    );
    // The user comes to an inner workflow's first.
    const first = ended.find(({ outer }) => outer) ?? ended[0];
    return first && deadEndOf(first);
  }

  report(data: object, message: string, level?: 'error' | 'warn'): void {
    this.#settings.report(data, message, level);
  }

  override flip(top: FormNode): void {
    top.forEach((node) => (node.off = !isOnPath(node)));
    for (const answer of answersIn([top])) this.#conditions.invalidate(answer);
    this.#settings.onFlip?.();
  }

  /** Works out the path and the calculations, from the controls, the `props` and the day. */
  workOut(): void {
    const conditions = this.#conditions;
    const { answers, workflows } = this.contents;
    for (const answer of answers.values()) conditions.invalidate(answer);
    for (const workflow of workflows) conditions.invalidate(workflow);
    conditions.settle([], 'user');
    workflows.forEach(updatePath);
  }
}
