import { nameMatcher } from '../core/field-matching.js';
import type { Reason } from '../core/navigator.js';
import { readReply, readResponse } from '../core/replies.js';
import type { Complaint } from '../core/server-errors.js';
import type { MessageKey } from '../locales/registry.js';
import { reporting } from './console.js';
import { isChecked, isHidden, isRadio } from './controls.js';
import { labelOf } from './describing.js';
import { emit, type WfError } from './events.js';
import type { Field } from './field.js';
import type { Flow, FlowObserver } from './flow.js';
import { focusInView, partOf } from './focus.js';
import type { Change } from './answer.js';
import { draw } from './member.js';
import type { Step } from './step.js';
import { isBeingParsed } from './tree.js';
import { faceOf } from './widgets/index.js';

/** The token whose going stale ASP.NET and Spring answer with that status and no more. */
const TOKEN_NAMES: Record<number, string> = { 400: '__RequestVerificationToken', 403: '_csrf' };
const EXPIRED: Complaint = { wording: 'expired' };

/** A message, and the field or else the step that it belongs to. */
export interface Problem {
  message: string;
  field?: Field | undefined;
  step?: Step | undefined;
}

/** Opens the steps around a field, in every workflow that it is in, and focuses it. */
export function focusField(field: Field): void {
  for (let { step } = field.holder; step; step = step.flow!.step)
    step.flow!.navigator.open(step, 'error');
  field.holder.flow?.drawOpenStep();
  const controls = field.controls.filter((control) => !isHidden(control));
  const control =
    field.culprit ?? controls.find((radio) => isRadio(radio) && isChecked(radio)) ?? controls[0];
  const { step } = field.holder;
  if (
    focusInView(control && faceOf(control), field.element) ||
    focusInView(partOf(field.element, 'retry')) ||
    !step
  )
    return;
  // A widget may have hidden the control that it stands for, or the page the whole field.
  if (field.host && field.message && !field.host.checkVisibility()) {
    step.messages = [step.say('labelled', { label: labelOf(field), message: field.message })];
    step.element.requestUpdate();
    step.element[draw]();
  }
  focusInView(partOf(step.element, 'errors') ?? partOf(step.element, 'heading'));
}

/** Puts a workflow's errors where they belong, and takes the user to the first. */
export class ErrorBoard implements FlowObserver {
  readonly #flow: Flow;
  /** Errors that were set before there was a step to show them on. */
  #early: Complaint[] | undefined;

  /** Our own wording that has been shown, to put it into another language if the page changes. */
  readonly #worded = new Map<string, MessageKey>();

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  list(): WfError[] {
    const flow = this.#flow;
    const entry = (step: Step | undefined, name: string | null, message: string): WfError => ({
      step: step?.name ?? '',
      name,
      message,
    });
    const ofFields = (step: Step | undefined): WfError[] =>
      flow.fields
        .filter((field) => field.message && flow.stepOf(field.holder) === step)
        .map((field) => entry(step, field.name, field.message));
    return [
      ...flow.path.flatMap((step) => [
        ...ofFields(step),
        ...step.messages.map((message) => entry(step, null, message)),
      ]),
      ...ofFields(undefined),
    ];
  }

  /** Words each complaint and finds its field. `source` is the field that was being checked. */
  place(complaints: Complaint[], source?: Field): Problem[] {
    const flow = this.#flow;
    if (!complaints.length) return [];
    const answers = new Map(flow.answers.map((answer) => [answer.name, answer]));
    const matchAny = nameMatcher(answers.keys());
    // A field that is off the path was never sent, so it mustn't make another's name ambiguous.
    const matchSent = nameMatcher(
      flow.answers.filter(({ holder }) => !holder.off).map(({ name }) => name),
    );
    const match = (name: string): string | undefined => matchAny(name) ?? matchSent(name);
    return complaints.map((complaint) => {
      const { message, wording, name, step } = this.#isStaleToken(complaint) ? EXPIRED : complaint;
      const answer = name ? answers.get(match(name)!) : undefined;
      const candidates = [...(answer?.seats ?? []), ...(answer?.owners ?? [])].map(
        ({ field }) => field,
      );
      const field = candidates.find((candidate) => candidate?.isAsked) ?? source;
      const general =
        field && wording === 'refused'
          ? field.host?.errorMessage || this.#word('invalid')
          : this.#word(wording ?? 'refused');
      const home = field
        ? flow.stepOf(field.holder)
        : answer?.isRepeat
          ? flow.stepOf(answer.holder)
          : flow.stepNamed(step);
      // A field outside every step may have nowhere to show a message.
      return {
        message: message ?? general,
        field: home || field?.host ? field : undefined,
        step: flow.path.includes(home!) ? home : undefined,
      };
    });
  }

