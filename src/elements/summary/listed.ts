// What a summary lists.
import { Field, type FormNode, type Step } from '../../core/form/tree.js';
import type { Repeat } from '../../core/questions/repeat.js';
import { isQuestion } from '../../dom/controls/answer-text.js';
import { fieldElement } from '../../dom/controls/page-control.js';
import { elementOf } from '../../dom/page/element-private-side.js';

export const isLabelledOutput = (node: FormNode): boolean =>
  !!node.isCalculated && !!node.data.label && !node.off;

/** A repeat with no rows has no fields, but the user may want to add some. */
const isEmptyRepeat = (node: FormNode): boolean =>
  !!node.answer?.isRepeat && !node.off && !node.children.length && (node as Repeat).most > 0;

/** A step's questions and outputs, in the page's order. */
export function questionsOf(step: Step): FormNode[] {
  const questions: FormNode[] = step.fields.filter(isQuestion);
  let position = 0;
  step.forEach((node) => {
    if (!isEmptyRepeat(node) && !isLabelledOutput(node)) return;
    const follows = (other: FormNode): number =>
      elementOf(node).compareDocumentPosition(
        other instanceof Field ? fieldElement(other) : elementOf(other),
      ) & Node.DOCUMENT_POSITION_FOLLOWING;
    while (position < questions.length && !follows(questions[position]!)) position++;
    questions.splice(position++, 0, node);
  });
  return questions;
}
