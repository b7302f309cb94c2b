import { html, type TemplateResult } from 'lit';
import type { Step } from '../../dom/step.js';
import { formatNumber } from '../../locales/wording.js';
import { tickIcon } from './icons.js';

export const isBehind = (step: Step): boolean =>
  step.index < (step.flow!.navigator.current?.index ?? 0);

/** The classes that `markerStyles` reads. */
export const statusClass = (step: Step): string =>
  step.isOpen
    ? 'open'
    : step.isInvalid
      ? 'faulty'
      : step.isComplete || isBehind(step)
        ? 'behind'
        : 'ahead';

/** A closed step's state in words. */
export function statusText(step: Step): string {
  if (step.isOpen) return '';
  return step.isInvalid
    ? step.say('hasErrors')
    : step.skipped
      ? step.say('skipped')
      : step.isComplete
        ? step.say('completed')
        : '';
}

export const positionText = (step: Step): string =>
  step.say('stepOf', { n: step.index + 1, total: step.flow!.path.length });

export const labelText = (step: Step): string =>
  step.label || step.say('step', { n: step.index + 1 });

/** `custom` wraps the number, so that the author's icon can stand in for it. */
export function renderMarker(
  step: Step,
  custom = (number: string): unknown => number,
): TemplateResult {
  const isFaulty = step.isInvalid && !step.isOpen;
  const sign = isFaulty
    ? '!'
    : step.skipped
      ? '–'
      : custom(formatNumber(step.index + 1, step.lang));
  return html`<span part="marker" aria-hidden="true"
    >${step.isComplete ? tickIcon : html`<span>${sign}</span>`}</span
  >`;
}
