import { isAsked, type Change } from './answers.js';
import { breaksRule } from './rules.js';
import type { Field, Step, Workflow } from './tree.js';

export function reportUnknownStep({ form, data, steps }: Workflow, name: string): void {
  const names = steps.map((step) => step.name).join(', ');
  form!.report(data, `has no step "${name}". Use one of: ${names}.`);
}

/** What may ask for a step to start on, the strongest first. */
const WISHES = ['error', 'url', 'draft', 'current'] as const;

/** Keeps exactly one step open: the right one on loading, and a neighbour if it leaves the path. */
export class Opening {
  /** Not all of the steps are known yet, or not their order. */
  isLoading = true;

  readonly #workflow: Workflow;
  readonly #onOpen: () => void;
  readonly #lacksRules: () => unknown;
  #wishes = new Map<(typeof WISHES)[number], string | undefined>();
  /** Until somebody acts, a step, a draft or options that come late may still move the start. */
  #acted = false;
  #reached: Step | undefined;
  #lastPath: Step[] = [];

  /** While it `lacksRules`, as when their code is on its way, no step counts as passable. */
  constructor(workflow: Workflow, onOpen: () => void, lacksRules: () => unknown) {
    this.#workflow = workflow;
    this.#onOpen = onOpen;
    this.#lacksRules = lacksRules;
  }

  /** The step that `current` asks for, while it isn't open. */
  get wanted(): string | undefined {
    return this.#wishes.get('current');
  }

  wish(source: (typeof WISHES)[number], name: string | undefined): void {
    this.#wishes.set(source, name);
  }

  /** The tree is new. Gives the field to take the user to, if the page has just given it an error. */
  afterBuild(isWhole: boolean): Field | undefined {
    const workflow = this.#workflow;
    const isNew = (field: Field): unknown => field.hasNewError && field.workflow === workflow;
    const firstError = workflow.steps
      .flatMap((step) => step.fields)
      .find((field) => isNew(field) && isAsked(field));
    for (const field of workflow.fields.filter(isNew)) field.hasNewError = false;
    const wasLoading = this.isLoading;
    const isRefused = ({ fields }: Step): boolean =>
      fields.some((field) => field.errorOf('server'));
    if (wasLoading) this.wish('error', workflow.path.find(isRefused)?.name);

    this.followPath();
    if (isWhole && workflow.navigator.current) {
      const { wanted } = this;
      if (wasLoading && wanted && !workflow.stepNamed(wanted)) reportUnknownStep(workflow, wanted);
      this.isLoading = false;
    }
    return wasLoading ? undefined : firstError;
  }

  followPath(): void {
    const { path, navigator, off } = this.#workflow;
    const { current } = navigator;
    const wished = WISHES.map((source) =>
      path.find((step) => step.name === this.#wishes.get(source)),
    ).find(Boolean);

    // A move that is under way, such as Skip, counts from the step that is open.
    const isIdle = !this.#acted && !navigator.busy;
    if (!current || (isIdle && (this.isLoading || (wished && wished !== this.#reached))))
      this.#load(wished);
    // Off the path an inner workflow has no answers, so its own path means nothing.
    else if (!path.includes(current) && !off) this.#replace(current);
    this.#lastPath = path;
  }

  /** Rules have arrived that loading has not seen. */
  onNewRules(): void {
    this.#reached = undefined;
    this.followPath();
  }

  /** Somebody has acted if one of these changes has that `cause`. */
  noteActs(changes: Change[], cause: 'user' | 'script'): void {
    this.#acted ||= changes.some((change) => change.cause === cause);
  }

  noteMove(): void {
    this.#acted = true;
    this.#wishes.clear();
  }

  #load(wished: Step | undefined): void {
    const { path, data } = this.#workflow;
    const blocks = ({ fields }: Step): unknown =>
      data.navigation !== 'free' && (this.#lacksRules() || fields.some(breaksRule));
    const step = path.find((candidate) => !wished || candidate === wished || blocks(candidate));
    if (step === wished) this.#reached = wished;
    this.#open(step);
  }

  #replace(gone: Step): void {
    const { path, navigator } = this.#workflow;
    navigator.cancel();
    // A framework has drawn the same step anew, or is about to.
    const twin = path.find((step) => step.name === gone.name);
    if (twin || !path.length) {
      this.wish('current', gone.name);
      return this.#open(twin);
    }
    const position = this.#lastPath.indexOf(gone);
    const before = this.#lastPath.slice(0, position).findLast((step) => path.includes(step));
    // What now follows the step before it, which may be a step that has just taken its place.
    navigator.force(path[before ? before.index + 1 : 0] ?? before!, 'path');
  }

  #open(step: Step | undefined): void {
    const { navigator } = this.#workflow;
    if (step === navigator.current) return;
    navigator.current = step;
    if (step) navigator.setSkipped(step, false);
    this.#onOpen();
  }
}
