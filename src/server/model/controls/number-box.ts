// `<wf-input type="number">`, which posts `1234.5` for whatever the user has typed.
import { brokenConstraint } from '../../../core/form/constraints.js';
import { Control, type FormNode } from '../../../core/form/tree.js';
import { localNumber, parseNumber } from '../../../core/numbers.js';
import { isBlank } from '../../../core/values.js';
import { formatNumber } from '../../../locales/wording.js';
import type { ControlPart } from '../../markup/parts.js';
import { matchesPattern } from '../../native/patterns.js';
import { TextBox } from '../../native/text-box.js';
import { TextControl } from './text-control.js';

/** Text that the page can't read is posted as it was typed, so only this form is a number. */
const PLAIN = /^-?(\d{1,400}|\d{0,400}\.\d{1,400})$/;

const MOST_ZEROS = 20;

class PlainNumberBox extends TextBox {
  override setText(text: string | undefined): void {
    super.setText(isBlank(text) ? '' : text!.trim());
  }

  protected override isReadable(text: string): boolean {
    return PLAIN.test(text) && parseNumber(text, 'en') !== undefined;
  }
}

/** The ways in which the user may have typed a posted number. */
function spellingsOf(plain: string, lang: string): string[] {
  const grouped = formatNumber(+plain, lang, { maximumFractionDigits: 20 });
  return [plain, localNumber(plain, lang), grouped].flatMap((text) =>
    Array.from({ length: MOST_ZEROS }, (_, zeros) => '0'.repeat(zeros) + text),
  );
}

export function numberBox(markup: ControlPart, name: string): TextControl {
  const { step, pattern, maxLength, title } = markup;
  const asNumber = { ...markup, step: +step > 0 ? step : 'any', pattern: undefined };
  const control = new TextControl(markup, name, new PlainNumberBox(asNumber));
  if (!pattern && maxLength < 0) return control;

  // These two rules are about the typed text, so any that gives this number may meet them.
  control.ownFault = (speaker: FormNode, override?: string) => {
    const { data } = control;
    const fault = brokenConstraint(new Control(data), [], speaker, override);
    if (fault || !data.value || !data.willValidate) return fault;
    const spellings = spellingsOf(data.value, speaker.lang);
    const patternMismatch = !!pattern && !spellings.some((it) => matchesPattern(pattern, it));
    const value = data.value.replace(/^0\./, '.');
    const typed = { type: 'text', value, maxLength, title, validity: { patternMismatch } };
    return brokenConstraint(new Control(typed), [], speaker, override);
  };
  return control;
}
