import { mountInForm, part } from '../workflow/helpers.js';

export const option = (label, attributes = '') =>
  `<wf-option value="${label[0].toLowerCase()}" ${attributes}>${label}</wf-option>`;

export const OPTIONS = ['Apple', 'Bread', 'Cheese', 'Dates'].map((it) => option(it)).join('');

export const ranking = (attributes = '', options = OPTIONS) =>
  `<wf-ranking name="food" label="Food" ${attributes}>${options}</wf-ranking>`;

export const itemsOf = (field) => [...field.shadowRoot.querySelectorAll('[part~=item]')];

/** Orders are written as the options' first letters. */
export async function mountRanking(content = ranking(), attributes = '') {
  const form = await mountInForm(content, attributes);
  const field = form.root.querySelector('wf-ranking');
  return Object.assign(form, {
    field,
    /** What the field, the workflow and the form each take for the answer, if they agree. */
    order() {
      const posted = new FormData(form.root).getAll('food[]');
      const orders = [posted, field.value, form.workflow.value.food].map((it) => it.join(''));
      return [...new Set(orders)].join(' or ');
    },
    shown: () => itemsOf(field).map(({ textContent }) => textContent),
    item: (label) => itemsOf(field).find(({ textContent }) => textContent.includes(label)),
    announced: () =>
      form.workflow.shadowRoot.querySelector('.unseen[role=status]').textContent.trim(),
    part: (name) => part(field, name),
  });
}
