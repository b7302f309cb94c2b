// Judges what the server makes of tampered posts.
import { report, validate, valueDifferences } from './comparing.js';
import { toFormData, toJson } from './posts.js';
import { Random } from './random.js';
import { tamperings } from './tampering.js';

/** Values to load for each post of the page's, which is slow. For more, set LOADS. */
const MOST_LOADS = Number(process.env.LOADS ?? 1);

async function refusalOf(formPage, { form }, value) {
  const loaded = await formPage.load(form, value);
  if (loaded.ok) return valueDifferences(loaded.value, value);
  return [`The page refuses ${toJson(value)}:`, toJson(loaded.errors)];
}

/** Gives the `reports` of faults, the way of each post `tried`, and how many values were `loaded`. */
export async function tamperWith(trials, formPage) {
  const found = { reports: [], tried: [], loaded: 0 };
  for (const [index, trial] of trials.entries()) {
    const { form, outcome } = trial;
    const random = new Random(`${form.seed} ${index} tampering`);
    const known = new Set(outcome.ok ? [toJson(outcome.value)] : []);
    const most = found.loaded + MOST_LOADS;

    async function faultsOf({ entries, expected }) {
      const { ok, value } = await validate(trial, toFormData(entries));
      if (!ok) return [];
      if (expected === 'refusal') return [`The server accepts it: ${toJson(value)}`];
      const changes = valueDifferences(outcome.value, value);
      if (expected === 'no change') return changes;
      if ((outcome.ok && !changes.length) || known.has(toJson(value)) || found.loaded === most)
        return [];
      known.add(toJson(value));
      found.loaded++;
      return refusalOf(formPage, trial, value);
    }

    for (const tampering of random.shuffled(tamperings(outcome, random))) {
      const { way, entries } = tampering;
      const lines = await faultsOf(tampering).catch((error) => [error.stack]);
      found.tried.push(way);
      if (lines.length) found.reports.push(report(trial, `tampered with: ${way}`, entries, lines));
    }
  }
  return found;
}
