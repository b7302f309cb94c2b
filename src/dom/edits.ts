import type { Seat } from './answer.js';
import { isCheckable, isCustom, isHidden, isSelect } from './controls.js';
import { listen } from './events.js';
import { setExcluded } from './exclusion.js';
import type { Field } from './field.js';
import { memberOf } from './member.js';
import { brokenRule } from './rules.js';
import type { Sheet } from './sheet.js';
import { widgetOf } from './widgets/index.js';

const seatIn = (sheet: Sheet, event: Event): Seat | undefined =>
  event
    .composedPath()
    .map((target) => sheet.seatOf(target))
    .find(Boolean);

/** Acts on an `input` or `change` event of `type` that came from `seat`. */
export function hearEdit(
  sheet: Sheet,
  seat: Seat | undefined,
  type: string,
  trusted: boolean,
): void {
  if (sheet.writing) return;
  if (!seat) return void sheet.look();
  const { control, field, holder } = seat;
  // Widgets relay the user's picks by script. Text that a script sets may come from a check.
  const isPicked = isCheckable(control) || isSelect(control) || control.type === 'file';
  const isRelayed = isSelect(control) || isCustom(control);
  const cause =
    (!isHidden(control) && (trusted || isRelayed)) || widgetOf(control) ? 'user' : 'script';
  const answers = new Set(
    (seat.answer ? [seat] : field.seats).flatMap(({ answer }) => answer ?? []),
  );
  // Half a date is an edit though its value stays blank. A `change` on leaving is none.
  const isUnnamed = !answers.size && type === 'input';
  const changes = sheet.update(
    [...answers],
    cause,
    isUnnamed ? [{ holder, answer: undefined, cause }] : [],
  );
  if (type === 'input' && !changes.some(({ answer }) => answer)) field.noteEdit();
  // Another kit's validity follows its value only once it has rendered.
  if (isCustom(control) && field.errorOf('rule')) field.judge();
  if (isPicked && field.edited && cause === 'user' && !brokenRule(field)) field.judge();
}

/** The control that a key is being pressed in. A mask swallows the key and fires `input` itself. */
const lastKeys = new WeakMap<Sheet, Seat | undefined>();

function hear(sheet: Sheet, event: Event): void {
  if (sheet.writing) return;
  if (!seatIn(sheet, event)) sheet.sync();
  const seat = seatIn(sheet, event);
  const isKeyed = !!seat && lastKeys.get(sheet)?.control === seat.control;
  hearEdit(sheet, seat, event.type, event.isTrusted || isKeyed);
  // An edit that we can't read, in a closed shadow root or an editor, still voids a check.
  const holder = memberOf(event.composedPath().find(memberOf));
  if (!seat && holder && event.isTrusted && event.type === 'input')
    sheet.update([], 'user', [{ holder, answer: undefined, cause: 'user' }]);
}

/** `change` doesn't leave a shadow root. */
export function followShadowEdits(sheet: Sheet, root: ShadowRoot, signal: AbortSignal): void {
  listen(root, 'input change', (event) => event.composed || hear(sheet, event), signal, true);
}

/** Listens at the top, for every field at once. */
export function followEdits(sheet: Sheet, top: Element, signal: AbortSignal): void {
  let unheard: ReturnType<typeof setTimeout> | undefined;
  const expect = (event: Event): void => {
    // A listener on the way may read the answers before we hear of the edit.
    const answer = event.isTrusted && seatIn(sheet, event)?.answer;
    if (answer) answer.cause = 'user';
    unheard ??= setTimeout(() => {
      unheard = undefined;
      if (!signal.aborted) sheet.look();
    });
  };
  const arrive = (event: Event): void => {
    clearTimeout(unheard);
    unheard = undefined;
    hear(sheet, event);
  };
  // Bubbling lets masks and other kits update the control first. If the page stops the event on
  // its way, we look a moment later.
  listen(top, 'input change', expect, signal, true);
  listen(top, 'input change trix-change', arrive, signal);

  const noteKey = (event: KeyboardEvent): void => {
    const isEditing = event.type === 'keydown' && event.key !== 'Enter' && event.key !== 'Tab';
    lastKeys.set(sheet, isEditing ? seatIn(sheet, event) : undefined);
  };
  listen(top, 'keydown keyup focusout', noteKey, signal, true);

  // Some kits fire only events of their own.
  listen(
    top,
    'click keyup',
    (event) => {
      const seat = seatIn(sheet, event);
      if (seat && isCustom(seat.control)) setTimeout(() => hearEdit(sheet, seat, 'change', true));
    },
    signal,
  );
  const catchUp = (): void => {
    if (sheet.awaitsRestore) sheet.invalidate();
    sheet.awaitsRestore = false;
    sheet.look();
  };
  listen(top, 'focusin', catchUp, signal);
  listen(window, 'pageshow submit', catchUp, signal, true);
  listen<PageTransitionEvent>(
    window,
    'pagehide',
    ({ persisted }) => {
      sheet.look();
      // Firefox restores `disabled` on reload, where it would pass for the author's.
      if (!persisted)
        sheet.quietly(() => [...sheet.seats].forEach(({ control }) => setExcluded(control, false)));
    },
    signal,
  );
  judgeOnLeaving(sheet, top, signal);
}

function judgeOnLeaving(sheet: Sheet, top: Element, signal: AbortSignal): void {
  let isPressing = false;
  let left: Field | undefined;
  const judge = (field: Field | undefined): void => {
    // Back never validates, so a field whose step has closed meanwhile is let be.
    if (!field?.edited || field.holder.step?.isOpen === false) return;
    const shownBefore = field.message;
    const message = field.judgeFinished();
    if (message && !shownBefore && field.host) field.holder.flow?.announce(message);
  };
  const release = (): void => {
    if (left) setTimeout(judge, 0, left);
    isPressing = false;
    left = undefined;
  };
  const leave = (event: FocusEvent): void => {
    const field = seatIn(sheet, event)?.field;
    if (event.relatedTarget && sheet.seatOf(event.relatedTarget)?.field === field) return;
    // An error that appears during a press would move the target of the click.
    if (isPressing) left = field;
    // A control that a morph has taken out and put back has its focus again by then.
    else queueMicrotask(() => field?.element.matches(':focus-within') || judge(field));
  };

  listen(window, 'mousedown', ({ isTrusted }) => (isPressing = isTrusted), signal, true);
  listen(window, 'mouseup dragend keydown', release, signal, true);
  listen(top, 'focusout', leave, signal);
}
