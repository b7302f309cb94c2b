// The stages that judge a filled model.
import { say } from '../../core/form/wording.js';
import type { Model } from '../model/model.js';
import { fieldsToValidate, runValidators, supplyOptions, type AuthorsCode } from './checks.js';
import { dropForgeries, type Forgeries } from './forgeries.js';
import { brokenRowCount, findBrokenRules, trimIfThatMends } from './rules.js';
import { addError, type FormErrors, type Verdict } from './verdict.js';

export async function judge(model: Model, code: AuthorsCode): Promise<Verdict> {
  const forgeries: Forgeries = new Map();
  dropForgeries(model, forgeries);
  if (model.openLists.length && code.lists.size) await supplyOptions(model, code, forgeries);

  let broken = findBrokenRules(model);
  if (broken.size && trimIfThatMends(model, broken)) {
    model.workOut();
    dropForgeries(model, forgeries);
    broken = findBrokenRules(model);
  }
  for (const [field, message] of forgeries) broken.set(field, message);

  const errors: FormErrors = {};
  for (const [field, message] of broken) addError(errors, field.name, message);
  for (const repeat of model.repeats) {
    const message = brokenRowCount(repeat);
    if (message) addError(errors, repeat.node.data.name!, message);
  }

  const fields = code.validators.size ? fieldsToValidate(model, broken) : [];
  const problems = fields.length ? await runValidators(model, fields, code) : [];
  for (const { field, message } of problems) addError(errors, field!.name, message);

  const { deadEnd } = model;
  if (deadEnd) addError(errors, '', say(deadEnd.workflow!, 'deadEnd'));
  return { ok: !Object.keys(errors).length, value: model.value, errors };
}
