import { readField } from '../../core/form/answers.js';
import { isChecked } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { ACCEPT_JSON, readBody } from '../../core/replies.js';
import { validatorNames, type Validator } from '../../core/validators.js';
import {
  fingerprint,
  isBlank,
  isObject,
  isText,
  toList,
  toText,
  type Answers,
} from '../../core/values.js';
import type { Check } from '../../core/verdicts.js';
import { report } from '../../dom/page/console.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { validators } from '../../dom/workflow/validators.js';

async function askRemote(
  address: string,
  field: Field,
  value: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  const url = new URL(address, document.baseURI);
  if (field.readWhole)
    for (const { name, data } of activeControls(field.controls).filter(isChecked))
      url.searchParams.append(name, data.value!);
  else
    for (const item of toList(value))
      url.searchParams.append(field.name, item instanceof File ? item.name : toText(item));
  const response = await fetch(url, { headers: ACCEPT_JSON, cache: 'no-store', signal });
  if (!response.ok) return response;
  const verdict: unknown = JSON.parse(await readBody(response));
  // Only a clear yes passes. Servers written for jQuery Validation quote theirs.
  if (verdict === true || verdict === 'true') return true;
  if (isObject(verdict)) throw verdict as unknown;
  return isText(verdict) && verdict !== 'false' && (verdict || false);
}

function validatorsOf(field: Field): Validator[] {
  const validator = field.data.validator as Validator | string | undefined;
  return toList<string | Validator>(isText(validator) ? validatorNames(validator) : validator).map(
    (entry) => {
      const found = typeof entry === 'function' ? entry : validators.get(entry);
      if (!found)
        report(
          elementOf(field),
          `has the unknown validator "${toText(entry)}". Define it with Wf.defineValidator(name, fn).`,
        );
      return found ?? ((): boolean => false);
    },
  );
}

/** A field's checks that may take time. */
export function checksOf(field: Field, answers: Answers, signal: AbortSignal): Check[] {
  const { remote } = field.data;
  const checks: Check[] = [];
  if (field.pending?.()) checks.push(() => field.pending!());
  const custom = validatorsOf(field);
  if (!(custom.length || remote) || isBlank(readField(field))) return checks;

  const askers = custom.map(
    (validator) => (value: unknown) => validator(value, answers, { signal }),
  );
  if (remote) askers.push((value) => askRemote(remote, field, value, signal));
  for (const ask of askers) {
    checks.push(async () => {
      const value = readField(field);
      const verdict = await ask(value);
      // A script or autofill has changed it meanwhile, and the verdict is for the old value.
      const now = readField(field);
      const isStale = !signal.aborted && !isBlank(now) && fingerprint(now) !== fingerprint(value);
      return isStale ? ask(now) : verdict;
    });
  }
  return checks;
}
