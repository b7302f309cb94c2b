// Hears what the user does in a form's controls, at its top element, for every field at once.
import { isHidden, isPicked, isSelect } from '../../core/form/control-values.js';
import { judge, noteEdit } from '../../core/form/field-errors.js';
import { breaksRule } from '../../core/form/rules.js';
import type { FormNode } from '../../core/form/tree.js';
import { setOffPath } from '../controls/disabling.js';
import { isCustom, type PageControl } from '../controls/page-control.js';
import { listen } from './events.js';
import { features } from './features.js';
import { elementOf, nodeOf } from './element-private-side.js';
import { judgeOnLeaving } from './leaving-a-field.js';
import type { PageForm } from './page-form.js';

declare module './features.js' {
  interface Features {
    alpine?: { retarget(event: Event, from: FormNode | undefined): void };
  }
}

/** The control that a key is down in. A mask swallows the key and fires `input` itself. */
let keyedIn: EventTarget | undefined;

/** Acts on an `input` or `change` event of `type` that came from `control`. */
export function hearEdit(
  form: PageForm,
  control: PageControl | undefined,
  type: string,
  trusted: boolean,
): void {
  if (form.isWriting) return;
  if (!control) return void form.look();
  const { field, answer } = control;
  const isOtherKits = isCustom(control.data);
  // Widgets relay the user's picks by script. Text that a script sets may come from a check.
  const isRelayed = isSelect(control) || isOtherKits;
  const isUsers = (!isHidden(control) && (trusted || isRelayed)) || control.widget;
  const cause = isUsers ? 'user' : 'script';
  const answers = answer ? [answer] : [...new Set(field.controls.flatMap((it) => it.answer ?? []))];
  // Half a date is an edit though its value stays blank. A `change` on leaving is none.
  const isUnnamed = !answers.length && type === 'input';
  const changes = form.update(answers, cause, isUnnamed ? [{ node: control.parent, cause }] : []);
  if (type === 'input' && !changes.some((change) => change.answer)) noteEdit(field);
  // Another kit's validity follows its value only once it has rendered.
  if (isOtherKits && field.errorOf('rule')) judge(field);
  if (isUsers && isPicked(control) && field.edited && !breaksRule(field)) judge(field);
}

export function hearEvent(form: PageForm, event: Event): void {
  if (form.isWriting) return;
  // It may be from a control that has only just been added.
  if (!form.controlIn(event)) form.sync();
  const control = form.controlIn(event);
  hearEdit(form, control, event.type, event.isTrusted || control?.data === keyedIn);
  if (control || !event.isTrusted || event.type !== 'input') return;
  // An edit that we can't read, in a closed shadow root or an editor, still voids a check.
  const node = nodeOf(event.composedPath().find(nodeOf));
  if (node) form.update([], 'user', [{ node, cause: 'user' }]);
}

export function followEdits(form: PageForm, signal: AbortSignal): void {
  const top = elementOf(form.top);
  let unheard: ReturnType<typeof setTimeout> | undefined;
  const expect = (event: Event): void => {
    const control = form.controlIn(event);
    features.alpine?.retarget(event, control?.parent);
    // A listener on the way may read the answers before we hear of the edit.
    if (event.isTrusted && control?.answer) control.answer.cause = 'user';
    unheard ??= setTimeout(() => {
      unheard = undefined;
      if (!signal.aborted) form.look();
    });
  };
  const arrive = (event: Event): void => {
    clearTimeout(unheard);
    unheard = undefined;
    hearEvent(form, event);
  };
  // Bubbling lets masks and other kits update the control first. If the page stops the event on
  // its way, we look a moment later.
  listen(top, 'input change', expect, signal, true);
  listen(top, 'input change trix-change', arrive, signal);

  const noteKey = (event: KeyboardEvent): void => {
    const isEditing = event.type === 'keydown' && event.key !== 'Enter' && event.key !== 'Tab';
    keyedIn = isEditing ? form.controlIn(event)?.data : undefined;
  };
  listen(top, 'keydown keyup focusout', noteKey, signal, true);
  signal.addEventListener('abort', () => (keyedIn = undefined));

  const catchUp = (): void => form.lookAfterRestore();
  listen(top, 'focusin', catchUp, signal);
  listen(window, 'pageshow submit', catchUp, signal, true);
  const beforeLeaving = ({ persisted }: PageTransitionEvent): void => {
    form.look();
    // Firefox restores `disabled` on reload, where it would pass for the author's.
    if (!persisted)
      form.quietly(() => form.contents.controls.forEach((control) => setOffPath(control, false)));
  };
  listen(window, 'pagehide', beforeLeaving, signal);
  judgeOnLeaving(form, signal);
}
