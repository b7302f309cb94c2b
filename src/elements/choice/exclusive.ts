import { isCheckable, isSelect } from '../../core/form/control-values.js';
import type { Choice } from '../../core/questions/choice.js';
import { toList } from '../../core/values.js';
import { select, setChecked } from '../../dom/controls/writing.js';
import { originOf } from '../../dom/page/events.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';

function clearRivals(field: Choice, event: Event): void {
  const form = formOf(field);
  const edited = form?.controlAt(originOf(event));
  // What a script or a draft gives is left as it is, for the rules to refuse.
  if (!field.data.multiple || edited?.field !== field || form!.isWriting) return;
  const exclusives = new Set<unknown>(field.exclusiveOptions().map(({ value }) => value));
  if (!exclusives.size) return;

  const before = toList(edited.answer?.lastSeen?.value);
  const added = isSelect(edited)
    ? edited.chosenOptions.map(({ value }) => value).filter((value) => !before.includes(value))
    : toList(edited.checked ? edited.data.value : null);
  if (!added.length) return;
  // A range or Select all takes in both kinds, and is meant for the ordinary ones.
  const isAlone = added.every((value) => exclusives.has(value));
  const stays = (value: unknown): boolean =>
    isAlone ? value === added[0] : !exclusives.has(value);

  if (isSelect(edited)) select(edited, ({ selected, value }) => selected && stays(value));
  for (const control of field.controls)
    if (isCheckable(control) && !stays(control.data.value)) setChecked(control, false);
}

/** Clears silently and on the event's way down, as a radio does, so that one edit has one value. */
export function keepExclusivesAlone(field: Choice): void {
  // A widget may fire `change` alone.
  for (const type of ['input', 'change'])
    elementOf(field).addEventListener(type, (event) => clearRivals(field, event), true);
}
