// The keys of the ARIA Authoring Practices' editable combobox, and the rest that a user does to one.
import type { Combobox } from './combobox.js';

/** How many matches Page Down and Page Up pass. */
const PAGE = 10;

function move(combobox: Combobox, step: 1 | -1): void {
  if (!combobox.isOpen) {
    combobox.open();
    if (combobox.activateChosen()) return;
  }
  const { active, matches } = combobox.listbox;
  const from = active < 0 && step < 0 ? 0 : active;
  if (matches.length) combobox.activate((from + step + matches.length) % matches.length);
}

function turnPage(combobox: Combobox, step: number): boolean {
  const { active, matches } = combobox.listbox;
  if (matches.length) combobox.activate(Math.max(0, Math.min(active + step, matches.length - 1)));
  return combobox.isOpen;
}

/** Gives `false` if there is nothing to pick or to close, which leaves the key to be a Next. */
function enter(combobox: Combobox): boolean {
  const { entry, listbox, suggested, isOpen } = combobox;
  const active = listbox.matches[listbox.active];
  const option = active ?? suggested;
  if (option) combobox.pick(option, !active);
  else if (entry.typed && combobox.hasFailed) combobox.open();
  else if (entry.typed) {
    if (isOpen && combobox.isLoading) return true;
    combobox.settle();
    if (entry.typed) combobox.refuse();
  } else {
    combobox.close();
    return isOpen;
  }
  return true;
}

/** Gives whether the key has been used up. */
function press(combobox: Combobox, { key, altKey, repeat }: KeyboardEvent): boolean {
  const { entry, listbox, isOpen } = combobox;
  const active = listbox.matches[listbox.active];
  switch (key) {
    case 'ArrowDown':
      if (!altKey) move(combobox, 1);
      else if (!isOpen) combobox.open();
      return true;
    case 'ArrowUp':
      if (altKey) combobox.close();
      else move(combobox, -1);
      return true;
    case 'PageDown':
      return turnPage(combobox, PAGE);
    case 'PageUp':
      return turnPage(combobox, -PAGE);
    case 'Enter':
      return repeat || enter(combobox);
    case 'Escape':
      combobox.close();
      return isOpen;
    case 'Tab':
      if (active && !combobox.isMultiple) combobox.pick(active);
      return false;
    case 'Backspace':
      // A key that is held down to clear the text stops at the tags.
      if (!entry.data.value && !repeat) combobox.removeTag(combobox.view.tags.lastValue);
      return false;
    case 'ArrowLeft':
    case 'ArrowRight':
    case 'Home':
    case 'End':
      if (active) combobox.activate(-1);
  }
  return false;
}

export function followGestures(combobox: Combobox): void {
  const { entry, listbox } = combobox;
  const box = entry.data;

  box.addEventListener('keydown', (event) => {
    // Safari ends the composition first, and gives only the key code as a sign.
    if (event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey) return;
    if (!press(combobox, event)) return;
    event.preventDefault();
    // A dialog library closes on any Escape that reaches it.
    if (event.key === 'Escape') event.stopPropagation();
  });

  // A control that a morph has taken out and put back has its focus again by then.
  box.addEventListener('blur', () => queueMicrotask(() => combobox.hasFocus || combobox.settle()));

  listbox.element.addEventListener('click', ({ target }) => {
    const option = listbox.optionAt(target);
    if (option) combobox.pick(option);
  });
  listbox.element.addEventListener('scroll', () => listbox.followScroll(() => combobox.draw()));
}
