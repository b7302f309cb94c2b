// Has the page's user fill in random forms.
import { formWith, randomForms } from './forms/forms.js';
import { Random } from './random.js';

/** A refused form is mended and judged again, up to this many times in all. */
const ROUNDS = 3;

/**
 * Gives `{ form, outcome, request, byHand }` for each round of each form. One form in `byHandIn` is
 * filled with real keys and clicks, and some rounds are really posted.
 */
export async function collectTrials(formPage, { seed, runs, byHandIn, kinds }) {
  const trials = [];
  function* forms() {
    yield* randomForms(seed, runs);
    // Chance may have kept some of the wanted `kinds` off the path each time.
    const met = new Set(trials.flatMap(({ outcome }) => outcome.happenings));
    const unmet = kinds.filter((kind) => !met.has(kind));
    if (unmet.length) yield formWith(unmet, seed, runs);
  }

  for (const form of forms()) {
    const byHand = form.run % byHandIn === 0;
    let plan = { wrongIn: new Random(`${seed} ${form.run} plan`).pick([8, 4, 3, 2]) };
    try {
      await formPage.start(form);
      for (let round = 1; plan; round++) {
        const outcome = await formPage.fill(plan, byHand);
        const faulty = outcome.errors.map(([name]) => name);
        const isStuck = `${faulty}` === `${plan.faulty}`;
        plan = !outcome.ok && round < ROUNDS && !isStuck && { faulty };
        const isSent = form.run % (plan ? 4 : 2) === 0;
        const request = isSent ? await formPage.send(outcome.ok) : undefined;
        trials.push({ form, outcome, request, byHand });
      }
      if (formPage.errors.length) throw new Error(`The console has: ${formPage.errors.join('\n')}`);
    } catch (error) {
      throw new Error(`SEED=${seed}, form ${form.run}:\n${form.html}\n${error}`, { cause: error });
    }
  }
  return trials;
}
