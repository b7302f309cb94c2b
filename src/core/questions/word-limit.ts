import { readField } from '../form/answers.js';
import type { Field } from '../form/tree.js';
import { say } from '../form/wording.js';
import { toText } from '../values.js';
import { countWords } from '../word-count.js';

function brokenWordLimit(field: Field): string | undefined {
  const { maxWords = 0, readOnly } = field.data;
  // Nobody could shorten a read-only answer.
  const isExempt = readOnly || field.controls.every(({ data }) => data.willValidate === false);
  const isOver = maxWords > 0 && !isExempt && countWords(toText(readField(field))) > maxWords;
  return isOver ? say(field, 'maxWords', { n: maxWords }) : undefined;
}

/** Makes `max-words` a rule of a `<wf-input>`'s field. */
export function limitWords(field: Field): Field {
  field.ownRule = () => brokenWordLimit(field);
  return field;
}
