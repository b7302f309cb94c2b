/**
 * Runs in a page. Answers `branch` in the `nth` form, and gives the rules of each field that is
 * then on the path, by name. It reads properties, as React and Vue set no attributes.
 */
export async function rulesOnPath({ nth, branch, answer }) {
  const RULES = 'required multiple min max step minLength maxLength pattern validIf requiredIf';
  const form = document.forms[nth];
  const workflow = form.querySelector('wf-workflow');
  const within = (root) =>
    [...root.children, ...(root.shadowRoot?.children ?? [])].flatMap((it) => [it, ...within(it)]);
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

  await frame();
  for (const control of within(form).filter(({ name }) => name === branch)) {
    if (control.type === 'radio' && control.value === answer) control.click();
    if (control.localName !== 'select') continue;
    control.value = answer;
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }
  await frame();

  function rulesOf(field) {
    const plugin = window.jQuery?.data(form, 'validator')?.settings.rules[field.name] ?? {};
    const rules = RULES.split(' ')
      .map((rule) => [rule, String(plugin[rule.toLowerCase()] ?? field[rule] ?? '')])
      .filter(([, value]) => !['', 'false', '-1'].includes(value));
    const offers = within(field).filter((it) => it.matches('wf-option, option') && it.value);
    const kind = offers.length
      ? { options: offers.map(({ value }) => value) }
      : { type: field.type };
    return { ...Object.fromEntries(rules), ...kind };
  }

  // An element comes before its own controls, and has the rules.
  const fields = within(form).filter((it) => it.matches('wf-input, wf-choice, input, select'));
  const fieldFor = (key) => fields.find(({ name }) => name === key || name === `${key}[]`);
  const onPath = Object.keys(workflow.value).map(fieldFor);
  return Object.fromEntries(onPath.map((field) => [field.name, rulesOf(field)]));
}
