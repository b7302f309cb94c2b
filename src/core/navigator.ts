export type Reason = 'next' | 'back' | 'skip' | 'jump' | 'history' | 'error' | 'reset' | 'path';

/** What the navigator needs of the form that it moves through. @sealed */
export interface NavigatedForm<Step, Problem> {
  /** The steps that apply, by the answers as they are now. */
  path(): readonly Step[];
  /** Gives a promise if the code for a rule is still missing, and that gives whether it has come. */
  ready?(signal: AbortSignal): Promise<boolean> | undefined;
  /** Runs a step's synchronous rules. */
  rules(step: Step): Problem[];
  /** Runs a step's other checks. */
  checks(step: Step, signal: AbortSignal): Promise<Problem[]>;
  /** Shows why `step` can't be left. */
  refuse(step: Step, problems: Problem[], reason: Reason): void;
  /** Tells the page of a move, and gives `false` if it vetoes one that is `cancelable`. */
  allows(from: Step | undefined, to: Step, reason: Reason, cancelable: boolean): boolean;
  moved(from: Step | undefined, to: Step, reason: Reason): void;
  setSkipped(step: Step, skipped: boolean): void;
  /** Whether the user has it before them. An inner workflow's last step is left without a move. */
  isInView(step: Step): boolean;
  /** What Next does on the last step. */
  finish(): Promise<boolean>;
  /** An attempt has ended, however it went. */
  rested(): void;
}

/** The way back from a correction. @sealed */
export interface Detour<Step> {
  /** It ends when this step opens. */
  home: Step;
  /** Where Next leads, of the steps that are ahead. */
  nextOf(ahead: readonly Step[]): Step | undefined;
}

/** Decides every move, one at a time. Each method gives whether it got where it was asked to. */
export class Navigator<Step, Problem> {
  current: Step | undefined;
  isFinished = false;
  /** While the answers are on their way, cancelling would only hide the outcome. */
  committed = false;
  readonly passed = new Set<Step>();
  readonly skipped = new Set<Step>();
  readonly form: NavigatedForm<Step, Problem>;
  detour: Detour<Step> | undefined;

  #attempt: AbortController | undefined;
  #hasMoved = false;
  /** The step whose checks are running, for as long as their pass would stand. */
  #checking: Step | undefined;

  constructor(form: NavigatedForm<Step, Problem>) {
    this.form = form;
  }

  get busy(): boolean {
    return this.#attempt !== undefined;
  }

  /** Whether another step has opened since the first. */
  get hasMoved(): boolean {
    return this.#hasMoved;
  }

