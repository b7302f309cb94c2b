// Choices leaves no trace of its object on the page, so it is worked as a user would work it.
import type { FindWidget } from './libraries.js';

const isSelect = (element: Element): element is HTMLSelectElement =>
  element instanceof HTMLSelectElement;

const KEY_CODES = { Backspace: 8, Enter: 13 };

// None of these events bubbles: Choices listens on the way down, and nobody else should hear them.
function pressKey(box: HTMLInputElement, key: keyof typeof KEY_CODES): void {
  box.dispatchEvent(new Event('focus'));
  box.dispatchEvent(new KeyboardEvent('keydown', { key, keyCode: KEY_CODES[key] }));
  if (!box.matches(':focus')) box.dispatchEvent(new Event('blur'));
}

export const choices: FindWidget = (control) => {
  const widget = control.dataset.choice === 'active' && control.closest<HTMLElement>('[data-type]');
  if (!widget) return undefined;
  const takesSeveral = widget.dataset.type !== 'select-one';
  const box = widget.querySelector<HTMLInputElement>('input:not([data-choice])')!;
  const all = (mark: string): HTMLElement[] => [
    ...widget.querySelectorAll<HTMLElement>(`[${mark}][data-id]`),
  ];

  function pick(value: string): void {
    if (isSelect(control)) {
      const choice = all('data-choice').find(({ dataset }) => dataset.value === value);
      choice?.dispatchEvent(new MouseEvent('mousedown'));
    } else {
      box.value = value;
      box.dispatchEvent(new Event('input'));
      pressKey(box, 'Enter');
    }
  }

  function show(): void {
    const wanted = isSelect(control)
      ? [...control.selectedOptions].map(({ value }) => value)
      : control.value.split(',').filter(Boolean);
    const shown = all('data-item').map(({ dataset }) => dataset.value);
    if (String(shown.sort()) === String([...wanted].sort())) return;
    if (takesSeveral) shown.forEach(() => pressKey(box, 'Backspace'));
    wanted.forEach(pick);
  }

  return { face: takesSeveral ? box : widget, whole: widget, show };
};
