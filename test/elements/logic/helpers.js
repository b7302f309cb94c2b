import { mountSteps } from '../branching/helpers.js';

export * from '../branching/helpers.js';

export const number = (name, label, attributes = '') =>
  `<wf-input type="number" name="${name}" label="${label}" ${attributes}></wf-input>`;

export const text = (name, label, attributes = '') =>
  `<wf-input name="${name}" label="${label}" ${attributes}></wf-input>`;

export const box = (name, label, attributes = '') =>
  text(name, label, `type="checkbox" ${attributes}`);

export const repeat = (name, attributes, fields) =>
  `<wf-repeat name="${name}" ${attributes}><template>${fields}</template></wf-repeat>`;

/** Mounts fields in the step `first`, which a summary follows. */
export const mountWithSummary = (fields, attributes) =>
  mountSteps(
    `<wf-step name="first" label="First">${fields}</wf-step>
     <wf-step name="last" label="Last"><wf-summary></wf-summary></wf-step>`,
    attributes,
  );

/** Each row of the summary, as "question: answer". */
export const summaryOf = (form) =>
  [...form.find('wf-summary').shadowRoot.querySelectorAll('[part=row]')].map((row) =>
    ['question', 'answer']
      .map((part) => row.querySelector(`[part=${part}]`).textContent.trim())
      .join(': '),
  );

/** Sets answers as a script would, and waits until they are drawn. */
export async function give(form, answers) {
  form.workflow.value = answers;
  await form.idle();
}
