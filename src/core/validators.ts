import type { Answers } from './values.js';

/** Fails by throwing or rejecting, or by giving `false` or a message. */
export type Validator = (
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the author knows the field's type
  value: any,
  answers: Answers,
  options: { signal: AbortSignal },
) => unknown;

/** The names in a `validator` attribute. */
export const validatorNames = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
