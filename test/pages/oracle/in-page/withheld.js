// What the page holds but would not post, or would not let its user change.

const isOption = (element) => element.matches('option, [type=radio], [type=checkbox]');
const nameOf = (element) => (element.closest('select') ?? element).name;
const isOn = (element) => element.matches(':enabled') && !element.closest('select:disabled');

export function withheld(form) {
  const all = [...form.querySelectorAll('input[name], textarea[name], select[name] option')];
  const on = all.filter(isOn);
  // An answer in a skipped step only says that it wasn't skipped.
  const off = all.filter(
    (element) => !isOn(element) && element.type !== 'file' && !element.closest(':state(skipped)'),
  );
  const isOffered = (name) => on.some((element) => nameOf(element) === name);
  const entryOf = (element) => [nameOf(element), element.value || '3'];
  const isOffOption = (element) => {
    const others = on.filter((other) => nameOf(other) === nameOf(element));
    const isAsked = others.length && others.every((it) => isOption(it) || it.dataset.twin === '');
    return isAsked && element.value && !others.some(({ value }) => value === element.value);
  };
  const isFixed = (element) =>
    element.closest('wf-output') || element.closest('[readonly]:not([live-value])');
  return {
    offPath: off.filter((element) => !isOffered(nameOf(element))).map(entryOf),
    offOptions: off.filter((element) => isOption(element) && isOffOption(element)).map(entryOf),
    fixed: on.filter(isFixed).map(nameOf),
  };
}
