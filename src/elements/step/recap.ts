import { isUnanswered, readField } from '../../core/form/answers.js';
import type { Field } from '../../core/form/tree.js';
import { answerText, isQuestion, isSecret } from '../../dom/controls/answer-text.js';
import { labelOf } from '../../dom/controls/labels.js';
import { create } from '../../dom/drawing/nodes.js';
import { isBehind, statusText } from '../../dom/drawing/step-status.js';
import type { PageStep } from '../../dom/page/page-workflow.js';

/** A ticked box is recapped by its label, since "Yes" alone says nothing. */
function recapOf(field: Field): string {
  const value = readField(field);
  if (isUnanswered(field, value) || isSecret(field) || !isQuestion(field)) return '';
  return value === true ? labelOf(field) : answerText(field);
}

function itemsOf(step: PageStep): string[] {
  if (step.isInvalid || step.skipped) return [statusText(step)];
  if (!step.isComplete && !isBehind(step)) return [];
  return (step.recapItems ??= step.fields.map(recapOf).filter(Boolean));
}

/** A closed accordion step's answers in one line, or why it has none. */
export function createRecap(step: PageStep): HTMLElement | undefined {
  // Each answer keeps its own direction, or a phone number would read backwards in Arabic.
  const line = itemsOf(step).flatMap(
    (item, index) => [index && ' · ', create('bdi', {}, item)] as const,
  );
  return line.length
    ? create('p', { part: 'recap', class: 'note' }, ...(line as (Node | string)[]))
    : undefined;
}
