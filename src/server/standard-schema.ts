// A compiled form as a Standard Schema (standardschema.dev).
import { parseName } from '../core/names.js';
import type { Verdict } from './judging/verdict.js';

interface Issue {
  readonly message: string;
  /** The parts of the field's posted name. The form's own errors have none. */
  readonly path?: readonly (string | number)[];
}

type Result<Value> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

export interface StandardProperties<Value> {
  readonly version: 1;
  readonly vendor: string;
  /** `libraryOptions` are those of `validate`. */
  readonly validate: (
    input: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => Promise<Result<Value>>;
  /** Only for inferring types. */
  readonly types?: { readonly input: unknown; readonly output: Value } | undefined;
}

const pathOf = (name: string): (string | number)[] =>
  parseName(name).map((key) => (/^(0|[1-9]\d{0,14})$/.test(key) ? +key : key));

export const standardProperties = <Value>(
  validate: (input: unknown, options?: object) => Promise<Verdict<Value>>,
): StandardProperties<Value> => ({
  version: 1,
  vendor: 'workflow-elements',
  async validate(input, options) {
    const verdict = await validate(input, options?.libraryOptions);
    if (verdict.ok) return { value: verdict.value };
    const issues = Object.entries(verdict.errors).flatMap(([name, messages]) =>
      messages.map((message) => (name ? { message, path: pathOf(name) } : { message })),
    );
    return { issues };
  },
});
