// A user who goes through a form, and answers some of it wrongly.
import { GESTURES } from './gestures.js';
import { eachStep, innerWorkflows, isSkipped, outerWorkflow } from './steps.js';

export class Filling {
  /** The kinds of field that have been met on the path, and what else has happened. */
  happenings = new Set();

  #answers;
  #random;
  #answered = new Set();
  #isWrong;

  constructor(answers, random) {
    this.#answers = answers;
    this.#random = random;
  }

  /** The first time, one answer in `wrongIn` is meant to be wrong. Later, `faulty` names are mended. */
  async *gestures({ wrongIn, faulty = [] }) {
    this.#isWrong = () => wrongIn && this.#random.oneIn(wrongIn);
    const isFaulty = (element) => faulty.includes(element.name);
    for (const field of this.#answered) {
      const own = [field, ...field.querySelectorAll('[name]')].filter(
        (it) => it.closest('[data-answers]') === field,
      );
      // Any answer may be what has led to a dead end.
      if (faulty.includes('') || own.some(isFaulty)) this.#answered.delete(field);
    }
    const workflow = outerWorkflow();
    yield* this.#workflow(workflow);
    yield* this.#fields(workflow, null);
  }

  async *#workflow(workflow) {
    for await (const step of eachStep(workflow, (it) => !isSkipped(it))) {
      yield* this.#fields(step, step);
      for (const inner of innerWorkflows(step)) yield* this.#workflow(inner);
      if (!step.optional || !this.#random.oneIn(3) || step === workflow.path.at(-1)) continue;
      await workflow.skip();
      if (isSkipped(step)) this.happenings.add('skipped step');
    }
  }

  *#fields(holder, step) {
    const isDue = (field) =>
      !this.#answered.has(field) &&
      field.closest('wf-step') === step &&
      (field.matches('[type=hidden], wf-output') ? field.parentNode : field).checkVisibility();
    for (let field; (field = [...holder.querySelectorAll('[data-answers]')].find(isDue));) {
      this.#answered.add(field);
      const answers = this.#answers[field.dataset.answers];
      const { kind, how, right, wrong, startsWrong } = answers;
      answers.startsWrong = false;
      this.happenings.add(kind);
      const pick = (mustBeRight) =>
        this.#random.pick(startsWrong || (this.#isWrong() && !mustBeRight) ? wrong : right);
      for (const gesture of GESTURES[how](field, pick, this.#random)) {
        if (gesture.happening) this.happenings.add(gesture.happening);
        yield gesture;
      }
    }
  }
}