  /** Shows problems. Those with no place of their own go on `fallback`. */
  show(
    problems: Problem[],
    kind: 'check' | 'server',
    fallback = this.#flow.navigator.current!,
  ): void {
    const byPlace = new Map<Field | Step, Set<string>>();
    for (const { message, field, step } of problems) {
      // It has been shown elsewhere, as an inner workflow's errors are.
      if (!message) continue;
      const place = field ?? step ?? fallback;
      byPlace.set(place, (byPlace.get(place) ?? new Set<string>()).add(message));
    }
    for (const [place, messages] of byPlace) {
      if ('messages' in place) place.messages = [...messages];
      else if (kind === 'server' || !place.errorOf('rule'))
        place.setError(kind, [...messages].join(' '));
    }
    this.#flow.redraw();
  }

  /** Shows why `step` can't be left, and opens the first step that the problems are in. */
  refuse(step: Step, problems: Problem[], reason: Reason): void {
    const { path } = this.#flow;
    const homes = problems.map((problem) => problem.step ?? step);
    const first = path.find((candidate) => homes.includes(candidate)) ?? step;
    this.show(problems, 'check', step);
    // The user stays here, so errors that are all in later steps have to be told here.
    if (first.index > step.index)
      step.messages = problems.map(({ field, message }) => this.labelled(field, message));
    this.#lead(first.index > step.index ? step : first, reason, problems);
  }

  /** Replaces the server's errors with those in `reply`. */
  setErrors(reply: unknown): void {
    const { element } = this.#flow;
    const unreadable: Complaint[] = [{ wording: 'retry' }];
    if (!(reply instanceof Response))
      return this.showFromServer(reporting(element, () => readReply(reply)) ?? unreadable);
    void this.read(reply).then((complaints) => this.showFromServer(complaints));
  }

  read(response: Response): Promise<Complaint[]> {
    return readResponse(response).catch((fault: unknown) => {
      console.error(fault, this.#flow.element);
      return [{ wording: 'retry' }];
    });
  }

  showFromServer(complaints: Complaint[]): void {
    const flow = this.#flow;
    flow.sheet?.look();
    const { current } = flow.navigator;
    // Their fields may have yet to be parsed.
    const isEarly = !current || (!flow.loaded && isBeingParsed(flow.element));
    this.#early = isEarly ? complaints : undefined;
    if (isEarly) return;
    this.clearFromServer();
    const problems = this.place(complaints);
    if (!problems.length) return;
    flow.notify('onSend', false);
    const first =
      flow.path.find((step) => problems.some((problem) => problem.step === step)) ?? current;
    this.show(problems, 'server', first);
    this.#lead(first, 'error', problems);
  }

  clearFromServer(): void {
    for (const field of this.#flow.fields) field.setError('server');
    for (const step of this.#flow.steps) this.clearStep(step);
  }

  clearStep(step: Step | undefined): void {
    if (!step?.messages.length) return;
    step.messages = [];
    this.#flow.redraw();
  }

  labelled(field: Field | undefined, message: string): string {
    return field ? this.#flow.say('labelled', { label: labelOf(field), message }) : message;
  }

  onScan(): void {
    this.onMove();
    if (!this.#worded.size) return;
    const reword = (message: string): string =>
      this.#worded.has(message) ? this.#word(this.#worded.get(message)!) : message;
    for (const step of this.#flow.steps) step.messages = step.messages.map(reword);
    for (const field of this.#flow.fields) {
      const message = field.errorOf('check');
      if (message) field.setError('check', reword(message));
    }
  }

  onMove(): void {
    const early = this.#early;
    // Showing them may cause a scan, which comes back here.
    this.#early = undefined;
    if (early) this.showFromServer(early);
  }

  /** A morph leaves an attribute alone that is as it was, so the same refusal would go unseen. */
  onSend(leaving: boolean): void {
    if (leaving) this.#flow.element.removeAttribute('errors');
  }

  onChange(changes: Change[]): void {
    for (const { holder, cause } of changes)
      if (cause === 'user') this.clearStep(this.#flow.stepOf(holder));
  }

  onReset(): void {
    for (const field of this.#flow.fields) field.clear();
    this.clearFromServer();
  }

  #isStaleToken({ bareStatus }: Complaint): boolean {
    const name = TOKEN_NAMES[bareStatus!];
    return !!name && document.getElementsByName(name).length > 0;
  }

  #word(key: MessageKey): string {
    const message = this.#flow.say(key);
    this.#worded.set(message, key);
    return message;
  }

  #lead(step: Step, reason: Reason, problems: Problem[]): void {
    const flow = this.#flow;
    if (flow.navigator.open(step, reason)) {
      flow.drawOpenStep();
      const faulty = new Set(problems.map((problem) => problem.field));
      const field = [...step.fields, ...flow.fields.filter(({ holder }) => !holder.step)].find(
        (candidate) => faulty.has(candidate),
      );
      const list = partOf(step.element, 'errors');
      if (list && flow.element.errorSummary) focusInView(list);
      else if (field) focusField(field);
      else list?.scrollIntoView({ block: 'nearest' });
    }
    emit(flow.element, 'wf-invalid', { step: step.name, errors: this.list() });
  }
}
