// A form made from plain data and filled with posted text, as it is where there is no page.
import '../../locales/en.js';
import { formatDate } from '../dates.js';
import type { OwnFunction } from '../expression/functions/index.js';
import { isText, type Answers } from '../values.js';
import { isList, nest } from './answers.js';
import { Calls, type Surroundings } from './calls.js';
import { Conditions } from './conditions.js';
import { deadEndOf, followEndings } from './endings.js';
import { followLiveAttributes } from './live-attributes.js';
import { Contents } from './form-contents.js';
import { isCheckable, isFile, isSelect, withoutTwins } from './control-values.js';
import type { ControlData } from './given-data.js';
import { Form } from './form.js';
import { updatePath } from './path.js';
import { findBrokenRule } from './rules.js';
import { arrangeSteps } from './step-order.js';
import { Control, type Answer, type FormNode, type Step } from './tree.js';
import { useDateFormat } from './wording.js';

export interface NodeOutline {
  node: FormNode;
  lang?: string;
  children?: (NodeOutline | ControlOutline)[];
}

export type ControlOutline = ControlData & { name?: string };

export interface Settings {
  /** The user's calendar day, as `YYYY-MM-DD`. */
  today: string;
  functions?: ReadonlyMap<string, OwnFunction>;
}

export interface Mistake {
  data: object;
  message: string;
}

/** Gives each of an answer's controls the state in which it would have posted `values`. */
function fillWith(answer: Answer, values: (string | File)[]): void {
  const texts = values.filter(isText);
  // An empty file input posts a file with no name.
  const files = values.filter((value) => !isText(value) && value.name);
  const isSpread = isList(answer);
  withoutTwins(answer.controls).forEach((control, index) => {
    const { data } = control;
    if (isCheckable(control)) Object.assign(data, { checked: texts.includes(data.value ?? 'on') });
    else if (isFile(control)) Object.assign(data, { files });
    // A line break is posted as two characters, and was one in its box.
    else if (!isSelect(control))
      Object.assign(data, { value: texts[isSpread ? index : 0]?.replaceAll('\r\n', '\n') ?? '' });
    else
      for (const option of Array.from(data.options!))
        Object.assign(option, { selected: texts.includes(option.value) });
  });
}

export class FormWithoutPage extends Form {
  readonly mistakes: Mistake[] = [];

  constructor(outline: NodeOutline, { today, functions = new Map() }: Settings) {
    super(outline.node);
    useDateFormat(formatDate);
    const contents = new Contents(this);
    const add = (part: NodeOutline | ControlOutline, parent?: FormNode): void => {
      if (!('node' in part))
        return contents.addControl(new Control(part), parent!, part.name ?? '');
      contents.addNode(part.node, parent, part.lang ?? parent?.lang ?? 'en');
      for (const child of part.children ?? []) add(child, part.node);
    };
    add(outline);
    this.adopt(contents);
    const surroundings: Surroundings = {
      today: () => today,
      functions,
      labelOf: ({ parent }) => parent.live?.label ?? parent.data.label ?? '',
      onUnknown: (report) => report(),
    };
    const conditions = new Conditions(this, (formulas) => new Calls(formulas, surroundings));
    followEndings(conditions);
    followLiveAttributes(conditions);
    this.follow(conditions.start());
    for (const workflow of contents.workflows) arrangeSteps(workflow, true);
    this.#look([]);
  }

  /** The answers that are on the path. */
  get value(): Answers {
    return nest(this.contents.answers.values());
  }

  /** The message of each field that breaks a rule, by its name. */
  get brokenRules(): Map<string, string> {
    const broken = new Map<string, string>();
    for (const field of this.contents.fields) {
      const rule = findBrokenRule(field);
      if (rule) broken.set(field.name, rule.message);
    }
    return broken;
  }

  /** While there is one, nothing may be sent. */
  get deadEnd(): Step | undefined {
    return this.contents.workflows.map(deadEndOf).find(Boolean);
  }

  report(data: object, message: string): void {
    this.mistakes.push({ data, message });
  }

  /** Takes the names, texts and files of a post in place of all that its controls held. */
  fill(posted: Iterable<[name: string, text: string | File]>): void {
    const byName = new Map<string, (string | File)[]>();
    for (const [name, text] of posted) if (!byName.get(name)?.push(text)) byName.set(name, [text]);
    const answers = [...this.contents.answers.values()];
    // A ranking posts under its name with `[]` added.
    for (const answer of answers)
      fillWith(answer, byName.get(answer.controls[0]?.name ?? answer.name) ?? []);
    this.#look(answers);
  }

  #look(answers: Answer[]): void {
    this.settle(answers, 'user');
    this.contents.workflows.forEach(updatePath);
  }
}
