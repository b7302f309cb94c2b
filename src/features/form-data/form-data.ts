import { isCheckable, isFile, isSelect } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Control } from '../../core/form/tree.js';
import { fingerprint, toList, toText } from '../../core/values.js';
import { extrasOf } from '../../dom/controls/extra-inputs.js';
import { adapt, isControl, isCustom, nameOf } from '../../dom/controls/page-control.js';
import { features } from '../../dom/page/features.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';
import { formMember } from '../../dom/sending/form-settings.js';

type Value = FormDataEntryValue;

/** What the browser would post for a control. */
function valuesOf(control: Control): Value[] {
  const element = elementOf(control);
  const { value, files } = element;
  if (element.matches(':disabled')) return [];
  if (isCheckable(control))
    return control.checked ? [isCustom(element) ? value || 'on' : value] : [];
  if (isSelect(control)) return control.chosenOptions.map((option) => option.value);
  if (isFile(control) && files) return files.length ? [...files] : [new File([], '')];
  return toList<unknown>(value).map((item) => (item instanceof File ? item : toText(item)));
}

/** Equal for equal values, whichever way their lines end. */
const gist = (value: Value): string =>
  value instanceof File ? value.name : value.replace(/[\r\n]/g, '');

/** Swaps one control's values for others, and leaves the rest, also of its name, in their places. */
function replace(data: FormData, name: string, before: Value[], after: Value[]): void {
  const entries = [...data];
  let place = entries.length;
  for (const value of before) {
    const index = entries.findIndex(([key, other]) => key === name && gist(other) === gist(value));
    if (index >= 0) entries.splice((place = index), 1);
  }
  entries.splice(place, 0, ...after.map((value): [string, Value] => [name, value]));
  for (const key of new Set(data.keys())) data.delete(key);
  for (const [key, value] of entries) data.append(key, value);
}

/** The hidden inputs that the kit posts beside a workflow's answers. */
function extrasIn(workflow: PageWorkflow): HTMLInputElement[] {
  const extras: HTMLInputElement[] = [];
  workflow.forEach(({ data }) => data instanceof Element && extras.push(...extrasOf(data)));
  return extras.filter((input) => !input.matches(':disabled'));
}

function byName(inputs: HTMLInputElement[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const { name, value } of inputs)
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  return values;
}

/** Adds what the browser can't see, and corrects what a silent change has made stale. */
export function completeFormData(workflow: PageWorkflow, data: FormData): void {
  const elements = new Set<Element>(formMember(workflow.formElement!, 'elements'));
  if (features.components?.isReadingForm()) return;
  const named = [...elements].filter(isControl).filter(nameOf).map(adapt);
  const posted = new Map(named.map((control) => [control, valuesOf(control)]));
  const extrasPosted = byName(extrasIn(workflow).filter((input) => elements.has(input)));
  formOf(workflow)!.look();
  for (const [control, before] of posted) {
    const after = valuesOf(control);
    if (fingerprint(before.map(gist)) !== fingerprint(after.map(gist)))
      replace(data, nameOf(control.data), before, after);
  }
  const extras = byName(extrasIn(workflow));
  for (const name of new Set([...extrasPosted.keys(), ...extras.keys()])) {
    const [before = [], after = []] = [extrasPosted.get(name), extras.get(name)];
    if (fingerprint(before) !== fingerprint(after)) replace(data, name, before, after);
  }

  for (const { controls, name } of workflow.answers) {
    // Another kit's control may post itself by a `formdata` listener of its own.
    const isUnseen = (control: Control): boolean =>
      !elements.has(elementOf(control)) && !(isCustom(elementOf(control)) && data.has(name));
    for (const control of activeControls(controls).filter(isUnseen))
      for (const value of valuesOf(control)) data.append(control.name, value);
  }
}
