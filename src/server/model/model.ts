// The model of a form, filled with one request at a time.
import { FormWithoutPage, type Outline } from '../../core/form/form-without-page.js';
import { Workflow, type Control, type Field, type Step } from '../../core/form/tree.js';
import { isObject, type Answers } from '../../core/values.js';
import type { ElementData } from '../markup/parts.js';
import type { Request } from '../request/request.js';
import type { Blueprint } from './blueprint.js';
import { buildAll } from './building/build.js';
import { Building, type Built, type BuiltRepeat, type OpenList } from './building/building.js';
import type { PostedControl } from './controls/posted-control.js';
import type { PostedName } from './controls/posted-name.js';
import { Shape, unlistedIn, type Reading } from './shape.js';
import { Shortcuts } from './shortcuts/all-shortcuts.js';

/** What a request comes with. */
export interface Occasion {
  props: Answers | undefined;
  today(): string;
}

const BETWEEN_REQUESTS: Occasion = { props: undefined, today: () => '1970-01-01' };

function labelOf(control: Control): string {
  const { live, data } = control.parent;
  const { label } = (control as PostedControl).markup;
  return label || (control.field.isBare ? '' : (live?.label ?? data.label ?? ''));
}

export class Model {
  /** Those that have a name, in the order of the page. */
  readonly fields: Field[];
  readonly names: PostedName[];
  /** The workflow whose words and time-out hold for the form as a whole. */
  readonly speaker: Workflow<ElementData>;

  readonly #blueprint: Blueprint;
  readonly #building: Building;
  /** One for each workflow, and one for the rest, as expressions don't see from one to another. */
  readonly #forms: FormWithoutPage[];
  readonly #chosen: [Workflow<ElementData>, Answers | undefined][];
  readonly #shortcuts: Shortcuts;
  #occasion = BETWEEN_REQUESTS;
  #isForgetting = false;

  constructor(blueprint: Blueprint, lang: string, reading: Reading) {
    const { parts, functions, messages, drawnFields } = (this.#blueprint = blueprint);
    const building = (this.#building = new Building(new Shape(reading), drawnFields, buildAll));
    const workflows: Outline[] = [];
    const rest: Built[] = [];
    for (const part of parts) {
      const built = building.build([part], { optional: [] });
      ((part.kind === 'element' && part.isChosen ? workflows : rest) as Built[]).push(...built);
    }
    const tops = workflows.map(({ node }) => node as Workflow<ElementData>);
    const around = new Workflow({ ...tops[0]?.data, order: '' } as ElementData);
    const outlines = rest.length ? [...workflows, { node: around, children: rest }] : workflows;
    for (const { data } of [...tops, around])
      Object.assign(data, {
        messages: messages ? { ...data.messages, ...messages } : data.messages,
      });
    this.#chosen = (tops.length ? tops : [around]).map((top) => [top, top.data.props]);
    this.speaker = tops[0] ?? around;

    const today = (): string => this.#occasion.today();
    const onFlip = (): void => void building.flips++;
    // The author's functions needn't cope with the blanks that wipe a request out.
    const report: Blueprint['report'] = (...mistake) => {
      if (!this.#isForgetting) blueprint.report(...mistake);
    };
    const settings = { today, functions, labelOf, report, onFlip };
    this.#forms = outlines.map((it) => new FormWithoutPage({ ...it, lang }, settings));
    building.close();
    this.names = [...building.byName.values()];
    // A control with no name is never posted, so there is no judging it.
    this.fields = this.#forms
      .flatMap(({ contents }) => [...contents.fields])
      .filter((field) => field.controls.length || field.answer);
    const answers = this.#chosen.flatMap(([workflow]) => workflow.answers);
    this.#shortcuts = new Shortcuts(this.names, this.fields, answers);
  }

  /** That of the requests which it fits. */
  get shape(): Shape {
    return this.#building.shape;
  }

  /** How many nodes and controls it has. */
  get parts(): number {
    return this.#building.parts;
  }

  get rowParts(): number {
    return this.#building.rowParts;
  }

  get repeats(): readonly BuiltRepeat[] {
    return this.#building.repeats;
  }

  get openLists(): readonly OpenList[] {
    return this.#building.openLists;
  }

  get deadEnd(): Step | undefined {
    return this.#forms.map(({ deadEnd }) => deadEnd).find(Boolean);
  }

  /** The answers that are on the path. */
  get value(): Answers {
    return this.#shortcuts.readValue();
  }

  /** Those that may have been sent what no page could have. */
  get unsureNames(): PostedName[] {
    return this.#shortcuts.unsureNames;
  }

  /** Those that may break a rule. */
  get unsureFields(): Field[] {
    return this.#shortcuts.unsureFields;
  }

  fill(request: Request, occasion: Occasion): void {
    this.#setOccasion(occasion);
    request.deliver(this.#building);
    this.#offerPosted();
    for (const name of this.names) name.fill();
    for (const { step, names } of this.#building.optionalSteps) {
      const isSkipped = !step.isStray && !names.some(({ isSent }) => isSent);
      if (isSkipped !== !!step.skipped) (step.form as FormWithoutPage).setSkipped(step, isSkipped);
    }
    this.workOut();
  }

  workOut(): void {
    for (const form of this.#forms) form.workOut();
    this.#shortcuts.look();
  }

  /** Keeps nothing of its request. */
  forget(): void {
    this.#setOccasion(BETWEEN_REQUESTS);
    for (const name of this.names) {
      name.isSent = false;
      name.empty();
    }
    this.#offerPosted();
    this.#isForgetting = true;
    if (this.#blueprint.holdsResults) this.workOut();
    this.#isForgetting = false;
    this.#shortcuts.forget();
  }

  #offerPosted(): void {
    const { openLists, byName } = this.#building;
    for (const list of openLists) list.open(unlistedIn(byName.get(list.name)!.values));
  }

  #setOccasion(occasion: Occasion): void {
    this.#occasion = occasion;
    for (const [{ data }, written] of this.#chosen)
      (data as { props: unknown }).props = isObject(occasion.props) ? occasion.props : written;
  }
}
