import { mountFields } from '../branching/helpers.js';

export const COUNTRIES = `<wf-option value="fr">France</wf-option><wf-option value="de">Germany</wf-option>
  <wf-option value="ne">Niger</wf-option><wf-option value="ng">Nigeria</wf-option>`;

export const search = (attributes = '', content = COUNTRIES) =>
  `<wf-choice name="land" label="Land" appearance="search" ${attributes}>${content}</wf-choice>`;

/** Mounts fields, and puts the focus in the search among them. */
export async function mountSearch(fields = search(), attributes = '') {
  const form = await mountFields(fields, attributes);
  const choice = form.find('[appearance=search]');
  const box = choice.querySelector('[role=combobox]');
  const rows = () => [...choice.querySelectorAll('[role=option]')];
  const part = (name) => choice.shadowRoot.querySelector(`[part=${name}]`);
  choice.focus();
  return Object.assign(form, {
    choice,
    box,
    rows,
    part,
    listed: () => rows().map((row) => row.textContent),
    active: () => document.getElementById(box.getAttribute('aria-activedescendant')),
    isOpen: () => part('list').matches(':popover-open'),
    tags: () => [...choice.shadowRoot.querySelectorAll('[part=tag]')].map((it) => it.textContent),
    said: () => choice.shadowRoot.querySelector('.unseen[role=status]').textContent,
    async keys(...keys) {
      for (const key of keys) await form.press(key);
    },
  });
}
