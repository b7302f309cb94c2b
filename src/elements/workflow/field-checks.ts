import { ACCEPT_JSON, readBody } from '../../core/replies.js';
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
import { report } from '../../dom/console.js';
import type { Field, FieldElement, Validator } from '../../dom/field.js';
import { pending } from '../../dom/member.js';
import { validators } from '../../dom/validators.js';

async function askRemote(
  address: string,
  name: string,
  value: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  const url = new URL(address, document.baseURI);
  for (const item of toList(value))
    url.searchParams.append(name, item instanceof File ? item.name : toText(item));
  const response = await fetch(url, { headers: ACCEPT_JSON, cache: 'no-store', signal });
  if (!response.ok) return response;
  const verdict: unknown = JSON.parse(await readBody(response));
  // Only a clear yes passes. Servers written for jQuery Validation quote theirs.
  if (verdict === true || verdict === 'true') return true;
  if (isObject(verdict)) throw verdict as unknown;
  return isText(verdict) && verdict !== 'false' && (verdict || false);
}

function validatorsOf(host: FieldElement): Validator[] {
  const { validator } = host;
  return toList<string | Validator>(
    isText(validator) ? validator.split(/[\s,]+/).filter(Boolean) : validator,
  ).map((entry) => {
    const found = typeof entry === 'function' ? entry : validators.get(entry);
    if (!found)
      report(
        host,
        `has the unknown validator "${toText(entry)}". Define it with Wf.defineValidator(name, fn).`,
      );
    return found ?? ((): boolean => false);
  });
}

/** A field's checks that may take time. */
export function checksOf(field: Field, answers: Answers, signal: AbortSignal): Check[] {
  const { host } = field;
  if (!host) return [];
  const checks: Check[] = [];
  if (host[pending]) checks.push(() => host[pending]);
  const custom = validatorsOf(host);
  if (!(custom.length || host.remote) || isBlank(field.value)) return checks;

  const askers = custom.map(
    (validator) => (value: unknown) => validator(value, answers, { signal }),
  );
  if (host.remote) askers.push((value) => askRemote(host.remote, field.name, value, signal));
  for (const ask of askers) {
    checks.push(async () => {
      const { value } = field;
      const verdict = await ask(value);
      // A script or autofill has changed it meanwhile, and the verdict is for the old value.
      const isStale =
        !signal.aborted && !isBlank(field.value) && fingerprint(field.value) !== fingerprint(value);
      return isStale ? ask(field.value) : verdict;
    });
  }
  return checks;
}
