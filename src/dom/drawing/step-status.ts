import type { Step } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { formatNumber } from '../../locales/wording.js';
import type { PageStep } from '../page/page-workflow.js';
import { tickIcon } from './icons.js';
import { create } from './nodes.js';

export const isBehind = (step: Step): boolean =>
  step.index < (step.workflow!.navigator.current?.index ?? 0);

/** The classes that `markerStyles` reads. */
export function statusClass(step: Step): string {
  if (step.isOpen) return 'open';
  if (step.isInvalid) return 'faulty';
  return step.isComplete || isBehind(step) ? 'behind' : 'ahead';
}

/** A closed step's state in words. */
export function statusText(step: Step): string {
  if (step.isOpen) return '';
  if (step.isInvalid) return say(step, 'hasErrors');
  if (step.skipped) return say(step, 'skipped');
  return step.isComplete ? say(step, 'completed') : '';
}

export const positionText = (step: Step): string =>
  say(step, 'stepOf', { n: step.index + 1, total: step.workflow!.path.length });

export const labelText = (step: Step): string =>
  (step as PageStep).label || say(step, 'step', { n: step.index + 1 });

const plain = (text: string): Node => create('span', {}, text);

/** What a step's marker holds. `numbered` draws its number. */
export function markerSign(step: Step, numbered = plain): Node {
  if (step.isComplete) return tickIcon();
  if (step.isInvalid && !step.isOpen) return plain('!');
  return step.skipped ? plain('–') : numbered(formatNumber(step.index + 1, step.lang));
}
