// What features draw around a `<wf-input>`'s box: a label with markup, units, a button and a count.
import { isHidden } from '../../core/form/control-values.js';
import type { Field } from '../../core/form/tree.js';
import { childrenOf } from '../controls/added-nodes.js';
import { arrange, elementOf, type ControlElement } from '../page/element-private-side.js';
import { addOnce } from './additions.js';
import { adoptStyles, css } from './css.js';
import { create } from './nodes.js';

/** The control of a `<wf-input>` that the user sees. */
export function boxOf({ controls }: Field): ControlElement | undefined {
  const control = controls.find((it) => !isHidden(it));
  return control && elementOf(control);
}

type Place = 'label' | 'prefix' | 'suffix' | 'button' | 'count';

/** What features draw in a `<wf-input>`, and have it read out ahead of its hint. @sealed */
export interface InputExtras {
  parts: Partial<Record<Place, HTMLElement | undefined>>;
  spoken: { unit?: string; limit?: string };
}

/** The units lie over the ends of the box, so that it keeps whatever look the page gives it. */
const rowStyles = css`
  :host {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr) fit-content(40%) auto;
    align-content: start;
  }
  div,
  ::slotted(*) {
    grid-column: 1 / -1;
  }
  [part='counter'] {
    grid-row: 97;
  }
  [part='hint'] {
    grid-row: 98;
  }
  [part='error'] {
    grid-row: 99;
  }
  [part='hint'] + [part='error'] {
    margin-top: 0.075em;
  }
`;

const boxStyles = css`
  wf-input:is(:state(prefixed), :state(suffixed), :state(revealable))
    > :where(input, select, textarea, :has(input, select, textarea)) {
    grid-area: var(--_box-row) / 1 / auto / 4;
    &:is(label) {
      margin: 0;
      padding: 0;
    }
  }
`;

/** Puts `beside` in the row of the box, which the author's own children may stand above and below. */
function lineUp(field: Field, slot: HTMLElement, beside: HTMLElement[], hasLabel: boolean): void {
  const host = elementOf(field);
  const box = boxOf(field);
  const children = childrenOf(host).filter((child) => !child.slot);
  const index = children.findIndex((child) => child.contains(box!));
  const row = `${index + (hasLabel ? 2 : 1)}`;
  addOnce(boxStyles);
  adoptStyles(host.shadowRoot!, rowStyles);
  slot.style.setProperty('--_box-row', row);
  // A box inside the author's label is at the foot of that.
  const alignSelf = children[index] === box ? '' : 'end';
  for (const { style } of beside) Object.assign(style, { gridRow: row, alignSelf });
}

const extras = new WeakMap<Field, InputExtras>();

export function extrasOf(field: Field): InputExtras {
  if (extras.has(field)) return extras.get(field)!;
  const own: InputExtras = { parts: {}, spoken: {} };
  const spokenSlot = create('slot', { name: 'wf-spoken', hidden: true });
  elementOf(field)[arrange] = (plainLabel, slot, ...notes) => {
    const { label = plainLabel, prefix, suffix, button, count } = own.parts;
    const beside = [prefix, suffix, button].filter((part) => !!part);
    if (beside.length) lineUp(field, slot, beside, !!label);
    const isTicked = /checkbox|radio/.test(boxOf(field)?.type ?? '');
    const question = own.parts.label && isTicked ? [slot, label] : [label, slot];
    return [...question, ...beside, count, spokenSlot, ...notes].filter((part) => !!part);
  };
  extras.set(field, own);
  return own;
}

export function speak(field: Field, words: InputExtras['spoken']): void {
  const { unit, limit } = Object.assign(extrasOf(field).spoken, words);
  field.spoken = [unit, limit].filter(Boolean).join(' ');
}
