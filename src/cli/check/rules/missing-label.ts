import { textOf } from '../../../server/html/elements.js';
import { fieldAround, isDetails, isField, isNative, partsOf, typeOf } from '../form/fields.js';
import { mayBringElements } from '../form/form.js';
import { named, type Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import type { Rule } from './rule.js';

const NAMING = ['label', 'live-label', 'aria-label', 'aria-labelledby', 'title'];

const isNamed = (tag: Tag): boolean =>
  NAMING.some((name) => tag.isDecided(name) || tag.get(name)?.trim());

const isUnseen = (tag: Tag): boolean => tag.hasUnseenText || tag.isComponent;

/** As a honeypot is, or the control behind a widget. */
const mayBeHidden = (tag: Tag): boolean =>
  tag.has('hidden') ||
  tag.has('aria-hidden') ||
  tag.get('tabindex') === '-1' ||
  /display: *none|-\d{3}/.test(tag.get('style') ?? '') ||
  /(?<!overflow-)hidden|honey|d-none|sr-only/.test(tag.get('class') ?? '');

const isStepOrForm = named('wf-step', 'wf-workflow', 'form');
const excuses = (holder: Tag): boolean =>
  holder.name === 'label' || holder.isComponent || mayBeHidden(holder);

function hasOwnLabel(control: Tag, pointedAt: (control: Tag) => boolean): boolean {
  const isHidden = (typeOf(control) ?? 'hidden') === 'hidden' || mayBeHidden(control);
  const holder = control.around((it) => isStepOrForm(it) || excuses(it));
  return isHidden || isNamed(control) || pointedAt(control) || (!!holder && !isStepOrForm(holder));
}

function fieldHasLabel(field: Tag, pointedAt: (control: Tag) => boolean): boolean {
  if (hasOwnLabel(field, pointedAt)) return true;
  const isOption = named('wf-option', 'wf-row');
  const parts = partsOf(field).filter((part) => !isOption(part) && !isOption(part.parent!));
  const isLabel = (tag: Tag): boolean =>
    tag.get('slot') === 'label' || tag.decided.has('slot') || tag.name === 'legend';
  if (parts.some(isLabel) || [field, ...parts].some(mayBringElements)) return true;
  if (field.name !== 'wf-input') {
    const controls = parts.filter(isNative);
    const isInFieldset = field.around(named('fieldset'))?.children.some(named('legend'));
    return !!isInFieldset || (controls.length === 1 && hasOwnLabel(controls[0], pointedAt));
  }
  const namesControl = (tag: Tag): boolean =>
    tag.name === 'label' ||
    isUnseen(tag) ||
    (isNative(tag) && typeOf(tag) !== 'hidden' && hasOwnLabel(tag, pointedAt));
  return field.hasUnseenText || parts.some(namesControl);
}

function hasWords(tag: Tag): boolean {
  const hasPicture = tag
    .inside(isDetails)
    .some((part) => isUnseen(part) || /^(img|svg)$/.test(part.name));
  return isNamed(tag) || tag.hasUnseenText || hasPicture || !!textOf(tag.element);
}

/** Tells whether a `<label for>` may point at a control. */
function labelsIn(page: Page): (control: Tag) => boolean {
  const labels = page.markup.tags.filter(named('label'));
  const targets = new Set(labels.map((label) => label.get('for')));
  const hasUnseenTarget = labels.some((label) => label.isDecided('for'));
  return (control) => {
    if (!control.mayHave('id')) return false;
    const mayBeElsewhere = hasUnseenTarget || page.formOf(control)!.isOpen;
    return (
      control.isDecided('id') ||
      targets.has(control.get('id')) ||
      (mayBeElsewhere && !control.isKit)
    );
  };
}

function fixFor(tag: Tag, pointedAt: (control: Tag) => boolean): string | false {
  if (isField(tag))
    return (
      !fieldHasLabel(tag, pointedAt) && 'Give it a label attribute, or a child with slot="label".'
    );
  if (tag.name === 'wf-row' || (tag.name === 'wf-option' && tag.get('value') !== ''))
    return !hasWords(tag) && 'Put its words in it, or give it a label attribute.';
  if (!isNative(tag) || fieldAround(tag) || tag.mayHave('placeholder')) return false;
  return !hasOwnLabel(tag, pointedAt) && !tag.parent!.hasUnseenChildren && 'Give it a <label>.';
}

export const missingLabel: Rule = {
  name: 'missing-label',
  severity: 'warning',
  *find(page) {
    const pointedAt = labelsIn(page);
    for (const tag of page.tags) {
      const fix = fixFor(tag, pointedAt);
      if (fix && !tag.misspells('label'))
        yield { at: tag.nameSpan, message: `<${tag.name}> has no label. ${fix}` };
    }
  },
};
