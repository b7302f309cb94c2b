import { isCheckable } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Field } from '../../core/form/tree.js';
import { postAlso, type Entry } from '../../dom/controls/extra-inputs.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import type { PageForm } from '../../dom/page/page-form.js';

function entriesOf(field: Field): Entry[] {
  const { uncheckedValue } = field.data;
  const boxes = activeControls(field.controls).filter(
    ({ type, name }) => type === 'checkbox' && name,
  );
  return uncheckedValue == null || !boxes[0] || boxes.some(({ checked }) => checked)
    ? []
    : [[boxes[0].name, uncheckedValue]];
}

/**
 * Unlike Rails' hidden twin, this one is there only while the box is unticked, since ASP.NET takes
 * the first of two values and Express both. It stands first, so that a tick which a script has set
 * unheard still wins where the last value does.
 */
export function postUncheckedValues(form: PageForm): void {
  const update = (field: Field): void =>
    postAlso(elementOf(field), 'unchecked', entriesOf(field), 'prepend');
  const twinned: Field[] = [];
  for (const field of form.contents.fields) {
    if (field.data.uncheckedValue != null) twinned.push(field);
    // It may have lost the attribute.
    else if (!field.isBare && field.controls.some(isCheckable)) update(field);
  }
  if (twinned.length) form.followers.push(() => form.quietly(() => twinned.forEach(update)));
}
