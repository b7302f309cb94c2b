import type { MessageKey } from '../../locales/registry.js';
import { nameMatcher } from '../field-matching.js';
import type { Complaint } from '../server-errors.js';
import { isAsked } from './answers.js';
import type { Field, Problem, Workflow } from './tree.js';

/**
 * Finds the field or the step that each complaint of a server or a check is about. `word` gives
 * the kit's own messages, and `source` is the field that was being checked.
 */
export function placeComplaints(
  workflow: Workflow,
  complaints: Complaint[],
  word: (key: MessageKey) => string,
  source?: Field,
): Problem[] {
  if (!complaints.length) return [];
  // A check of one field seldom names another, and every row of a long repeat may have one.
  const named = complaints.some(({ name }) => name) ? workflow.answers : [];
  const answers = new Map(named.map((answer) => [answer.name, answer]));
  const matchAny = nameMatcher(answers.keys());
  // A field that is off the path was never sent, so it mustn't make another's name ambiguous.
  const matchSent = nameMatcher(named.filter(({ node }) => !node.off).map(({ name }) => name));

  return complaints.map(({ message, wording, name, step }): Problem => {
    const answer = name ? answers.get((matchAny(name) ?? matchSent(name))!) : undefined;
    const candidates = [...(answer?.controls ?? []), ...(answer?.nodes ?? [])];
    const field = candidates.find((it) => it.field && isAsked(it.field))?.field ?? source;
    const general =
      field && wording === 'refused'
        ? field.data.errorMessage || word('invalid')
        : word(wording ?? 'refused');
    const node = field ?? (answer?.isRepeat ? answer.node : undefined);
    const home = node ? workflow.stepAround(node) : workflow.stepNamed(step);
    return {
      message: field?.wordComplaint?.(answer, message ?? general) ?? message ?? general,
      // A bare control outside every step has nowhere to show a message.
      field: home || !field?.isBare ? field : undefined,
      step: workflow.path.includes(home!) ? home : undefined,
    };
  });
}
