import { $ } from '../../gallery/dom.js';

/** Leaves the same words in place, which a screen reader would otherwise say at every key. */
export function setStatus(element, text, mood = '') {
  if (element.textContent !== text) element.textContent = text;
  element.dataset.mood = mood;
}

/** The line under the toolbar. */
export const say = (text) => setStatus($('#status'), text);

export const warn = (text) => setStatus($('#status'), text, 'bad');
