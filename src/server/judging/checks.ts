// The author's own code, which may take time: validators, and the lists of options.
import { isAsked, nest, readField } from '../../core/form/answers.js';
import { placeComplaints } from '../../core/form/placing-errors.js';
import type { Field, Problem } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { toOffers, type OptionData } from '../../core/questions/offers.js';
import type { Complaint } from '../../core/server-errors.js';
import { withTimeout } from '../../core/timeout.js';
import { validatorNames, type Validator } from '../../core/validators.js';
import { isBlank, isFunction, type Answers } from '../../core/values.js';
import { verdictOf, type FaultHandler } from '../../core/verdicts.js';
import type { OpenList } from '../model/building/building.js';
import type { Model } from '../model/model.js';
import { dropForgeries, type Forgeries } from './forgeries.js';

type Options = readonly OptionData[] | undefined;

/** The options of a choice whose HTML has none. `name` is the posted one, which tells its row. */
export type OptionList =
  | Options
  | ((
      answers: Answers,
      about: { name: string; signal: AbortSignal },
    ) => Options | Promise<Options>);

export interface AuthorsCode {
  validators: ReadonlyMap<string, Validator>;
  lists: ReadonlyMap<string, OptionList>;
  onError: FaultHandler;
}

const DEFAULT_TIMEOUT = 30_000;

/** Nobody cancels a request's checks, so only the workflow's `timeout` ends one. */
function run(
  { speaker }: Model,
  check: (signal: AbortSignal) => unknown,
  onError: FaultHandler,
): Promise<Complaint[]> {
  const timeout = speaker.data.timeout ?? DEFAULT_TIMEOUT;
  return withTimeout(timeout, new AbortController().signal, (signal) =>
    verdictOf(() => check(signal), signal, onError),
  );
}

async function restrict(
  open: OpenList,
  list: OptionList,
  answers: Answers,
  signal: AbortSignal,
): Promise<void> {
  try {
    const options = isFunction(list) ? await list(answers, { name: open.name, signal }) : list;
    if (!signal.aborted) open.restrictTo(toOffers(options ?? []));
  } catch (cause) {
    // Unlike a validator's, its message is not written for the user.
    throw new TypeError(`The options of "${open.localName}" could not be had.`, { cause });
  }
}

/** Has each choice that the author has a list for offer only that. */
export async function supplyOptions(
  model: Model,
  { lists, onError }: AuthorsCode,
  forgeries: Forgeries,
): Promise<void> {
  // One choice after another, so that a list never depends on an answer that is yet to be refused.
  for (const part of new Set(model.openLists.map((open) => open.part))) {
    const asked = model.openLists.filter((open) => {
      const isWanted = open.part === part && lists.has(open.localName);
      return isWanted && !isBlank(readField(open.field()));
    });
    if (!asked.length) continue;
    const answers = model.value;
    const ask = async (open: OpenList): Promise<void> => {
      const list = lists.get(open.localName);
      const faults = await run(model, (signal) => restrict(open, list, answers, signal), onError);
      if (!faults.length) return;
      open.restrictTo([]);
      forgeries.set(open.field(), say(open.field(), 'retry'));
    };
    await Promise.all(asked.map(ask));
    for (const name of model.names) name.fill();
    model.workOut();
    dropForgeries(model, forgeries);
  }
}

/** As in the page, the validators of a step run only once its other rules pass. */
export function fieldsToValidate(model: Model, broken: Map<Field, string>): Field[] {
  const failing = new Set([...broken.keys()].map(({ step }) => step));
  return model.fields.filter(
    (field) =>
      field.data.validator &&
      !failing.has(field.step) &&
      isAsked(field) &&
      !isBlank(readField(field)),
  );
}

export async function runValidators(
  model: Model,
  fields: Field[],
  { validators, onError }: AuthorsCode,
): Promise<Problem[]> {
  // As in the page, each sees the answers of its own workflow.
  const workflows = new Set(fields.map(({ workflow }) => workflow!));
  const values = new Map([...workflows].map((workflow) => [workflow, nest(workflow.answers)]));
  const ask = async (field: Field, name: string): Promise<Problem[]> => {
    const answers = values.get(field.workflow!)!;
    const validator = validators.get(name)!;
    const check = (signal: AbortSignal): unknown =>
      validator(readField(field), answers, { signal });
    const complaints = await run(model, check, onError);
    const problems = placeComplaints(field.workflow!, complaints, (key) => say(field, key), field);
    return problems.map((problem) => ({ ...problem, field: problem.field ?? field }));
  };
  const asked = fields.flatMap((field) =>
    validatorNames(field.data.validator as string).map((name) => ask(field, name)),
  );
  return (await Promise.all(asked)).flat();
}
