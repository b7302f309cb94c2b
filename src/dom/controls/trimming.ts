import { judge } from '../../core/form/field-errors.js';
import { ONE_LINE, OUTER_SPACE } from '../../core/form/outer-space.js';
import { activeControls } from '../../core/form/path.js';
import { breaksRule } from '../../core/form/rules.js';
import type { Control, Field } from '../../core/form/tree.js';
import { isCustom, onPage, type PageControl } from './page-control.js';
import { fireEdit, setProperty } from './writing.js';

function isTrimmable(control: PageControl): boolean {
  control.notePassword();
  const isOneLine = ONE_LINE.test(control.type);
  return isOneLine && !isCustom(control.data) && !control.isPassword;
}

/** Takes the spaces off the ends of `controls`, if they are all that `isBroken` objects to. */
export function trimIfThatMends(controls: Control[], isBroken: () => unknown): void {
  const spaced = controls
    .map(onPage)
    .filter(isTrimmable)
    .map(
      (control) =>
        [control, control.data.value, control.data.value.replace(OUTER_SPACE, '')] as const,
    )
    .filter(([, typed, trimmed]) => typed !== trimmed);
  if (!spaced.length || !isBroken()) return;
  for (const [control, , trimmed] of spaced) control.data.value = trimmed;
  const isMended = !isBroken();
  for (const [control, typed, trimmed] of spaced) {
    control.data.value = typed;
    // Written anew, as a framework has to hear of it.
    if (isMended) setProperty(control, 'value', trimmed, fireEdit);
  }
}

/** Judges a field once the user has finished with it, and so can't be about to type after a space. */
export function judgeFinished(field: Field): string | undefined {
  trimIfThatMends(activeControls(field.controls), () => breaksRule(field));
  return judge(field);
}