  /** Runs `work` unless another attempt is under way. */
  async attempt(work: (signal: AbortSignal) => boolean | Promise<boolean>): Promise<boolean> {
    if (this.#attempt || this.isFinished) return false;
    const attempt = (this.#attempt = new AbortController());
    try {
      const ready = this.form.ready?.(attempt.signal);
      if (ready && (!(await ready) || attempt.signal.aborted)) return false;
      return await work(attempt.signal);
    } finally {
      if (this.#attempt === attempt) this.#release();
    }
  }

  /** Aborts the attempt under way and voids its result. Gives `false` if it is too late. */
  cancel(): boolean {
    if (this.committed) return false;
    const attempt = this.#attempt;
    this.#release();
    attempt?.abort();
    return true;
  }

  /** Cancels the attempt even if it is committed, as when its outcome is known. */
  abandon(): void {
    this.committed = false;
    this.cancel();
  }

  /** Ends the run. Nothing moves again until a restart. */
  finish(): void {
    this.committed = false;
    this.isFinished = true;
  }

  next(): Promise<boolean> {
    if (!this.#neighbour(1)) return this.form.finish();
    return this.attempt(async (signal) => {
      this.passed.delete(this.current!);
      return (await this.#check(this.current!, signal, 'next')) && this.#advance(signal, 'next');
    });
  }

  skip(): Promise<boolean> {
    return this.attempt(async (signal) => {
      const step = this.current!;
      this.setSkipped(step, true);
      const left = await this.#advance(signal, 'skip');
      if (this.form.isInView(step)) this.setSkipped(step, false);
      return left;
    });
  }

  back(): boolean {
    const previous = this.#neighbour(-1);
    return previous !== undefined && this.open(previous, 'back');
  }

  /** Opens an earlier step at once, and a later one through the steps before it unless `free`. */
  async goTo(target: Step, reason: Reason, free = false): Promise<boolean> {
    const path = this.form.path();
    if (!path.includes(target)) return false;
    if (free || path.indexOf(target) <= path.indexOf(this.current!))
      return this.open(target, reason);
    return this.attempt(
      async (signal) =>
        (await this.checkPath(signal, reason, target)) && this.#arrive(target, reason),
    );
  }

  /** Within an attempt: checks the steps before `end`, or all, and stops at the first that fails. */
  async checkPath(signal: AbortSignal, reason: Reason, end?: Step): Promise<boolean> {
    const runs = new Map<Step, number>();
    // A pass may lapse while a later step is being checked. It gets one more run, and no endless ones.
    const isDue = (step: Step): boolean =>
      !this.skipped.has(step) && (runs.get(step) ?? 0) < (this.passed.has(step) ? 1 : 2);
    for (;;) {
      // A check may set an answer and so change the path.
      const path = this.form.path();
      const steps = end && path.includes(end) ? path.slice(0, path.indexOf(end)) : path;
      const unchecked = steps.filter(isDue);
      if (!unchecked.length) return steps.every((step) => this.#obeysRules(step, reason));
      for (const step of unchecked) {
        const ranChecks = !this.passed.has(step);
        runs.set(step, (runs.get(step) ?? 0) + 1);
        if (!(await this.#check(step, signal, reason))) return false;
        if (ranChecks) break;
      }
    }
  }

  /** Moves with no check, unless the page vetoes it. */
  open(to: Step, reason: Reason): boolean {
    if (this.isFinished) return false;
    if (to === this.current) return true;
    return this.cancel() && this.#move(to, reason);
  }

  /** Moves whatever the page says, as there is nowhere to stay. */
  force(to: Step, reason: Reason): void {
    if (to !== this.current) this.#move(to, reason, true);
  }

  /** An answer in `step` has changed: its pass lapses, and so does every later one. */
  lapse(step: Step, order: readonly Step[]): void {
    const later = order.slice(order.indexOf(step));
    for (const lapsed of later) this.passed.delete(lapsed);
    // A check may write to its own step, but its verdict is for the earlier answers that it saw.
    if (later.indexOf(this.#checking!) > 0) this.#checking = undefined;
  }

  /** Forgets the steps that have gone, and the skip of one that is no longer optional. */
  keepOnly(steps: readonly Step[], isOptional: (step: Step) => unknown): void {
    const present = new Set(steps);
    for (const step of this.passed) if (!present.has(step)) this.passed.delete(step);
    for (const step of this.skipped)
      if (!present.has(step) || !isOptional(step)) this.setSkipped(step, false);
  }

  /** Forgets all progress. */
  restart(): void {
    this.isFinished = false;
    this.abandon();
    this.detour = undefined;
    this.passed.clear();
    for (const step of this.skipped) this.setSkipped(step, false);
  }

  setSkipped(step: Step, skipped: boolean): void {
    if (skipped === this.skipped.has(step)) return;
    this.skipped[skipped ? 'add' : 'delete'](step);
    this.form.setSkipped(step, skipped);
  }

  #neighbour(offset: number): Step | undefined {
    const path = this.form.path();
    return path[path.indexOf(this.current!) + offset];
  }

  async #advance(signal: AbortSignal, reason: Reason): Promise<boolean> {
    const path = this.form.path();
    const ahead = path.slice(path.indexOf(this.current!) + 1);
    const target = this.detour?.nextOf(ahead);
    if (target)
      return (await this.checkPath(signal, reason, target)) && this.#arrive(target, reason);
    if (ahead.length) return this.#arrive(ahead[0]!, reason);
    this.#release();
    return this.form.finish();
  }

  async #check(step: Step, signal: AbortSignal, reason: Reason): Promise<boolean> {
    if (signal.aborted || !this.#obeysRules(step, reason)) return false;
    if (this.passed.has(step)) return true;
    this.#checking = step;
    const problems = await this.form.checks(step, signal);
    // Reading the path also takes in what the checks wrote, which must not undo their own pass.
    if (signal.aborted || !this.form.path().includes(step)) return !signal.aborted;
    if (problems.length) return this.#refuse(step, problems, reason);
    if (signal.aborted || !this.#obeysRules(step, reason)) return false;
    if (this.#checking === step) this.passed.add(step);
    return true;
  }

  #obeysRules(step: Step, reason: Reason): boolean {
    const problems = this.skipped.has(step) ? [] : this.form.rules(step);
    return !problems.length || this.#refuse(step, problems, reason);
  }

  #refuse(step: Step, problems: Problem[], reason: Reason): false {
    this.passed.delete(step);
    this.#release();
    this.form.refuse(step, problems, reason);
    return false;
  }

  /** Ends the attempt first, so that a listener for the move may start another. */
  #arrive(to: Step, reason: Reason): boolean {
    this.#release();
    return this.form.path().includes(to) && this.#move(to, reason);
  }

  #move(to: Step, reason: Reason, forced = false): boolean {
    const from = this.current;
    if (!this.form.allows(from, to, reason, !forced) || this.current !== from) return false;
    this.current = to;
    this.#hasMoved = true;
    this.passed.delete(to);
    this.setSkipped(to, false);
    if (to === this.detour?.home) this.detour = undefined;
    this.form.moved(from, to, reason);
    return true;
  }

  #release(): void {
    if (!this.#attempt) return;
    this.#attempt = this.#checking = undefined;
    this.form.rested();
  }
}
