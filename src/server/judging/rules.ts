// The rules of a filled model that take no time.
import { ONE_LINE, OUTER_SPACE } from '../../core/form/outer-space.js';
import { activeControls } from '../../core/form/path.js';
import { breaksRule, findBrokenRule } from '../../core/form/rules.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { isText } from '../../core/values.js';
import type { BuiltRepeat } from '../model/building/building.js';
import type { Model } from '../model/model.js';
import type { PostedControl } from '../model/controls/posted-control.js';
import type { PostedName } from '../model/controls/posted-name.js';

/** The message of each field that breaks a rule. */
export function findBrokenRules({ unsureFields }: Model): Map<Field, string> {
  const broken = new Map<Field, string>();
  for (const field of unsureFields) {
    const rule = findBrokenRule(field);
    if (rule) broken.set(field, rule.message);
  }
  return broken;
}

/** Gives whether that has mended it. */
function trim(name: PostedName, field: Field): boolean {
  const posted = name.values;
  const trimmed = posted.map((value) => (isText(value) ? value.replace(OUTER_SPACE, '') : value));
  if (trimmed.every((value, index) => value === posted[index])) return false;
  name.replace(trimmed);
  if (!breaksRule(field)) return true;
  name.replace(posted);
  return false;
}

/** As in the page, takes off the spaces at the ends where only they are wrong. Gives whether any were. */
export function trimIfThatMends(model: Model, broken: Map<Field, string>): boolean {
  let isMended = false;
  for (const name of model.names) {
    if (!name.controls.some(({ field }) => broken.has(field))) continue;
    const control = (activeControls(name.controls) as PostedControl[]).find(
      ({ field, type, markup }) => broken.has(field) && ONE_LINE.test(type) && !markup.isPassword,
    );
    if (control && trim(name, control.field)) isMended = true;
  }
  return isMended;
}

/** The message if a repeat has been sent a number of rows that its page could not have had. */
export function brokenRowCount({ node, count, isMiscounted }: BuiltRepeat): string | undefined {
  if (node.off || (node.data as { disabled?: boolean }).disabled) return undefined;
  const { fewest, most } = node;
  if (!isMiscounted && count >= fewest && count <= most) return undefined;
  const label = node.live?.label || node.data.label || say(node, 'item');
  const side = count < fewest ? 'min' : 'max';
  const message = isMiscounted
    ? say(node, 'invalid')
    : say(node, side, { limit: side === 'min' ? fewest : most });
  return say(node, 'labelled', { label, message });
}
