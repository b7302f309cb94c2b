/**
 * Runs in the page. Gives, for each text, what the control makes of it: the text that it would have
 * `posted`, whether that `isValid`, and the `flags` that say why not. For a type that the engine lacks, it gives `null`.
 */
export function askControls(cases) {
  const FLAGS = [
    'typeMismatch',
    'patternMismatch',
    'rangeUnderflow',
    'rangeOverflow',
    'stepMismatch',
  ];

  function judge(control, text) {
    control.value = text;
    const { value, type, minLength, maxLength, required } = control;
    // As in the kit, only spaces is no answer, and lengths hold without a user's edit.
    if (!value.trim()) return { posted: value, isValid: !required };
    const isTooLong = maxLength >= 0 && value.length > maxLength;
    const breaksLength =
      !/number|range|color|date|time|month|week/.test(type) &&
      (value.length < minLength || isTooLong);
    const flags =
      FLAGS.filter((flag) => control.validity[flag]).join() + (breaksLength ? ' length' : '');
    return { posted: value, isValid: control.validity.valid && !breaksLength, flags };
  }

  return cases.map(({ type, markup, texts }) => {
    document.body.innerHTML = markup;
    const control = document.body.firstElementChild;
    if (control.type !== type) return null;
    return texts.map((text) => {
      const typed = judge(control, text);
      const mayTrim = !typed.isValid && /^(text|search|tel|email|url)$/.test(type);
      const trimmed = mayTrim && judge(control, typed.posted.trim());
      return trimmed?.isValid ? trimmed : typed;
    });
  });
}
