import { OTHER_KIT, type ControlPart, type OptionMarkup } from '../../markup/parts.js';
import { localKeyOf } from '../../markup/row-template.js';
import { hasOpenList } from '../../markup/unchecked.js';
import { postedNameOf, type Building, type Built, type Context } from './building.js';
import { numberBox } from '../controls/number-box.js';
import { OtherKitsControl } from '../controls/other-kit.js';
import { Checkable, FileInput, Select } from '../controls/picked-controls.js';
import type { PostedControl } from '../controls/posted-control.js';
import { TextControl } from '../controls/text-control.js';

const toOption = (value: string, label = value, disabled = false): OptionMarkup => ({
  value,
  label,
  disabled,
  selected: false,
  isUngrouped: true,
});

function buildSelect(part: ControlPart, name: string, building: Building): Select {
  const select = new Select(part, name);
  if (!name || !hasOpenList(part)) return select;
  building.openLists.push({
    part,
    localName: part.name,
    name,
    field: () => select.field,
    open: (values) => select.offer([...part.options, ...values.map((value) => toOption(value))]),
    restrictTo(offers) {
      const given = offers.filter(({ value }) => value);
      select.offer([
        ...part.options,
        ...given.map((it) => toOption(it.value, it.label, it.disabled)),
      ]);
    },
  });
  return select;
}

function controlFor(part: ControlPart, context: Context, building: Building): PostedControl {
  const { type } = part;
  const name = postedNameOf(part.name, context);
  if (type === 'checkbox' || type === 'radio') return new Checkable(part, name);
  if (type === 'file') return new FileInput(part, name);
  if (type === OTHER_KIT) return new OtherKitsControl(part, name);
  if (type.startsWith('select')) return buildSelect(part, name, building);
  const control = part.isNumberBox ? numberBox(part, name) : new TextControl(part, name);
  if (control.isReadOnly) control.given = context.given?.get(localKeyOf(part.name));
  return control;
}

export const buildControl = (part: ControlPart, context: Context, building: Building): Built[] =>
  building.add(controlFor(part, context, building), context);
