// What a native control gives.
import { OTHER_KIT, type ControlPart } from '../../server/markup/parts.js';
import { hasOpenList } from '../../server/markup/unchecked.js';
import type { Reading } from './source.js';
import { FILE, NULL, NUMBER, oneOf, STRING, UNKNOWN } from './type.js';

function readSelect(select: ControlPart): Reading {
  const { options, multiple, size } = select;
  const hasPrompt = !multiple && size < 2 && options[0]?.isUngrouped && !options[0].value;
  const values = options.slice(hasPrompt ? 1 : 0).flatMap((it) => (it.disabled ? [] : it.value));
  const item = hasOpenList(select) ? STRING : oneOf(values);
  return { way: 'box', item, blank: multiple ? [] : oneOf(['']), isMultiple: multiple };
}

function readByType(control: ControlPart): Reading {
  const { type, defaultValue, multiple } = control;
  switch (type) {
    case 'radio':
      return { way: 'radio', item: oneOf([defaultValue]), blank: NULL };
    case 'checkbox':
      return { way: 'checkbox', item: oneOf([defaultValue]), boxValues: [defaultValue] };
    case 'select-one':
    case 'select-multiple':
      return readSelect(control);
    case 'file':
      return { way: 'box', item: FILE, blank: NULL, isMultiple: multiple };
    case 'number':
      return { way: 'box', item: NUMBER, blank: NULL };
    case 'range':
      return { way: 'box', item: NUMBER };
    default:
      return { way: 'box', item: type === OTHER_KIT ? UNKNOWN : STRING };
  }
}

/** `isFieldRequired` says that the `wf-` field around it needs an answer of it. */
export const readControl = (control: ControlPart, isFieldRequired: boolean): Reading => ({
  ...readByType(control),
  controlType: control.type,
  // A read-only control is never judged.
  isRequired: (control.required || isFieldRequired) && !control.readOnly,
});
