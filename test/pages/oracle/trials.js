// Has the page's user fill in random forms.
import { randomForms } from './forms/forms.js';
import { Random } from './random.js';

/** A refused form is mended and judged again, up to this many times in all. */
const ROUNDS = 3;

/**
 * Gives `{ form, outcome, request, byHand }` for each round of each form. One form in `byHandIn` is
 * filled with real keys and clicks, and the last round of every other one is really posted.
 */
export async function collectTrials(formPage, { seed, runs, byHandIn }) {
  const trials = [];
  for (const form of randomForms(seed, runs)) {
    const byHand = form.run % byHandIn === 0;
    let plan = { wrongIn: new Random(`${seed} ${form.run} plan`).pick([8, 4, 3, 2]) };
    try {
      await formPage.start(form);
      for (let round = 1; plan; round++) {
        const outcome = await formPage.fill(plan, byHand);
        const faulty = outcome.errors.map(([name]) => name);
        const isStuck = `${faulty}` === `${plan.faulty}`;
        plan = !outcome.ok && round < ROUNDS && !isStuck && { faulty };
        const request = !plan && form.run % 2 === 0 ? await formPage.send(outcome.ok) : undefined;
        trials.push({ form, outcome, request, byHand });
      }
      if (formPage.errors.length) throw new Error(`The console has: ${formPage.errors.join('\n')}`);
    } catch (error) {
      throw new Error(`SEED=${seed}, form ${form.run}:\n${form.html}\n${error}`, { cause: error });
    }
  }
  return trials;
}
