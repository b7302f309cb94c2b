import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compile, MarkupError, type FormErrors } from 'workflow-elements/server';

interface Signup {
  plan: 'solo' | 'team';
  seats?: number;
}

const form = compile<Signup>('<wf-workflow></wf-workflow>', {
  validators: { free: async (answer) => answer !== 'admin' || 'Taken.' },
  options: { city: ({ country }) => (country === 'FR' ? ['Paris'] : []) },
});

const verdict = await form.validate(new FormData(), { lang: 'de', today: new Date() });
export const errors: FormErrors = verdict.errors;
export const seats: number | undefined = verdict.ok ? verdict.value.seats : undefined;
export const names: string[] = form.unchecked.map(({ name }) => name);
export const isMarkupError = (fault: unknown): boolean => fault instanceof MarkupError;

export const schema: StandardSchemaV1<unknown, Signup> = form;
export const inferred: StandardSchemaV1.InferOutput<typeof form> = { plan: 'team' };

// @ts-expect-error The form has no such plan.
export const wrong: StandardSchemaV1.InferOutput<typeof form> = { plan: 'free' };
// @ts-expect-error The value has its type only once `ok` is known.
export const early: Signup = verdict.value;
// @ts-expect-error The HTML has to be text.
compile(new Uint8Array());
