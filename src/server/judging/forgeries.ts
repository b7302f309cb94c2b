// Takes out of a request what no page could have sent.
import { isUnanswered } from '../../core/form/answers.js';
import { askForAnswer } from '../../core/form/constraints.js';
import { isPicked } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { Choice } from '../../core/questions/choice.js';
import { Ranking } from '../../core/questions/ranking.js';
import { Rating } from '../../core/questions/rating.js';
import type { Model } from '../model/model.js';
import type { PostedName } from '../model/controls/posted-name.js';

/** What is wrong with each field that has been sent such a thing. */
export type Forgeries = Map<Field, string>;

function findForgery(name: PostedName): [Field, string] | undefined {
  const culprit = name.findForged();
  if (culprit) {
    const { field, type } = culprit;
    if (field instanceof Choice || field instanceof Rating)
      return [field, say(field, 'requiredChoice')];
    const isWorded = isPicked(culprit) && type !== 'checkbox';
    return [field, isWorded ? askForAnswer(culprit, field) : say(field, 'invalid')];
  }
  // These two hold any text, and have a rule for what they don't offer.
  if (!name.controls.some(({ field }) => field instanceof Rating || field instanceof Ranking))
    return undefined;
  const field = activeControls(name.controls)[0]?.field;
  const isOffering = field instanceof Rating || field instanceof Ranking;
  const message = isOffering && !isUnanswered(field) && field.ownRule();
  return message ? [field, message] : undefined;
}

/** Leaves those fields blank, so that neither a condition nor `value` sees what they were sent. */
export function dropForgeries(model: Model, forgeries: Forgeries): void {
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const name of model.unsureNames) {
      const [field, message] = findForgery(name) ?? [];
      if (!field || !(name.values.length || name.isListed || name.isMisshapen)) continue;
      if (!forgeries.has(field)) forgeries.set(field, field.data.errorMessage || message!);
      name.empty();
      isChanged = true;
    }
    // That may take another field's option off the path.
    if (isChanged) model.workOut();
  }
}
