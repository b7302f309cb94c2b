import '../../../src/index.js';
import { mount } from '../../support/element.js';

/** Mounts fields in a first step, with a summary in the second. `field` is the first of them. */
export async function mountFields(fields, attributes = '') {
  const form = await mount(`<form><wf-workflow ${attributes}>
    <wf-step name="one" label="One">${fields}</wf-step>
    <wf-step name="two" label="Two"><wf-summary></wf-summary></wf-step>
  </wf-workflow></form>`);
  return Object.assign(form, { field: form.workflow.querySelector('wf-step > *') });
}

/** A control's accessible description, which hidden nodes count towards. */
export const descriptionOf = (control) =>
  control
    .getAttribute('aria-describedby')
    ?.split(' ')
    .map((id) => document.getElementById(id).textContent)
    .join(' ') ?? control.getAttribute('aria-description');

export const partOf = (field, name) => field.shadowRoot.querySelector(`[part~=${name}]`);

export const announced = ({ workflow }) =>
  [...workflow.shadowRoot.querySelectorAll('.unseen')]
    .map((it) => it.textContent)
    .join('')
    .trim();
