import { activeControls } from '../../core/form/path.js';
import type { Control } from '../../core/form/tree.js';
import { isOwn, LOCAL_NAME } from '../../dom/controls/added-nodes.js';
import { postAlso, type Entry } from '../../dom/controls/extra-inputs.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formAround } from '../../dom/page/form-around.js';
import type { PageForm } from '../../dom/page/page-form.js';

/** The page's own numbers are named by ASP.NET's tag helper, unless a repeat has renamed them. */
function isOurNumber(control: Control): boolean {
  const element = elementOf(control);
  const { type } = (isOwn(element) ? control.field.data : element) as { type?: string };
  const isOurs = isOwn(element) || element.hasAttribute(LOCAL_NAME);
  return isOurs && !!control.name && (type === 'number' || type === 'range');
}

/**
 * A number is posted as `12.5` in every language. ASP.NET Core reads that in the request's culture,
 * in German as 125, unless an `__Invariant` entry names the field.
 */
export function nameInvariantNumbers(form: PageForm): void {
  const top = elementOf(form.top);
  if (!formAround(top).querySelector('[name=__RequestVerificationToken]')) return;
  const numbers = [...form.contents.controls].filter(isOurNumber);
  const outputs = [...form.contents.answers.values()].filter(({ nodes }) => nodes[0]?.isCalculated);
  const entries = (): Entry[] =>
    [
      ...activeControls(numbers),
      ...outputs.filter(({ lastSeen }) => typeof lastSeen?.value === 'number'),
    ].map(({ name }) => ['__Invariant', name]);
  form.followers.push(() => form.quietly(() => postAlso(top, 'numbers', entries())));
}
